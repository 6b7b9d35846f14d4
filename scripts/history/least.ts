import path from 'node:path';
import { differingFiles, type Tree } from '../../__tests__/support/scenario-tree.js';

export interface Build {
  readonly sources: Tree;
  readonly classes: Tree;
}

function sourceOf(classFile: string, sources: Tree): string | undefined {
  const topLevel = `src/${classFile.replace(/(\$.*)?\.class$/, '')}`;
  if (sources.has(`${topLevel}.java`)) return `${topLevel}.java`;
  const { dir, base } = path.posix.parse(topLevel);
  const declaration = new RegExp(`^[\\w ]*\\b(class|interface|enum|record) ${base}\\b`, 'm');
  return [...sources].find(
    ([file, text]) => path.posix.dirname(file) === dir && declaration.test(text.toString()),
  )?.[0];
}

/** What any correct compiler has to compile: the sources that are new or edited, or whose classes get other bytes. */
export function leastToCompile(before: Build, after: Build): Set<string> {
  const edited = differingFiles(before.sources, after.sources).filter(file => after.sources.has(file));
  const rebuilt = differingFiles(before.classes, after.classes).flatMap(file => sourceOf(file, after.sources) ?? []);
  return new Set([...edited, ...rebuilt]);
}
