import path from 'node:path';
import { closure, sortedUnique } from '../base/collections.js';
import { digest, digestOfJson } from '../base/digest.js';
import { readIfPresent, relativePath } from '../base/files.js';
import type { Jdk } from '../javac/jdk.js';
import type { Options } from '../javac/options.js';
import { splitPath } from '../javac/search-path.js';
import type { ClassPath } from './class-path.js';
import { type EntryContext, openModulePath, openSearchPath, type PathEntry } from './entries.js';

const PROCESSOR_SERVICE = 'META-INF/services/javax.annotation.processing.Processor';
const PLUGIN_SERVICE = 'META-INF/services/com.sun.source.util.Plugin';
const DECLARATIONS = 'META-INF/gradle/incremental.annotation.processors';
/** From this JDK on, javac runs processors from the class path only when an option asks for processing. */
const FIRST_JDK_THAT_MUST_BE_ASKED = 23;

export type ProcessorKind = 'isolating' | 'aggregating' | 'dynamic' | 'undeclared';

export interface Processor {
  readonly name: string;
  readonly kind: ProcessorKind;
}

/** The foreign code that javac would run. */
export interface Extensions {
  readonly processors: readonly Processor[];
  /** Any of these may start without being asked for. */
  readonly plugins: readonly string[];
  readonly path: readonly PathEntry[];
  readonly isOnClassPath: boolean;
}

/** What processors read besides the sources, as far as it was seen. */
export interface ProcessorReads {
  /** Asked of their class loader: resources, and package folders, which end in a slash. */
  readonly loaded: readonly string[];
  /** Asked of the Filer. */
  readonly resources: readonly string[];
}

export function isLombok(processorName: string): boolean {
  return processorName.startsWith('lombok.');
}

/** These need javac's own environment, and Spring's would go on without it and leave out its default values. */
export function readsTrees(processorName: string): boolean {
  return isLombok(processorName) || processorName.startsWith('org.springframework.boot.configurationprocessor.');
}

export function findExtensions(options: Options, jdk: Jdk, classPath: ClassPath, context: EntryContext): Extensions {
  const modulePath = options.value('--processor-module-path');
  const ownPath = options.value('-processorpath');
  const isOnClassPath = modulePath === undefined && ownPath === undefined;
  let entries = classPath.classPath;
  if (modulePath !== undefined) entries = openModulePath(splitPath(modulePath), context);
  else if (ownPath !== undefined) entries = openSearchPath(splitPath(ownPath), context);

  const isAsked = !isOnClassPath || options.has(/^(-processor$|-proc:(full|only)$|-A)/);
  const isOff = options.list.findLast(option => option.name.startsWith('-proc:'))?.name === '-proc:none';
  const runs = !isOff && (isAsked || jdk.feature < FIRST_JDK_THAT_MUST_BE_ASKED);
  const names = runs ? (options.value('-processor')?.split(',') ?? linesOf(PROCESSOR_SERVICE, entries)) : [];
  const declared = names.length > 0 ? linesOf(DECLARATIONS, entries).map(line => line.split(/\s*,\s*/)) : [];
  const processors = names.map((name): Processor => {
    const kind = declared.find(([declaredName]) => declaredName === name)?.[1]?.toLowerCase();
    return { name, kind: kind === 'isolating' || kind === 'aggregating' || kind === 'dynamic' ? kind : 'undeclared' };
  });
  return { processors, plugins: linesOf(PLUGIN_SERVICE, entries), path: entries, isOnClassPath };
}

function linesOf(file: string, entries: readonly PathEntry[]): string[] {
  const lines = entries.flatMap(
    entry =>
      entry
        .read(file)
        ?.toString()
        .split(/[\r\n]/) ?? [],
  );
  return [...new Set(lines.map(line => line.replace(/#.*/, '').trim()))].filter(line => line !== '');
}

/** On the class path, only the entries that the processors loaded something from are theirs. */
export function processorCodeDigest(extensions: Extensions, reads: ProcessorReads): string {
  const supplies = (entry: PathEntry): boolean =>
    reads.loaded.some(name =>
      name.endsWith('/') ? entry.list(name.slice(0, -1)).some(file => file.endsWith('.class')) : entry.read(name),
    );
  const code = extensions.isOnClassPath ? extensions.path.filter(supplies) : extensions.path;
  return digestOfJson([extensions.processors, extensions.plugins, code.map(entry => entry.digest())]);
}

/** Lombok reads a lombok.config in each folder above a source, and the files that those import. */
export function lombokConfigDigest(sources: readonly string[], cwd: string): string {
  const folders = closure(new Set(sources.map(source => path.dirname(source))), folder => [path.dirname(folder)]);
  const contents = new Map<string, string>();
  const configs = [...folders].map(folder => path.join(folder, 'lombok.config'));
  closure(configs, file => {
    const content = readIfPresent(file);
    if (!content) return [];
    contents.set(relativePath(cwd, file), digest(content));
    const imports = [...content.toString().matchAll(/^\s*import\s+([^!\r\n]+)/gm)];
    return imports.map(([, target = '']) => path.resolve(path.dirname(file), target.trim()));
  });
  return digestOfJson(sortedUnique(contents.keys()).map(file => [file, contents.get(file)]));
}
