import path from 'node:path';
import { closure, sortedUnique } from '../base/collections.js';
import { digest, digestOfJson } from '../base/digest.js';
import { readIfPresent, relativePath } from '../base/files.js';
import type { ClassPath } from '../classpath/class-path.js';
import type { PathEntry } from '../classpath/entries.js';
import { type AddOns, runsPlugins } from './add-ons.js';
import { isRewriter, REWRITER } from './known.js';

const LINE_KINDS: Readonly<Record<string, string>> = {
  code: 'the code in ',
  use: 'the use of ',
  processing: 'the use of annotation processors',
  settings: '',
};

/**
 * On the class path, only the entries that the processors loaded something from are theirs. A folder there is mostly
 * the project's own classes, so only the packages and resources that they loaded count.
 */
export function processorCode(addOns: AddOns, classPath: ClassPath, loaded: readonly string[]): string {
  const entries = classPath.processorPath;
  const classesIn = (entry: PathEntry, folder: string): string[] =>
    entry
      .list(folder.slice(0, -1))
      .flatMap(file => (file.endsWith('.class') ? [folder.replace(/^\/$/, '') + file] : []));
  const loadedFrom = (entry: PathEntry): string[] =>
    loaded.flatMap(name => (name.endsWith('/') ? classesIn(entry, name).sort() : entry.read(name) ? [name] : []));
  const codeIn = (entry: PathEntry): string[] => {
    const files = loadedFrom(entry);
    if (files.length === 0) return [];
    if (entry.kind !== 'folder') return [lineOf(entry)];
    return [lineOf(entry, digestOfJson(files.map(file => [file, digest(entry.read(file) ?? '')])))];
  };
  const code = addOns.isOnClassPath ? entries.flatMap(codeIn) : entries.map(entry => lineOf(entry));
  return [...code, ...addOns.processors.map(lineOfUse)].join('\n');
}

/** Code is stored as lines of a digest and of a kind and a name, for the log. Only the digests are compared. */
function lineOf(entry: PathEntry, content = entry.digest()): string {
  return `${content} code ${path.basename(entry.path)}`;
}

function lineOfUse(name: string): string {
  return `${digest(name)} use ${name}`;
}

/** The first line that came or went, in words that complete "changed". */
export function changedCode(before: string, now: string): string | undefined {
  const [old = [], current = []] = [before, now].map(text => text.split('\n').map(line => line.split(/ (.*)/)));
  if (old.map(([content]) => content).join() === current.map(([content]) => content).join()) return undefined;
  const isIn = (lines: string[][], content: string | undefined): boolean => lines.some(([other]) => other === content);
  const [, words] =
    [...current, ...old].find(([content, text]) => text && isIn(old, content) !== isIn(current, content)) ?? [];
  return words?.replace(/^\w+ ?/, kind => LINE_KINDS[kind.trim()] ?? kind) ?? 'the order of the processor path';
}

/** Of what takes part in compiling every source: a rewriter, plugins, and whether there is a processor at all. */
export function compilerCode(addOns: AddOns, classPath: ClassPath, sources: Iterable<string>, cwd: string): string {
  const { processors, hasGenerators, plugins, isOnClassPath } = addOns;
  const hasRewriter = processors.some(isRewriter);
  const isTheirs = (entry: PathEntry): boolean => !isOnClassPath || entry.list(REWRITER.homePackage).length > 0;
  const code = hasRewriter || runsPlugins(addOns) ? classPath.processorPath.filter(isTheirs) : [];
  return [
    ...(hasRewriter
      ? [lineOfUse(REWRITER.name), `${settingsOfRewriter(sources, cwd)} settings ${REWRITER.settingsFile}`]
      : []),
    ...(hasGenerators ? [`${digest('processing')} processing`] : []),
    ...plugins.map(lineOfUse),
    ...code.map(entry => lineOf(entry)),
  ].join('\n');
}

/** It reads a file in each folder above a source, and the files that those import. */
function settingsOfRewriter(sources: Iterable<string>, cwd: string): string {
  const folders = closure(
    [...sources].map(source => path.resolve(cwd, source, '..')),
    folder => [path.dirname(folder)],
  );
  const contents = new Map<string, string>();
  const configs = [...folders].map(folder => path.join(folder, REWRITER.settingsFile));
  closure(configs, file => {
    const content = readIfPresent(file);
    if (!content) return [];
    contents.set(relativePath(cwd, file), digest(content));
    const imports = [...content.toString().matchAll(/^\s*import\s+([^!\r\n]+)/gm)];
    return imports.map(([, target = '']) => path.resolve(path.dirname(file), target.trim()));
  });
  return digestOfJson(sortedUnique(contents.keys()).map(file => [file, contents.get(file)]));
}
