// Where a bridge method makes javac treat a class file differently from its source.
import { closure } from '../../base/collections.js';
import { has, isBridge } from '../../classfile/api.js';
import { ACC, type ClassFile } from '../../classfile/parse.js';
import type { Project } from '../project.js';

function ownClass(name: string, project: Project): ClassFile | undefined {
  return project.sourceOf(name) === undefined ? undefined : project.find(name)?.file;
}

/** Read from a class file, such a record's pattern may call an accessor's bridge in place of the accessor. */
export function hasBridgedAccessor(name: string, project: Project): boolean {
  const { components, methods } = ownClass(name, project) ?? {};
  const bridges = components
    ? (methods?.filter(method => isBridge(method) && method.descriptor.startsWith('()')) ?? [])
    : [];
  return bridges.some(bridge => components?.some(component => component.name === bridge.name));
}

/**
 * For a lambda's interface: each one above it that has a bridge, with those that lead there. javac foresees the
 * bridge of a source that it has not yet lowered only if all of these are sources too. Otherwise the lambda gets one.
 */
export function pathsToBridges(target: string, project: Project): { bridged: string; through: string[] }[] {
  const ownHierarchy = (name: string): string[] => [
    ...closure([name], type => ownClass(type, project)?.interfaces ?? []),
  ];
  const hierarchy = ownHierarchy(target);
  return hierarchy.slice(1).flatMap(bridged => {
    const file = ownClass(bridged, project);
    if (!has(file, ACC.interface) || !file?.methods.some(isBridge)) return [];
    return [{ bridged, through: hierarchy.filter(type => ownHierarchy(type).includes(bridged)) }];
  });
}
