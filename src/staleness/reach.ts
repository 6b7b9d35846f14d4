import { closure, firstOf, lazy } from '../base/collections.js';
import { qualified } from '../base/names.js';
import { annotationTypesOf } from '../classfile/facets.js';
import { lookupsOf } from './lookups.js';
import type { Project } from './project.js';

// An annotation processor can walk from its origin to any type that a declaration mentions, and on from
// there. The nodes of that graph are the project's sources, and classes on the class path.

export function isSourceNode(node: string): boolean {
  return node.endsWith('.java');
}

export function reachedFrom(node: string, project: Project): string[] {
  const toNode = (name: string): string => project.sourceOf(name) ?? name;
  if (isSourceNode(node)) {
    const record = project.records.get(node);
    if (!record) return [];
    return [...lookupsOf(record).declared.map(toNode), ...(project.packageInfos().get(record.packageName) ?? [])];
  }
  const api = project.find(node);
  if (!api?.file) return [];
  const inMembers = [...api.members.values()].flatMap(overloads => overloads.types);
  return [...api.headerTypes, ...inMembers, ...annotationTypesOf(api.file)].map(toNode);
}

/**
 * Judges the types that processors looked up by name. A source that no origin leads to breaks the promise
 * of an incremental processor. A type that is not the project's is watched from now on.
 */
export function judgeAskedTypes(
  canonicalNames: readonly string[],
  origins: readonly string[],
  project: Project,
): { readonly unreachable: string | undefined; readonly foreign: string[] } {
  const reachable = lazy(() => closure(origins, node => reachedFrom(node, project)));
  const foreign: string[] = [];
  let unreachable: string | undefined;
  for (const canonical of canonicalNames.filter(name => !name.startsWith('java.'))) {
    const segments = canonical.split('.');
    const spellings = segments.map((_, at) => qualified(segments.slice(0, at).join('/'), segments.slice(at).join('$')));
    const source = firstOf(spellings, name => project.sourceOf(name));
    if (source === undefined) foreign.push(spellings.find(name => project.find(name)) ?? segments.join('/'));
    else if (!reachable().has(source)) unreachable ??= canonical;
  }
  return { unreachable, foreign };
}
