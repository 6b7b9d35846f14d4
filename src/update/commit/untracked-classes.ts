import fs from 'node:fs';
import path from 'node:path';
import { filesUnder, isInside } from '../../base/files.js';
import { isIdentifier, packageOf, qualified, simpleNameOf } from '../../base/names.js';
import { count, listSome } from '../../base/text.js';
import { parseClassFile } from '../../classfile/parse.js';
import type { OutputPlace, SourceRecord } from '../../state/model.js';
import type { Destination } from '../inputs/inputs.js';
import type { Scope } from '../plan/plan.js';
import type { Selection } from '../request.js';

/**
 * Traces the class files that no record lists by their SourceFile attribute. Returns those that an
 * up-to-date source no longer yields, and warns of those whose Java source is gone.
 */
export function findUntrackedClasses(
  { cwd, kept: { classes }, own }: Destination,
  selection: Selection,
  scope: Scope,
  records: ReadonlyMap<string, SourceRecord>,
): { leftovers: OutputPlace[]; notices: string[] } {
  if (classes === undefined) return { leftovers: [], notices: [] };
  const enters = (name: string, folder: string): boolean =>
    isIdentifier(name) && name !== 'node_modules' && isInside(classes, folder);
  const traced = [...filesUnder(classes, enters)].flatMap(({ name, realPath }) => {
    // Build tools write a package-info.class for a source that yields none.
    if (!name.endsWith('.class') || name.endsWith('-info.class') || own.isOutput(realPath)) return [];
    const file = parseClassFile(fs.readFileSync(realPath));
    const isOfThisFolder = file !== undefined && `${file.name}.class` === name;
    return isOfThisFolder && file.sourceFile?.endsWith('.java')
      ? [{ name, source: qualified(packageOf(name), file.sourceFile) }]
      : [];
  });
  if (traced.length === 0) return { leftovers: [], notices: [] };

  const inPackage = new Map<string, string>();
  const roots = new Set<string>();
  for (const file of scope.sources.keys()) {
    const name = qualified(records.get(file)?.packageName ?? '', simpleNameOf(file));
    inPackage.set(name, file);
    if (file.endsWith(name) && records.has(file)) roots.add(file.slice(0, -name.length));
  }
  if (selection.kind === 'roots') for (const root of selection.roots) roots.add(root);
  const exists = (source: string): boolean =>
    inPackage.has(source) || [...roots].some(root => fs.existsSync(path.resolve(cwd, root, source)));
  const orphans = traced.filter(({ source }) => !exists(source)).map(({ name }) => name);
  const notice =
    `The output folder has ${count(orphans.length, 'class file')} whose source is gone: ${listSome(orphans.sort(), 10)}. ` +
    'Another compile wrote them, so they are left alone. Delete them if nothing needs them.';
  const leftovers = traced.filter(({ source }) => scope.active.has(inPackage.get(source) ?? ''));
  return {
    leftovers: leftovers.map(({ name }) => ({ root: 'classes', path: name })),
    notices: orphans.length > 0 ? [notice] : [],
  };
}
