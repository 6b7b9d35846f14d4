// Maven supplies the arguments, so POMs are searched only for the few settings that keep it from calling us rightly.
import os from 'node:os';
import path from 'node:path';
import { closure, firstOf } from '../base/collections.js';
import { namesIn, readIfPresent, relativePath } from '../base/files.js';

const DEEPEST_TOP_POM = 3;

export function textOf(file: string): string {
  return (readIfPresent(file)?.toString() ?? '').replace(/<!--.*?-->/gs, '');
}

export function valuesOf(xml: string, tag: string): string[] {
  return [...xml.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, 'gs'))].map(([, value = '']) => value.trim());
}

export function without(xml: string, tag: string): string {
  return xml.replace(new RegExp(`<${tag}>.*?</${tag}>`, 'gs'), '');
}

function pomAt(folder: string, reference: string): string {
  return path.resolve(folder, reference, reference.endsWith('.xml') ? '' : 'pom.xml');
}

function parentOf(pom: string): string[] {
  const [parent] = valuesOf(textOf(pom), 'parent');
  if (parent === undefined) return [];
  const [group = '', artifact = '', version = ''] = ['groupId', 'artifactId', 'version'].map(
    tag => valuesOf(parent, tag)[0],
  );
  const nearby = pomAt(path.dirname(pom), valuesOf(parent, 'relativePath')[0] ?? '..');
  if (nearby !== pom && valuesOf(without(textOf(nearby), 'parent'), 'artifactId')[0] === artifact) return [nearby];
  return [
    path.join(os.homedir(), '.m2', 'repository', ...group.split('.'), artifact, version, `${artifact}-${version}.pom`),
  ];
}

export function isFromRepository(pom: string): boolean {
  return pom.endsWith('.pom');
}

/** A POM and its parents, up to the first that is not on this machine. */
export function pomsAbove(pom: string): Set<string> {
  return closure([pom], parentOf);
}

/** Without a POM in the folder itself, Maven will be pointed at one further down. */
function topPoms(folder: string, depth: number): string[] {
  const names = namesIn(folder);
  if (names.includes('pom.xml')) return [path.join(folder, 'pom.xml')];
  const below = depth < DEEPEST_TOP_POM ? names.filter(name => !name.startsWith('.') && name !== 'node_modules') : [];
  return below.flatMap(name => topPoms(path.join(folder, name), depth + 1));
}

export function pomsOfReactor(root: string): Set<string> {
  const modulesOf = (pom: string): string[] =>
    valuesOf(textOf(pom), 'module').map(module => pomAt(path.dirname(pom), module));
  return closure(closure(topPoms(root, 0), modulesOf), parentOf);
}

/** Settings with which Maven compiles without us. */
export function bypassIn(poms: Iterable<string>, root: string): string | undefined {
  return firstOf(poms, pom => {
    const xml = textOf(pom);
    const plugin = valuesOf(xml, 'plugin')
      .filter(text => text.includes('maven-compiler-plugin'))
      .join();
    const [setting] =
      /<fork>\s*false\s*<\/fork>|<executable>[^<]*<\/executable>/.exec(plugin) ??
      /<(maven\.compiler\.)?compilerId>(?!\s*javac\s*<)[^<]*<[^>]*>/.exec(xml) ??
      [];
    return (
      setting &&
      `${relativePath(root, pom)} sets ${setting}, so Maven compiles without update-package there. Remove that setting to use it.`
    );
  });
}
