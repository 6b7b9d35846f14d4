import {
  addNestedType,
  anyAccess,
  declare,
  newConstructor,
  newField,
  newMethod,
  newVariables,
  overriding,
} from './declarations.js';
import { allTypes, constructors, fields, membersOf, methods, remove, supertypeNames } from './model.js';
import type { Callable, Field, Member } from './model.js';
import { addUse } from './uses.js';
import * as words from './vocabulary.js';
import type { Site } from './vocabulary.js';

export type Edit = readonly [weight: number, title: string, apply: (site: Site) => unknown];

/** Favours the members whose names other files mention. */
function chosen<T extends Member>({ dice, project, here }: Site, members: readonly T[]): T {
  const elsewhere = JSON.stringify(project.files.filter(file => file !== here.file));
  return dice.weighted(members.map(member => [elsewhere.includes(`.${member.name}`) ? 4 : 1, member] as const));
}

const field = (site: Site): Field => chosen(site, fields(site.here.type.members));
const method = (site: Site): Callable => chosen(site, methods(site.here.type.members));
const callable = (site: Site): Callable =>
  chosen(site, [...methods(site.here.type.members), ...constructors(site.here.type.members)]);
const member = (site: Site): Field | Callable => (site.dice.chance(0.4) ? field(site) : callable(site));

function toggle<Flag extends string>(holder: Record<Flag, boolean>, flag: Flag): void {
  holder[flag] = !holder[flag];
}

function change<T>(item: T, values: (item: T) => Partial<T>): void {
  Object.assign(item as object, values(item));
}

/** A type that most code written for the given one still accepts. */
function similarType(site: Site, type: string): string {
  const families = [
    ['int', 'long', 'Integer', 'Number', 'Object', 'double'],
    ['String', 'CharSequence', 'Object'],
  ];
  const parents = allTypes(site.project).flatMap(other => (other.fullName === type ? supertypeNames(other.type) : []));
  const similar = [...families.filter(family => family.includes(type)).flat(), ...parents, 'Object'];
  return site.dice.chance(0.2) ? words.anyType(site, true) : site.dice.pick(similar.filter(other => other !== type));
}

function addOverload(site: Site): void {
  const { dice, project, here } = site;
  const rival = dice.pick(methods(membersOf(project, here.fullName)).filter(({ parameters }) => parameters.length > 0));
  const parameters = rival.parameters.map(({ name, type }) => ({ name, type: similarType(site, type) }));
  declare(here.type, { ...rival, isAbstract: false, parameters });
}

/** Hides or overrides the original, or competes with it through a static import or an enclosing class. */
function copyMember(site: Site): void {
  const { members } = site.dice.pick(words.neighbours(site)).type;
  const original = structuredClone(site.dice.pick([...fields(members), ...methods(members)]));
  const copy = original.is === 'field' ? newField(site, original.name) : { ...original, isAbstract: false };
  declare(site.here.type, copy);
}

function override({ dice, project, here }: Site): void {
  const inherited = methods(supertypeNames(here.type).flatMap(name => membersOf(project, name)));
  declare(here.type, overriding(dice.pick(inherited)));
}

/** The subclass's method becomes an override, and needs a bridge, without being edited. */
function pullUp({ dice, project, here }: Site): void {
  const parent = dice.pick(allTypes(project).filter(({ fullName }) => supertypeNames(here.type).includes(fullName)));
  const original = dice.pick(
    methods(here.type.members).filter(({ isStatic, type }) => !isStatic && /[A-Z]/.test(type)),
  );
  declare(parent.type, { ...structuredClone(original), type: 'Object' });
}

function changeLastParameter(site: Site, values: (type: string) => { type: string } | { name: string }): void {
  change(site.dice.pick(callable(site).parameters.slice(-1)), ({ type }) => values(type));
}

export const MEMBER_EDITS: readonly Edit[] = [
  [9, 'a field gets another value', s => change(field(s), ({ type }) => ({ value: words.initialValue(s, type) }))],
  [
    4,
    'a field gets another type',
    s => {
      const type = s.dice.pick(words.CONSTANT_TYPES);
      change(field(s), () => ({ type, value: words.initialValue(s, type) }));
    },
  ],
  [7, 'a return type changes', s => change(method(s), ({ type }) => ({ type: similarType(s, type) }))],
  [5, 'a parameter type changes', s => changeLastParameter(s, type => ({ type: similarType(s, type) }))],
  [2, 'a parameter is renamed', s => changeLastParameter(s, () => ({ name: `name${s.dice.between(0, 9)}` }))],
  [
    2,
    'varargs are toggled',
    s => changeLastParameter(s, type => ({ type: type.endsWith('...') ? type.replace('...', '[]') : `${type}...` })),
  ],
  [1, 'the parameters change', s => (callable(s).parameters = newVariables(s, s.dice.between(0, 2), true))],
  [
    3,
    'a throws clause changes',
    s => change(callable(s), ({ throws }) => ({ throws: throws ? '' : words.anyException(s) })),
  ],
  [3, 'access to a member changes', s => (member(s).access = anyAccess(s.dice))],
  [4, 'static is toggled', s => toggle(member(s), 'isStatic')],
  [3, 'final is toggled', s => toggle(member(s), 'isFinal')],
  [2, 'abstract is toggled', s => toggle(method(s), 'isAbstract')],
  [
    3,
    "a member's annotation changes",
    s => change(member(s), ({ annotation }) => ({ annotation: annotation ? '' : words.anyAnnotation(s) })),
  ],
  [1, 'a method is renamed', s => (method(s).name = s.dice.pick(words.METHOD_NAMES))],
  [3, 'a member is removed', s => remove(s.here.type.members, member(s))],
  [3, 'a field is added', s => declare(s.here.type, newField(s))],
  [
    1,
    'a field takes the name of a package or class',
    s => declare(s.here.type, newField(s, s.dice.pick(['a', 'b', ...words.TYPE_NAMES]))),
  ],
  [2, 'a method is added', s => declare(s.here.type, newMethod(s))],
  [2, 'a constructor is added', s => declare(s.here.type, newConstructor(s))],
  [3, 'a nested type is added', s => addNestedType(s)],
  [7, 'an overload is added', addOverload],
  [4, "another type's member is copied", copyMember],
  [4, 'a method is overridden', override],
  [4, 'a method is declared in a supertype too', pullUp],
  [5, 'code is added', s => s.dice.times(1, 3, () => addUse(s))],
];
