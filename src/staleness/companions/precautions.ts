import { closure, remember } from '../../base/collections.js';
import { classOfField, hasLine, lookupsOf } from '../lookups.js';
import type { Project } from '../project.js';
import type { Reason } from '../reasons.js';
import { BoundedWildcards } from './wildcards.js';

/** The few sources that a large round takes along unasked, because finding out later would mean repeating it. */
export function precautionsFor(files: readonly string[], project: Project): Map<string, Reason> {
  const reason: Reason = { kind: 'precaution' };
  const taken = [...computedFrom(files, project), ...new BoundedWildcards(project, 'v').sources()];
  return new Map(taken.map(file => [file, reason]));
}

/** These sources, and those with a constant that is computed from one of theirs, directly or not. */
function computedFrom(files: readonly string[], project: Project): Set<string> {
  const dependents = new Map<string | undefined, string[]>();
  for (const [file, record] of project.records) {
    for (const input of hasLine(record, 'k') ? [...lookupsOf(record).constants.values()].flat() : [])
      remember(dependents, project.sourceOf(classOfField(input)), () => []).push(file);
  }
  return closure(files, source => dependents.get(source) ?? []);
}
