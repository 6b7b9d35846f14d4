import { lazy, remember } from '../base/collections.js';
import { digest } from '../base/digest.js';
import { simpleNameOf } from '../base/names.js';
import { ACC, type ClassFile, type Declaration, type Member, parseClassFile } from './parse.js';
import { scanSignature } from './signature.js';

/** A member's key is its name after one of these, since Java keeps the three namespaces apart. */
export const FIELD = ':';
export const METHOD = '(';
export const MEMBER_TYPE = '.';
export const CONSTRUCTOR = `${METHOD}<init>`;

/** All the declarations under one key. */
export interface Overloads {
  readonly members: readonly Member[];
  /** The classes in their signatures. */
  readonly types: readonly string[];
}

/** What other sources can learn from a class. */
export interface ClassApi {
  readonly name: string;
  /** Undefined when it cannot be read, and so may mean anything. */
  readonly file: ClassFile | undefined;
  readonly digest: () => string;
  readonly supertypes: readonly string[];
  /** The classes whose headers complete this one's: supertypes, bounds, permitted subclasses, the outer class. */
  readonly headerTypes: readonly string[];
  readonly members: ReadonlyMap<string, Overloads>;
}

export function unreadableApi(name: string, contentDigest: string): ClassApi {
  return { name, file: undefined, digest: () => contentDigest, supertypes: [], headerTypes: [], members: new Map() };
}

export function readApi(name: string, bytes: Buffer): ClassApi {
  const file = parseClassFile(bytes);
  if (file?.name !== name || file.hasUnknownParts) return unreadableApi(name, digest(bytes));
  const supertypes = file.superclass === undefined ? file.interfaces : [file.superclass, ...file.interfaces];
  const outer = nestingOf(file)?.outer;
  const headerTypes = [...supertypes, ...file.permitted, ...(outer ? [outer] : []), ...typesIn(file.signature)];
  const members = lazy(() => membersOf(file));
  return {
    name,
    file,
    digest: lazy(() => digest(bytes)),
    supertypes,
    headerTypes,
    get members() {
      return members();
    },
  };
}

export function nestingOf(file: ClassFile): ClassFile['nested'][number] | undefined {
  return file.nested.find(nested => nested.name === file.name);
}

/** Local, anonymous and synthetic classes, which no other file can use. */
export function isHidden(file: ClassFile): boolean {
  const nesting = nestingOf(file);
  return has(file, ACC.synthetic) || (nesting !== undefined && nesting.outer === undefined);
}

export function isAnonymous(file: ClassFile): boolean {
  const nesting = nestingOf(file);
  return nesting !== undefined && nesting.simpleName === undefined;
}

/** A top-level class in a source file of another name. */
export function isAuxiliary(file: ClassFile, sourceName = file.sourceFile): boolean {
  return sourceName !== undefined && !nestingOf(file) && sourceName !== `${simpleNameOf(file.name)}.java`;
}

export function has(declaration: Declaration | undefined, flag: number): boolean {
  return declaration !== undefined && (declaration.flags & flag) !== 0;
}

export function isBridge(method: Member): boolean {
  return has(method, ACC.synthetic) && has(method, ACC.bridge);
}

/** javac cannot use a member whose signature is malformed, so it leads nowhere. */
export function typesIn(signature: string): string[] {
  try {
    return signature === '' ? [] : scanSignature(signature).types;
  } catch {
    return [];
  }
}

/** Whether two of these could get the same parameter types once a subclass fills in type arguments. */
export function mayCollide({ members }: Overloads): boolean {
  if (members.length < 2) return false;
  try {
    const shapes = members
      .filter(method => !has(method, ACC.private))
      .map(method => scanSignature(method.signature || method.descriptor));
    return shapes.some(a => a.takesTypeVariable && shapes.some(b => b !== a && b.parameterCount === a.parameterCount));
  } catch {
    return true;
  }
}

function typesOf(member: Member): string[] {
  return [...typesIn(member.descriptor), ...typesIn(member.signature), ...member.exceptions];
}

function membersOf(file: ClassFile): Map<string, Overloads> {
  const declared = new Map<string, Member[]>();
  for (const field of file.fields)
    if (!has(field, ACC.synthetic)) remember(declared, FIELD + field.name, () => []).push(field);
  for (const method of file.methods) {
    if (method.name !== '<clinit>' && (!has(method, ACC.synthetic) || isBridge(method)))
      remember(declared, METHOD + method.name, () => []).push(method);
  }
  const members = new Map<string, Overloads>();
  for (const [key, group] of declared)
    members.set(key, { members: group, types: [...new Set(group.flatMap(typesOf))] });
  for (const { name, outer, simpleName } of file.nested) {
    if (outer === file.name && simpleName) members.set(MEMBER_TYPE + simpleName, { members: [], types: [name] });
  }
  return members;
}
