/** Makes types and their members, most of them valid. */
import { attempt, type Dice } from './dice.js';
import { findType, membersOf, methods, subtypes, supertypeNames, erased } from './model.js';
import type { Access, Callable, Field, Kind, Member, Project, Type, Variable } from './model.js';
import * as words from './vocabulary.js';
import type { Site } from './vocabulary.js';

export function anyAccess(dice: Dice): Access {
  return dice.pick(['public', 'public', 'public', 'public', 'public', 'public', 'protected', '', 'private']);
}

function common(site: Site, name: string): Pick<Field, 'annotation' | 'access' | 'name'> {
  const annotation = site.dice.chance(0.12) ? words.anyAnnotation(site) : '';
  return { name, annotation, access: site.here.type.kind.endsWith('interface') ? 'public' : anyAccess(site.dice) };
}

export function newField(site: Site, name = site.dice.pick(words.FIELD_NAMES)): Field {
  const { dice, here } = site;
  const isConstant = here.type.kind !== 'class' || dice.chance(0.6);
  const isStatic = isConstant || dice.chance(0.3);
  const type = isConstant ? dice.pick(words.CONSTANT_TYPES) : words.anyType(site, isStatic);
  const isFinal = isConstant || dice.chance(0.2);
  return { is: 'field', ...common(site, name), isStatic, isFinal, type, value: words.initialValue(site, type) };
}

export function newVariables(site: Site, count: number, isStatic: boolean): Variable[] {
  const names = site.dice.shuffled(words.PARAMETER_NAMES).slice(0, count);
  return names.map(name => ({ name, type: words.anyType(site, isStatic) }));
}

export function newMethod(site: Site, name = site.dice.pick(words.METHOD_NAMES)): Callable {
  const { dice, here } = site;
  const plain = { is: 'method', ...common(site, name), isStatic: false, isFinal: false, throws: '' } as const;
  if (here.type.kind === '@interface') {
    return { ...plain, isAbstract: dice.chance(0.3), type: dice.pick(['int', 'long', 'String']), parameters: [] };
  }
  const isStatic = dice.chance(0.25);
  const isFirst = !methods(here.type.members).some(method => method.isAbstract);
  const mayBeAbstract = here.type.kind === 'interface' || here.type.isAbstract;
  return {
    ...plain,
    isStatic,
    isAbstract: !isStatic && mayBeAbstract && dice.chance(isFirst ? 0.8 : 0.1),
    type: dice.chance(0.15) ? 'void' : words.anyType(site, isStatic),
    parameters: newVariables(site, dice.pick([0, 1, 1, 1, 2]), isStatic),
    throws: dice.chance(0.15) ? words.anyException(site) : '',
  };
}

export function newConstructor(site: Site): Callable {
  return { ...newMethod(site), is: 'constructor', isStatic: false, isAbstract: false };
}

/** Narrows the return type where it can, which calls for a bridge. */
export function overriding(method: Callable): Callable {
  const narrower: Record<string, string> = { Object: 'CharSequence', CharSequence: 'String', Number: 'Integer' };
  return { ...method, access: 'public', isAbstract: false, type: narrower[method.type] ?? method.type };
}

function signature(member: Member): string {
  if (member.is !== 'method' && member.is !== 'constructor') return `${member.is} ${member.name}`;
  return `${member.is === 'method' ? member.name : 'new'}(${member.parameters.map(({ type }) => erased(type)).join()})`;
}

export function declare(type: Type, member: Member): void {
  if (!type.members.some(other => signature(other) === signature(member))) type.members.push(member);
}

export function implementAbstractMethods(project: Project, type: Type): void {
  if (type.kind.endsWith('interface')) return;
  const inherited = methods(supertypeNames(type).flatMap(name => membersOf(project, name)));
  for (const method of inherited.filter(method => method.isAbstract)) declare(type, overriding(method));
}

function descendsFrom(project: Project, name: string, ancestor: string, depth = 0): boolean {
  if (name === ancestor || depth > 8) return true;
  return subtypes(project, ancestor).some(({ fullName }) => descendsFrom(project, name, fullName, depth + 1));
}

export function addSupertype(site: Site): void {
  const { dice, project, here } = site;
  const kinds = { class: ['class', 'interface'], '@interface': [] }[here.type.kind as string] ?? ['interface'];
  const parent = dice.pick(
    words.neighbours(site).filter(({ type, fullName, file, outer }) => {
      const isOpen = !type.isFinal && (!type.isSealed || file.package === here.file.package);
      const isKnown = supertypeNames(here.type).map(erased).includes(fullName);
      const fits = kinds.includes(type.kind) && isOpen && !isKnown && (!outer || type.isStatic);
      return fits && !descendsFrom(project, fullName, here.fullName);
    }),
  );
  if (parent.type.kind === 'class') here.type.superclass = words.reference(dice, parent);
  else here.type.interfaces.push(words.reference(dice, parent));
  implementAbstractMethods(project, here.type);
}

export function emptyType(dice: Dice, project: Project, name: string): Type {
  const kind = dice.weighted<Kind>([
    [9, 'class'],
    [6, 'interface'],
    [2, 'enum'],
    [2, '@interface'],
    [project.level >= 17 ? 2 : 0, 'record'],
  ]);
  const isException = kind === 'class' && dice.chance(0.15);
  const mayBeGeneric = !isException && ['class', 'interface', 'record'].includes(kind);
  return {
    is: 'type',
    kind,
    name,
    annotation: kind === '@interface' ? words.metaAnnotations(dice) : '',
    access: 'public',
    isStatic: true,
    isFinal: false,
    isAbstract: kind === 'class' && dice.chance(0.2),
    isSealed: project.level >= 17 && kind === 'interface' && dice.chance(0.3),
    bound: mayBeGeneric && dice.chance(0.3) ? dice.pick(['Object', 'Object', 'CharSequence', 'Number']) : '',
    superclass: isException ? dice.pick(words.JDK_EXCEPTIONS) : '',
    interfaces: [],
    constants: dice.shuffled(words.ENUM_CONSTANTS).slice(0, 3),
    components: [],
    members: [],
  };
}

/** Gives an empty type, which is already in the project, its supertypes and members. */
export function furnish(site: Site): void {
  const { dice, here } = site;
  if (here.type.kind === 'record') here.type.components = newVariables(site, 2, false);
  if (!here.type.superclass) dice.times(1, 2, () => dice.chance(0.7) && attempt(() => addSupertype(site)));
  dice.times(1, 2, () => declare(here.type, newField(site)));
  dice.times(1, 3, () => declare(here.type, newMethod(site)));
  if (here.type.kind === 'class' && dice.chance(0.3)) {
    declare(here.type, { ...newConstructor(site), access: 'public', parameters: [] });
    declare(here.type, newConstructor(site));
  }
}

export function addNestedType(site: Site, name = site.dice.pick(words.TYPE_NAMES)): void {
  const { dice, project, here } = site;
  const type = emptyType(dice, project, name);
  declare(here.type, type);
  const nested = findType(project, `${here.fullName}.${name}`);
  if (nested?.type === type) furnish({ ...site, here: nested });
}
