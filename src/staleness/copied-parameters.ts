import { type ClassApi, has, isAnonymous, isBridge, METHOD } from '../classfile/api.js';
import { FACET } from '../classfile/facets.js';
import { ACC, type Member } from '../classfile/parse.js';
import type { Project } from './project.js';

/** A superclass whose parameters a class copies into an anonymous constructor or a bridge. */
export interface Copy {
  readonly type: string;
  readonly facet: string;
  /** Whether the copy could come out differently from the superclass's class file than from its source. */
  readonly needsSource: boolean;
}

export function copiedParameters({ file }: ClassApi, project: Project): Copy[] {
  const superclass = file?.superclass;
  if (!file || superclass === undefined || project.find(superclass) === undefined) return [];

  const copyFrom = (type: string, copy: Member): Copy[] => {
    const isConstructor = copy.name === '<init>';
    const declared = project.find(type)?.members.get(METHOD + copy.name)?.members ?? [];
    const originals = isConstructor ? declared.filter(({ descriptor }) => descriptor !== '()V') : declared;
    const showsNames = /[^\d/,]/.test(copy.parameters) || (isConstructor && copy.hasVariableNames);
    const isAnnotated = originals.some(
      original => original.annotations.length > 0 || (!isConstructor && original.hasAnnotatedCode),
    );
    if (originals.length === 0 || !(showsNames || isAnnotated || copy.parameters !== '')) return [];
    const hasFinal =
      project.records.get(project.sourceOf(type) ?? '')?.parameters[isConstructor ? 0 : 1].includes('!') ?? false;
    const facet = isConstructor ? FACET.constructorParameters : FACET.methodParameters;
    return [{ type, facet, needsSource: showsNames || isAnnotated || hasFinal }];
  };

  return file.methods.flatMap(method => {
    if (method.name === '<init>') return isAnonymous(file) ? copyFrom(superclass, method) : [];
    if (!isBridge(method) || !method.endsInSuperCall) return [];
    const superclasses = project.hierarchyOf(superclass).filter(type => !has(project.find(type)?.file, ACC.interface));
    return superclasses.flatMap(type => copyFrom(type, method));
  });
}
