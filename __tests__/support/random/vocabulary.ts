/** Names, types and values. The pools are small so that names collide. */
import type { Dice } from './dice.js';
import { allTypes, fields, LIBRARY, methods, type Placed, type Project, type SourceFile } from './model.js';

export const PACKAGES = ['a', 'b', 'a.c'];
export const TYPE_NAMES = 'Ant Bee Cat Dog Eel Fox Gnu Hen Ibis Jay Kid Lynx'.split(' ');
export const JDK_NAMESAKES = ['Number', 'Integer', 'Runnable', 'Error', 'Deprecated'];
export const METHOD_NAMES = ['get', 'put', 'run', 'size'];
export const FIELD_NAMES = ['MAX', 'MIN', 'KEY', 'count', 'size'];
export const ENUM_CONSTANTS = ['RED', 'GREEN', 'BLUE', 'MAX'];
export const PARAMETER_NAMES = ['one', 'two', 'left', 'right', 'item'];
export const CONSTANT_TYPES = ['int', 'int', 'int', 'long', 'char', 'String', 'String', 'boolean', 'double'];
export const JDK_INTERFACES = ['java.io.Serializable', 'Cloneable', 'AutoCloseable', 'Iterable<String>'];
export const JDK_EXCEPTIONS = ['Exception', 'RuntimeException', 'java.io.IOException', 'IllegalStateException'];
const JDK_TYPES = ['int', 'long', 'Integer', 'Number', 'Object', 'Object', 'String', 'CharSequence', 'int[]'];

/** Where a piece of code is being written. */
export interface Site {
  readonly dice: Dice;
  readonly project: Project;
  readonly here: Placed;
}

export function canSee(file: SourceFile, { type, file: home, outer }: Placed): boolean {
  if (file.package === LIBRARY && home.package !== LIBRARY) return false;
  const accessible = type.access === 'public' || (type.access !== 'private' && home.package === file.package);
  return accessible && (!outer || canSee(file, outer));
}

/** The types in other files that this one may name. */
export function neighbours({ project, here }: Site): Placed[] {
  return allTypes(project).filter(other => other.file !== here.file && canSee(here.file, other));
}

export function reference(dice: Dice, { type, fullName }: Placed): string {
  if (!type.bound || dice.chance(0.1)) return fullName;
  return `${fullName}<${dice.pick(type.bound === 'Number' ? ['Integer', 'Number'] : ['String', 'CharSequence'])}>`;
}

export function anyType(site: Site, isStatic: boolean): string {
  const { dice, here } = site;
  if (here.type.bound && !isStatic && dice.chance(0.5)) return 'T';
  const others = neighbours(site);
  if (others.length === 0 || dice.chance(0.55)) return dice.pick(JDK_TYPES);
  const other = reference(dice, dice.pick(others));
  return dice.chance(0.15) ? `java.util.List<${other}>` : other;
}

export function anyException(site: Site): string {
  const own = neighbours(site).filter(({ type }) => JDK_EXCEPTIONS.includes(type.superclass));
  return own.length > 0 && site.dice.chance(0.7) ? site.dice.pick(own).fullName : site.dice.pick(JDK_EXCEPTIONS);
}

export function literal(dice: Dice, type: string): string {
  const number = dice.between(0, 9);
  const literals: Record<string, string> = {
    int: `${number}`,
    long: `${number}L`,
    double: `${number}.5`,
    char: `'${number}'`,
    boolean: `${number > 4}`,
    String: `"s${number}"`,
  };
  return literals[type] ?? 'null';
}

/** Often another class's constant, which makes chains and now and then a cycle. */
export function initialValue(site: Site, type: string): string {
  const { dice } = site;
  if (!CONSTANT_TYPES.includes(type)) return 'null';
  const constants = neighbours(site).flatMap(other =>
    fields(other.type.members)
      .filter(field => field.isStatic && field.access === 'public' && [type, 'int'].includes(field.type))
      .map(field => `${other.fullName}.${field.name}`),
  );
  if (type !== 'boolean' && constants.length > 0 && dice.chance(0.6)) {
    return `${dice.pick(constants)} + ${literal(dice, type)}`;
  }
  return type === 'int' && dice.chance(0.15) ? '"s".length()' : literal(dice, type);
}

export function anyAnnotation(site: Site): string {
  const { dice } = site;
  const own = neighbours(site).filter(({ type }) => type.kind === '@interface');
  if (own.length === 0 || dice.chance(0.25)) return dice.pick(['@Deprecated', '/** @deprecated */']);
  const { fullName, type } = dice.pick(own);
  const given = methods(type.members).filter(element => element.isAbstract || dice.chance(0.5));
  return `@${fullName}(${given.map(({ name, type }) => `${name} = ${initialValue(site, type)}`).join(', ')})`;
}

export function metaAnnotations(dice: Dice): string {
  const home = 'java.lang.annotation';
  const policy = dice.pick(['SOURCE', 'CLASS', 'RUNTIME']);
  const retention = `@${home}.Retention(${home}.RetentionPolicy.${policy})`;
  const targets = ['TYPE', 'FIELD', 'METHOD', 'TYPE_USE'].filter(() => dice.chance(0.8));
  if (dice.chance(0.5)) return retention;
  return `${retention} @${home}.Target({${targets.map(target => `${home}.ElementType.${target}`).join(', ')}})`;
}

export function anyOptions(dice: Dice, level: number): string[] {
  return [
    ...dice.pick([[], [], ['-g'], ['-g'], ['-g:none']]),
    ...dice.pick([[], [], ['-parameters']]),
    ...dice.pick([
      [],
      [],
      [],
      ['-Xlint:all,-options', '-Werror'],
      ['-Xlint:deprecation,unchecked,-options', '-Werror'],
    ]),
    ...(level === 8 ? ['--release', '8'] : []),
  ];
}
