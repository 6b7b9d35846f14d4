// A checker such as Error Prone may ask anything of a class that a file meets: any member, any annotation.
import { qualified } from '../base/names.js';
import { has } from '../classfile/api.js';
import { FACET } from '../classfile/facets.js';
import { ACC } from '../classfile/parse.js';
import type { Changes, ClassChange } from './changes.js';
import { lookupsOf } from './lookups.js';
import { classOutputsOf, isNamed, type Project } from './project.js';

/** Makes every change of a declaration one of its class's header, which each walk over that class meets. */
export function asCheckersSee(changes: Changes, project: Project): Changes {
  const classes = new Map<string, ClassChange>();
  const mark = (name: string, source: string | undefined): void => {
    const known = changes.classes.get(name);
    const facets = new Map([[FACET.header, 'changed' as const], ...(known?.facets ?? [])]);
    classes.set(name, { verb: known?.verb ?? 'changed', facets, source });
  };
  const markAllOf = (file: string): void => {
    const record = project.records.get(file);
    for (const [name] of classOutputsOf(record)) mark(name, file);
  };
  for (const [name, { source }] of changes.classes) mark(name, source);
  for (const file of changes.declarations) markAllOf(file);
  // What an annotation means can hang on its own annotations.
  const annotations = new Set([...classes.keys()].filter(name => has(project.find(name)?.file, ACC.annotation)));
  for (const [file, record] of annotations.size > 0 ? project.records : []) {
    if (lookupsOf(record).declared.some(name => annotations.has(name))) markAllOf(file);
  }
  return { ...changes, classes };
}

export function packageInfoOf(packageName: string): string {
  return qualified(packageName, 'package-info');
}

/** The packages whose own annotations may differ between two moments, after these files were compiled or deleted. */
export function changedPackageInfos(
  before: Project,
  after: Project,
  files: readonly string[],
): [string, ClassChange][] {
  return files.flatMap(source => {
    const [old, current] = [before, after].map(({ records }) => records.get(source));
    if (!isNamed(source, 'package-info') || old?.declarations === current?.declarations) return [];
    const change: ClassChange = { verb: 'changed', facets: new Map([[FACET.header, 'changed']]), source };
    return [old, current].flatMap<[string, ClassChange]>(record =>
      record ? [[packageInfoOf(record.packageName), change]] : [],
    );
  });
}
