import { annotationTypesOf } from '../classfile/facets.js';
import { lookupsOf } from './lookups.js';
import type { Project } from './project.js';

// A copier, whose native header or whose @Delegate copies from other classes, can walk from its source to any type that a declaration mentions, and on from there.
// The nodes of that graph are the project's sources, and classes on the class path.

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
