import { sortedUnique } from '../base/collections.js';
import type { Annotation } from './annotations.js';
import { type ClassApi, CONSTRUCTOR, has, isAuxiliary, isBridge, MEMBER_TYPE, METHOD, nestingOf } from './api.js';
import { ACC, type ClassFile, type Member } from './parse.js';

/** The parts of a class that can change apart from one another, beside one for each member key. */
export const FACET = {
  header: '',
  abstractMethods: '#abstract',
  methodOrder: '#order',
  enumConstants: '#enum',
  recordComponents: '#record',
  annotations: '#annotations',
  annotationTypes: '#annotation-types',
  auxiliary: '#auxiliary',
  /** All that an annotation processor can see. */
  whole: '#whole',
  /** These come from the source, not from the class file. */
  constructorParameters: '#constructor-parameters',
  methodParameters: '#method-parameters',
  /** Which of its members are written out, and which a rewriter adds. */
  addedMembers: '#added-members',
} as const;

/** Before a method's key: what only its subtypes notice, in their bridges and anonymous constructors. */
export const COPIED = '=';

/** Every class has it but a value class (JEP 401). It is inverted, so that the stored digests of the others hold. */
const ACC_IDENTITY = 0x20;
/** Synchronized, native and strictfp; volatile and transient. */
const UNSEEN_METHOD_FLAGS = 0x20 | 0x100 | 0x800;
const UNSEEN_FIELD_FLAGS = 0x40 | 0x80;

/** Two versions of a class differ in a facet exactly when its texts differ. An empty facet is left out. */
export function facetsOf(api: ClassApi, includesWhole = true): Map<string, string> {
  const { file } = api;
  if (!file) return new Map([[FACET.header, api.digest()]]);
  const facets = new Map<string, string>();
  const add = (facet: string, parts: readonly string[]): void => {
    if (parts.length > 0) facets.set(facet, parts.join('\n'));
  };
  add(FACET.header, [header(file)]);
  for (const [key, { members, types }] of api.members) {
    if (key.startsWith(MEMBER_TYPE)) add(key, [JSON.stringify(file.nested.find(nested => nested.name === types[0]))]);
    else
      add(
        key,
        members
          .filter(member => !isBridge(member))
          .map(asUsed)
          .sort(),
      );
    if (key === CONSTRUCTOR && has(file, ACC.abstract)) add(key, [facets.get(key) ?? '', 'abstract']);
    if (key.startsWith(METHOD)) add(COPIED + key, members.flatMap(asCopied).sort());
  }
  const abstractMethods = file.methods.filter(method => has(method, ACC.abstract));
  add(FACET.abstractMethods, sortedUnique(abstractMethods.map(method => method.name + method.descriptor)));
  add(FACET.enumConstants, sortedUnique(file.fields.filter(field => has(field, ACC.enum)).map(field => field.name)));
  add(FACET.methodOrder, overridableMethods(file));
  add(FACET.recordComponents, file.components?.map(component => component.name + asUsed(component)) ?? []);
  add(FACET.annotations, texts(file.annotations));
  add(FACET.annotationTypes, sortedUnique(annotationTypesOf(file)));
  add(FACET.auxiliary, isAuxiliary(file) ? ['auxiliary'] : []);
  const declared = includesWhole ? [...file.fields, ...file.methods] : [];
  add(
    FACET.whole,
    declared.filter(member => !has(member, ACC.synthetic) && member.name !== '<clinit>').map(asProcessed),
  );
  return facets;
}

/**
 * All that a processor can see of a class without asking for its members. Fields show as constants, an annotation's
 * methods show wherever it is used, and javac may warn of a method's annotations when it reads the class.
 */
export function apartFromMethods({ file, digest }: ClassApi): unknown {
  if (!file) return digest();
  const methods = file.methods.filter(({ annotations }) => has(file, ACC.annotation) || annotations.length > 0);
  const classes = file.nested.filter(({ outer }) => outer === file.name);
  return [header(file), file.flags, texts(file.annotations), classes, [...file.fields, ...methods].map(asProcessed)];
}

function overridableMethods({ methods }: ClassFile): string[] {
  const overridable = methods.filter(
    method => !has(method, ACC.private | ACC.static | ACC.synthetic) && method.name !== '<init>',
  );
  return overridable.map(method => method.name + method.descriptor);
}

/** Whether the methods that both versions have stand in the same order. */
export function keepsMethodOrder(before: ClassFile, after: ClassFile): boolean {
  const [old, current] = [new Set(overridableMethods(before)), new Set(overridableMethods(after))];
  return (
    [...old].filter(method => current.has(method)).join() === [...current].filter(method => old.has(method)).join()
  );
}

export function annotationTypesOf(file: ClassFile): string[] {
  return [file, ...file.fields, ...file.methods].flatMap(({ annotations }) =>
    annotations.flatMap(({ types }) => types),
  );
}

/** That a class is abstract matters to those who construct it, and if it is sealed, to a switch that must cover it. */
function header(file: ClassFile): string {
  const unseen = file.permitted.length > 0 || has(file, ACC.interface) ? 0 : ACC.abstract;
  const nesting = nestingOf(file);
  return JSON.stringify([
    file.version,
    (file.flags & ~unseen) ^ (has(file, ACC.interface) ? 0 : ACC_IDENTITY),
    // Every class file that mentions a member class copies these.
    nesting && [nesting.outer, nesting.simpleName, nesting.flags],
    file.superclass,
    file.interfaces,
    file.signature,
    file.permitted,
    file.deprecated,
    texts(file.annotations.filter(steersJavac)),
  ]);
}

function asUsed(member: Member): string {
  const unseen = member.descriptor.startsWith('(') ? UNSEEN_METHOD_FLAGS : UNSEEN_FIELD_FLAGS;
  return [
    member.flags & ~unseen,
    member.descriptor,
    member.signature,
    member.constant,
    member.exceptions.join(),
    member.deprecated,
    member.defaultValue !== '',
    texts(member.annotations.filter(steersJavac)).join(),
  ].join(' ');
}

function asCopied(method: Member): string[] {
  const isBare = method.annotations.length === 0 && method.parameters === '' && !method.hasAnnotatedCode;
  // Nothing overrides a static method, or bridges it.
  if (has(method, ACC.static) || (isBare && !isBridge(method))) return [];
  return [[method.descriptor, method.parameters, method.hasAnnotatedCode, ...texts(method.annotations)].join(' ')];
}

function asProcessed(member: Member): string {
  const { name, flags, parameters, debugParameters, defaultValue, annotations } = member;
  return [name, flags, asUsed(member), parameters, debugParameters, defaultValue, ...texts(annotations)].join(' ');
}

/** Deprecated, SafeVarargs, Target, Retention, Repeatable and the like. javac gives no other a meaning. */
function steersJavac({ type }: Annotation): boolean {
  return /^(java\/lang|jdk|sun)\//.test(type);
}

function texts(annotations: readonly Annotation[]): string[] {
  return annotations.map(annotation => annotation.text);
}
