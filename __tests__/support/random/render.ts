/** Turns the model into text, one declaration to a line, so that a diagnostic's line says what to take out. */
import type { Revision } from '../scenario.js';
import { Dice } from './dice.js';
import { allTypes, findType, LIBRARY, remove, removeType, subtypes, supertypeNames } from './model.js';
import type { Callable, Field, Placed, Project, SourceFile, Type, Use, Variable } from './model.js';
import { literal } from './vocabulary.js';

export interface Line {
  readonly text: string;
  /** Takes out of the project something that may be this line's fault. A whole type goes only as a last resort. */
  readonly simplify?: (isLastResort: boolean) => void;
}

const join = (...words: (string | false | undefined)[]): string => words.filter(Boolean).join(' ');
const list = (variables: readonly Variable[]): string =>
  variables.map(({ type, name }) => `${type} ${name}`).join(', ');

function callableText(method: Callable, owner: Type): string {
  const { annotation, access, isAbstract, isStatic, type, name } = method;
  if (owner.kind === '@interface') {
    return `${join(annotation, type, `${name}()`, !isAbstract && `default ${literal(new Dice(0), type)}`)};`;
  }
  const rest = join(`(${list(method.parameters)})`, method.throws && `throws ${method.throws}`);
  if (method.is === 'constructor') return join(annotation, access, owner.name + rest, '{}');
  const isDefault = owner.kind === 'interface' && !isStatic && !isAbstract && access !== 'private';
  const modifiers = join(
    isDefault && 'default',
    isAbstract && 'abstract',
    isStatic && 'static',
    method.isFinal && 'final',
  );
  return join(annotation, access, modifiers, type, name + rest) + (isAbstract ? ';' : ' { throw new Error(); }');
}

function memberText(member: Field | Callable | Use, owner: Type): string {
  if (member.is === 'use') {
    const access = owner.kind === 'interface' ? 'default' : 'private';
    // Most uses declare Exception so as to survive a new throws clause; the rest are there to be broken by one.
    const throws = !/[0-2]$/.test(member.name) && 'throws Exception';
    return join(member.annotation, access, `void ${member.name}(${member.subject} it)`, throws, `{ ${member.body} }`);
  }
  if (member.is !== 'field') return callableText(member, owner);
  const { annotation, access, isStatic, isFinal, type, name, value } = member;
  return join(annotation, access, isStatic && 'static', isFinal && 'final', type, name, `= ${value};`);
}

function headerText(project: Project, { type, outer, fullName }: Placed): string {
  const permitted = type.isSealed ? subtypes(project, fullName).map(child => child.fullName) : [];
  const isClass = type.kind === 'class';
  const isFinal = isClass && type.isFinal;
  const isOpen = (isClass || type.kind === 'interface') && !isFinal && permitted.length === 0;
  const hasSealedParent = supertypeNames(type).some(name => findType(project, name)?.type.isSealed);
  const parameter = type.bound && (type.bound === 'Object' ? '<T>' : `<T extends ${type.bound}>`);
  return join(
    type.annotation,
    type.access,
    outer && isClass && type.isStatic && 'static',
    isClass && type.isAbstract && 'abstract',
    isFinal && 'final',
    permitted.length > 0 && 'sealed',
    isOpen && hasSealedParent && 'non-sealed',
    type.kind,
    type.name + parameter + (type.kind === 'record' ? `(${list(type.components)})` : ''),
    type.superclass && `extends ${type.superclass}`,
    type.interfaces.length > 0 &&
      `${type.kind === 'interface' ? 'extends' : 'implements'} ${type.interfaces.join(', ')}`,
    permitted.length > 0 && `permits ${permitted.join(', ')}`,
    '{',
    type.kind === 'enum' && `${type.constants.join(', ')};`,
  );
}

function simplifyHeader(project: Project, placed: Placed, isLastResort: boolean): void {
  const { type } = placed;
  if (type.annotation) type.annotation = '';
  else if (type.isSealed) type.isSealed = false;
  else if (type.interfaces.length > 0) type.interfaces.pop();
  else if (type.superclass) type.superclass = '';
  else if (type.components.length > 0) type.components.pop();
  else if (isLastResort) removeType(project, placed);
}

function typeLines(project: Project, type: Type, indent: string): Line[] {
  const placed = allTypes(project).find(candidate => candidate.type === type) as Placed;
  return [
    { text: indent + headerText(project, placed), simplify: last => simplifyHeader(project, placed, last) },
    ...type.members.flatMap(member =>
      member.is === 'type'
        ? typeLines(project, member, `${indent}  `)
        : { text: `${indent}  ${memberText(member, type)}`, simplify: () => remove(type.members, member) },
    ),
    { text: `${indent}}` },
  ];
}

function shorten(text: string, { imports, package: own }: SourceFile): string {
  return text.replace(
    /(?<![\w.])((?:[a-z]\.)+)([A-Z]\w*)(\.\w+)?/g,
    (whole, home: string, name: string, member?: string) => {
      const imported = (...forms: string[]): boolean => forms.some(form => imports.includes(form));
      if (member && member !== '.class' && imported(`static ${home}${name}.*`, `static ${home}${name}${member}`)) {
        return member.slice(1);
      }
      return home === `${own}.` || imported(`${home}*`, home + name) ? name + (member ?? '') : whole;
    },
  );
}

export function fileLines(project: Project, file: SourceFile): Line[] {
  return [
    { text: `package ${file.package};`, simplify: () => remove(project.files, file) },
    ...file.imports.map(name => ({ text: `import ${name};`, simplify: () => remove(file.imports, name) })),
    ...file.types
      .flatMap(type => typeLines(project, type, ''))
      .map(line => ({ ...line, text: shorten(line.text, file) })),
  ];
}

export function pathOf(file: SourceFile): string {
  return `${file.package === LIBRARY ? 'lib' : 'src'}/${file.package.replaceAll('.', '/')}/${file.name}.java`;
}

export function render(project: Project): Revision {
  const textOf = (file: SourceFile): string =>
    fileLines(project, file)
      .map(({ text }) => `${text}\n`)
      .join('');
  return { args: [...project.args], files: new Map(project.files.map(file => [pathOf(file), textOf(file)])) };
}
