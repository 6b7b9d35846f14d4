/**
 * A Java project as plain data. Types are always named in full here, and rendering shortens whatever a file's imports
 * allow. So a move or a new namesake can leave a user's text alone and change its meaning. The model does not know
 * which programs are valid: javac decides that.
 */

export type Access = 'public' | 'protected' | '' | 'private';
export type Kind = 'class' | 'interface' | 'enum' | 'record' | '@interface';

interface Declared {
  annotation: string;
  access: Access;
  isStatic: boolean;
  isFinal: boolean;
  name: string;
}

export interface Variable {
  type: string;
  name: string;
}

export interface Field extends Declared {
  is: 'field';
  type: string;
  value: string;
}

export interface Callable extends Declared {
  is: 'method' | 'constructor';
  /** In an annotation type: the element has no default. */
  isAbstract: boolean;
  type: string;
  parameters: Variable[];
  throws: string;
}

/** A method that nobody calls, whose one purpose is to depend on other types. */
export interface Use {
  is: 'use';
  name: string;
  annotation: string;
  /** The type of its parameter, `it`. */
  subject: string;
  body: string;
}

export interface Type extends Declared {
  is: 'type';
  kind: Kind;
  isAbstract: boolean;
  /** A sealed type permits whichever types extend it. */
  isSealed: boolean;
  /** The bound of its type parameter `T`, or nothing if it is not generic. */
  bound: string;
  superclass: string;
  interfaces: string[];
  constants: string[];
  components: Variable[];
  members: Member[];
}

export type Member = Field | Callable | Use | Type;

export interface SourceFile {
  package: string;
  name: string;
  imports: string[];
  types: Type[];
}

export interface Project {
  /** The newest language level that the JDK and the options allow. */
  level: number;
  args: string[];
  files: SourceFile[];
}

/** A type and its whereabouts. */
export interface Placed {
  readonly type: Type;
  readonly fullName: string;
  readonly file: SourceFile;
  readonly outer: Placed | undefined;
}

/** The files of this package go into a jar. */
export const LIBRARY = 'l';

export function allTypes(project: Project): Placed[] {
  const place = (type: Type, file: SourceFile, outer?: Placed): Placed[] => {
    const placed = { type, file, outer, fullName: `${outer?.fullName ?? file.package}.${type.name}` };
    return [placed, ...type.members.flatMap(member => (member.is === 'type' ? place(member, file, placed) : []))];
  };
  return project.files.flatMap(file => file.types.flatMap(type => place(type, file)));
}

export function erased(type: string): string {
  return type.replace(/<.*>/, '');
}

export function findType(project: Project, name: string): Placed | undefined {
  return allTypes(project).find(({ fullName }) => fullName === erased(name));
}

export function supertypeNames(type: Type): string[] {
  return [type.superclass, ...type.interfaces].filter(Boolean);
}

export function subtypes(project: Project, name: string): Placed[] {
  return allTypes(project).filter(({ type }) => supertypeNames(type).map(erased).includes(name));
}

function withArgument(member: Member, argument: string): Member {
  return JSON.parse(JSON.stringify(member).replace(/\bT\b/g, argument)) as Member;
}

/** Copies of the declared and inherited members of a type such as `a.Box<String>`, the nearest first. */
export function membersOf(project: Project, name: string, seen: readonly string[] = []): Member[] {
  const placed = findType(project, name);
  if (!placed || seen.includes(placed.fullName)) return [];
  const inherited = supertypeNames(placed.type).flatMap(parent =>
    membersOf(project, parent, [...seen, placed.fullName]),
  );
  const argument = /<(.*)>/.exec(name)?.[1] ?? (placed.type.bound || 'Object');
  return [...placed.type.members, ...inherited].map(member => withArgument(member, argument));
}

export function fields(members: readonly Member[]): Field[] {
  return members.filter(member => member.is === 'field');
}

export function methods(members: readonly Member[]): Callable[] {
  return members.filter((member): member is Callable => member.is === 'method');
}

export function constructors(members: readonly Member[]): Callable[] {
  return members.filter((member): member is Callable => member.is === 'constructor');
}

export function remove<T>(list: T[], item: T): void {
  if (list.includes(item)) list.splice(list.indexOf(item), 1);
}

export function removeType(project: Project, { type, file, outer }: Placed): void {
  remove(outer?.type.members ?? file.types, type);
  if (file.types.length === 0) remove(project.files, file);
}
