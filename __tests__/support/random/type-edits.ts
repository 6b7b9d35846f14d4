import { addSupertype, anyAccess, emptyType, implementAbstractMethods, newVariables } from './declarations.js';
import type { Edit } from './member-edits.js';
import {
  allTypes,
  LIBRARY,
  methods,
  remove,
  removeType,
  subtypes,
  type Kind,
  type Project,
  type Type,
} from './model.js';
import { addFile, addImport, isVacant } from './project.js';
import { addUse } from './uses.js';
import * as words from './vocabulary.js';
import type { Site } from './vocabulary.js';

function ofKind({ dice, here }: Site, ...kinds: Kind[]): Type {
  return dice.pick([here.type].filter(({ kind }) => kinds.includes(kind)));
}

function replaceEverywhere(project: Project, before: string, after: string): void {
  const mention = new RegExp(`(?<![\\w.])${before.replaceAll('.', '\\.')}\\b`, 'g');
  project.files = JSON.parse(JSON.stringify(project.files).replace(mention, after)) as Project['files'];
}

function moveToPackage({ dice, project, here: { file } }: Site): void {
  const home = dice.pick(words.PACKAGES.filter(candidate => isVacant(project, candidate, file.name)));
  const before = `${file.package}.${file.name}`;
  file.package = home;
  replaceEverywhere(project, before, `${home}.${file.name}`);
}

function moveToFile({ dice, project, here }: Site): void {
  const { type, file } = dice.pick([here].filter(({ outer }) => !outer));
  const host = dice.pick(project.files.filter(other => other !== file && other.package === file.package));
  const ownFile = isVacant(project, file.package, type.name);
  removeType(project, here);
  type.access = ownFile ? 'public' : '';
  if (ownFile) project.files.push({ ...file, name: type.name, imports: [...file.imports], types: [type] });
  else host.types.push(type);
}

/** A copy has the same members, so the code that now finds it instead of the original usually still compiles. */
function addNamesake({ dice, project, here }: Site): void {
  const home = dice.pick([...words.PACKAGES, LIBRARY].filter(other => isVacant(project, other, here.type.name)));
  const type: Type = { ...structuredClone(here.type), access: dice.pick(['public', 'public', '']), isSealed: false };
  type.members = type.members.filter(member => member.is !== 'use');
  const hosts = allTypes(project).filter(other => other.type.name !== type.name && other.file.package !== LIBRARY);
  if (dice.chance(0.35)) dice.pick(hosts).type.members.push(type);
  else project.files.push({ package: home, name: type.name, imports: [], types: [type] });
}

function addType({ dice, project }: Site): void {
  const home = dice.pick(words.PACKAGES);
  const names = dice.chance(0.25) ? words.JDK_NAMESAKES : words.TYPE_NAMES;
  const site = addFile(dice, project, home, dice.pick(names.filter(name => isVacant(project, home, name))));
  dice.times(1, 4, () => addUse(site));
}

function changeKind(site: Site): void {
  const type = ofKind(site, 'class', 'interface', 'enum', 'record');
  const { kind } = emptyType(site.dice, site.project, type.name);
  Object.assign(type, { kind: kind === '@interface' ? 'class' : kind, superclass: '' });
  type.isAbstract = methods(type.members).some(method => method.isAbstract);
  type.members = type.members.filter(member => member.is !== 'constructor');
}

function addJdkInterface(site: Site): void {
  const type = ofKind(site, 'class', 'interface', 'record');
  const name = site.dice.pick(words.JDK_INTERFACES.filter(candidate => !type.interfaces.includes(candidate)));
  type.interfaces.push(name);
  const plain = { annotation: '', access: 'public', isStatic: false, isFinal: false, isAbstract: false } as const;
  const method = { is: 'method', ...plain, throws: '' } as const;
  if (name === 'AutoCloseable') type.members.push({ ...method, parameters: [], type: 'void', name: 'close' });
  if (name.startsWith('Iterable')) {
    type.members.push({ ...method, parameters: [], type: 'java.util.Iterator<String>', name: 'iterator' });
  }
}

function removeSupertype({ dice, here: { type } }: Site): void {
  const name = dice.pick([type.superclass, ...type.interfaces].filter(Boolean));
  if (name === type.superclass) type.superclass = '';
  else remove(type.interfaces, name);
}

function changeConstants(site: Site): void {
  const type = ofKind(site, 'enum');
  const names = site.dice.shuffled(words.ENUM_CONSTANTS).slice(0, site.dice.between(3, 4));
  type.constants = names.map(name => (site.dice.chance(0.15) ? `${name} {}` : name));
}

function changeComponents(site: Site): void {
  const type = ofKind(site, 'record');
  if (site.dice.chance(0.4)) type.components.reverse();
  else if (site.dice.chance(0.7)) site.dice.pick(type.components).type = words.anyType(site, false);
  else type.components = newVariables(site, site.dice.between(1, 3), false);
}

function toggleSealed(site: Site): void {
  const type = ofKind(site, 'class', 'interface');
  site.dice.pick(site.project.level >= 17 ? subtypes(site.project, site.here.fullName) : []);
  type.isSealed = !type.isSealed;
}

function changeModifiers(site: Site): void {
  const type = ofKind(site, 'class');
  const flag = site.dice.pick(
    site.here.outer ? (['isStatic', 'isFinal', 'isAbstract'] as const) : (['isFinal', 'isAbstract'] as const),
  );
  type[flag] = !type[flag];
}

function changeAccess({ dice, here: { type, outer } }: Site): void {
  type.access = outer ? anyAccess(dice) : type.access ? '' : 'public';
}

export const TYPE_EDITS: readonly Edit[] = [
  [6, 'a supertype is added', addSupertype],
  [4, 'a JDK interface is added', addJdkInterface],
  [3, 'a supertype is removed', removeSupertype],
  [1, 'the superclass becomes an exception', s => (ofKind(s, 'class').superclass = s.dice.pick(words.JDK_EXCEPTIONS))],
  [1, 'the interfaces are reordered', s => s.here.type.interfaces.reverse()],
  [1, 'abstract methods are implemented', s => implementAbstractMethods(s.project, s.here.type)],
  [
    3,
    'a type parameter changes',
    s =>
      (ofKind(s, 'class', 'interface').bound = s.dice.pick([
        'Object',
        'CharSequence',
        'Number',
        'java.io.Serializable',
      ])),
  ],
  [2, 'the kind of type changes', changeKind],
  [4, "a class's modifiers change", changeModifiers],
  [2, 'access to a type changes', changeAccess],
  [3, 'sealed is toggled', toggleSealed],
  [10, 'enum constants change', changeConstants],
  [10, 'record components change', changeComponents],
  [12, 'retention and target change', s => (ofKind(s, '@interface').annotation = words.metaAnnotations(s.dice))],
  [
    2,
    "a type's annotation changes",
    s => (s.here.type.annotation = s.here.type.annotation ? '' : words.anyAnnotation(s)),
  ],
  [2, 'an import is added', addImport],
  [1, 'an import is removed', s => remove(s.here.file.imports, s.dice.pick(s.here.file.imports))],
  [3, 'a type is added', addType],
  [6, 'a namesake appears', addNamesake],
  [3, 'a file moves to another package', moveToPackage],
  [2, 'a type moves to another file', moveToFile],
  [2, 'a type is deleted', s => removeType(s.project, s.here)],
  [1, 'the options change', s => (s.project.args = words.anyOptions(s.dice, s.project.level))],
];
