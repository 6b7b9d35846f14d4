import { closure, remember } from '../../base/collections.js';
import { classOfField, hasLine, lookupsOf } from '../lookups.js';
import type { Project } from '../project.js';
import type { Reason } from '../reasons.js';
import { BoundedWildcards } from './wildcards.js';

/** The few sources that a large round takes along unasked, because finding out later would mean repeating it. */
export function precautionsFor(files: readonly string[], project: Project): Map<string, Reason> {
  const taken = new Map<string, Reason>();
  for (const file of new BoundedWildcards(project, 'v').sources()) taken.set(file, { kind: 'precaution' });
  for (const [file, source] of computedFrom(files, project)) taken.set(file, { kind: 'precaution', source });
  return taken;
}

/** The sources with a constant that is computed from one of theirs, directly or not, each with a source that it uses. */
function computedFrom(files: readonly string[], project: Project): [string, string][] {
  const dependents = new Map<string | undefined, string[]>();
  for (const [file, record] of project.records) {
    for (const input of hasLine(record, 'k') ? [...lookupsOf(record).constants.values()].flat() : [])
      remember(dependents, project.sourceOf(classOfField(input)), () => []).push(file);
  }
  const usersOf = (source: string): string[] => dependents.get(source) ?? [];
  return [...closure(files, usersOf)].flatMap(source =>
    usersOf(source).flatMap<[string, string]>(file => (file === source ? [] : [[file, source]])),
  );
}
