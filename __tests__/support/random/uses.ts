/** Code that leans on another file. It accepts as much as it can, so an edit there changes bytes rather than fails. */
import { attempt } from './dice.js';
import { constructors, fields, findType, membersOf, methods, subtypes } from './model.js';
import type { Callable, Member, Placed, Type } from './model.js';
import { anyAnnotation, literal, neighbours, reference, type Site } from './vocabulary.js';

/** The type being used. The code has a variable `it` of that type. */
interface Subject extends Site {
  readonly target: Placed;
  readonly spelled: string;
  readonly members: readonly Member[];
}

/** Often narrower than the parameter, which leaves room for a better overload to appear. */
function argument(site: Site, parameter: string): string {
  const { dice, project } = site;
  const type = parameter.replace('...', '');
  if (['int', 'long', 'Integer', 'Number'].includes(type)) return '1';
  if (['String', 'CharSequence'].includes(type)) return '"s"';
  if (type === 'Object') return dice.pick(['1', '"s"', 'it']);
  if (literal(dice, type) !== 'null' || !findType(project, type)) return literal(dice, type);
  return dice.chance(0.2) ? 'null' : `(${dice.pick([type, ...subtypes(project, type).map(sub => sub.fullName)])}) null`;
}

function argumentsFor(site: Site, callable: Callable | undefined): string {
  return `(${(callable?.parameters ?? []).map(({ type }) => argument(site, type)).join(', ')})`;
}

function consume({ dice, project }: Site, expression: string, type: string): string {
  if (type === 'void') return `${expression};`;
  const forms = [`Object got = ${expression};`, `String got = "" + ${expression};`, `String.valueOf(${expression});`];
  return dice.pick(project.level >= 17 ? [...forms, `var got = ${expression};`] : forms);
}

/** Reads a field or calls a method, and often goes on into the result, whose type the file then never names. */
function access(site: Site, members: readonly Member[], receiver: (isStatic: boolean) => string): string {
  const member = site.dice.pick([...fields(members), ...methods(members)]);
  const expression =
    receiver(member.isStatic) + member.name + (member.is === 'field' ? '' : argumentsFor(site, member));
  const further = membersOf(site.project, member.type).filter(next => next.is !== 'use' && next.access === 'public');
  const chained = site.dice.chance(0.6) ? attempt(() => access(site, further, () => `${expression}.`)) : undefined;
  return chained ?? consume(site, expression, member.type);
}

function insist({ dice, target }: Subject, condition: (type: Type) => boolean): void {
  dice.pick([target.type].filter(condition));
}

function constant({ dice, members, target }: Subject, types: readonly string[]): string {
  const candidates = fields(members).filter(field => field.isStatic && field.isFinal && types.includes(field.type));
  return `${target.fullName}.${dice.pick(candidates).name}`;
}

function creation(subject: Subject): string {
  const { dice, target, spelled } = subject;
  const declared = target.type.kind === 'class' ? constructors(target.type.members) : [];
  return `new ${spelled}${argumentsFor(subject, declared.length > 0 ? dice.pick(declared) : undefined)}`;
}

function bodyOfSubclass(subject: Subject): string {
  const implemented = methods(subject.members)
    .filter(method => method.isAbstract)
    .map(({ type, name, parameters }) => {
      const list = parameters.map(parameter => `${parameter.type} ${parameter.name}`).join(', ');
      return `public ${type} ${name}(${list}) { throw new Error(); } `;
    });
  // Either the supertype or the enclosing class may supply the name, now or after an edit.
  const inScope = [...subject.members, ...membersOf(subject.project, subject.here.fullName)];
  return `{ ${implemented.join('')}void inner() throws Exception { ${access(subject, inScope, () => '')} } }`;
}

const isExtensible = (type: Type): boolean => ['class', 'interface'].includes(type.kind) && !type.isSealed;
const another = (site: Site): string => site.dice.pick(neighbours(site)).fullName;
const throughSubject = (s: Subject): string =>
  access(s, s.members, isStatic => (isStatic && s.dice.chance(0.8) ? `${s.target.fullName}.` : 'it.'));

const STATEMENTS: readonly (readonly [weight: number, write: (subject: Subject) => string])[] = [
  [12, throughSubject],
  [
    4,
    s => access(s, membersOf(s.project, (s.dice.chance(0.3) && s.here.outer?.fullName) || s.here.fullName), () => ''),
  ],
  [1, s => `java.util.concurrent.Callable<Object> later = () -> { ${throughSubject(s)} return null; };`],
  [1, s => `it.${s.dice.pick(fields(s.members).filter(field => !field.isFinal && field.type === 'int')).name}++;`],
  [2, s => `switch (0) { case ${constant(s, ['int', 'char'])}: break; case 5: }`],
  [1, s => `switch ("") { case ${constant(s, ['String'])}: }`],
  [2, s => `if (${constant(s, ['int', 'long', 'double'])} > 4) { ${throughSubject(s)} }`],
  [1, s => `Object got = ${s.dice.pick([`${s.target.fullName}.class`, `new ${s.target.fullName}[0]`])};`],
  [1, s => s.dice.pick([`Object got = (${another(s)}) it;`, `boolean got = it instanceof ${another(s)};`])],
  [1, s => `Object got = java.util.Arrays.asList(it, (${another(s)}) null);`],
  [1, s => `String got = (it == null ? it : (${another(s)}) null).toString();`],
  [1, s => `${s.dice.pick(s.target.type.interfaces)} got = it;`],
  [2, s => `Object got = (${s.target.fullName}.${s.dice.pick(s.members.filter(m => m.is === 'type')).name}) null;`],
  [
    2,
    s => {
      insist(s, type => type.kind === 'class' && !type.isAbstract);
      return `Object got = ${creation(s)};`;
    },
  ],
  [
    3,
    s => {
      insist(s, isExtensible);
      return `Object made = ${creation(s)} ${bodyOfSubclass(s)};`;
    },
  ],
  [
    1,
    s => {
      insist(s, isExtensible);
      return `class Local ${s.target.type.kind === 'class' ? 'extends' : 'implements'} ${s.spelled} ${bodyOfSubclass(s)}`;
    },
  ],
  [
    5,
    s => {
      insist(s, type => type.kind === 'interface' && !type.isSealed);
      const { parameters } = s.dice.pick(methods(s.members).filter(method => method.isAbstract));
      return `${s.spelled} got = (${parameters.map(({ name }) => name).join(', ')}) -> { throw new Error(); };`;
    },
  ],
  [
    2,
    s => {
      const method = s.dice.pick(methods(s.members).filter(({ parameters }) => parameters.length < 2));
      const [parameter] = method.parameters.map(({ type }) => type.replace(/^(int|long)$/, 'Integer'));
      const shape = parameter ? `java.util.function.Consumer<${parameter}>` : 'Runnable';
      return `${shape} got = ${method.isStatic ? s.target.fullName : 'it'}::${method.name};`;
    },
  ],
  [
    4,
    s => {
      const method = s.dice.pick(methods(s.members).filter(({ throws }) => throws));
      return `try { it.${method.name}${argumentsFor(s, method)}; } catch (${method.throws} | Error caught) { throw caught; }`;
    },
  ],
  [
    6,
    s => {
      insist(s, type => type.kind === 'enum');
      const labels = s.target.type.constants.map(name => name.replace(' {}', ''));
      if (s.project.level < 17 || s.dice.chance(0.5)) return `switch (it) { case ${s.dice.pick(labels)}: }`;
      return `int got = switch (it) { ${labels.map((label, index) => `case ${label} -> ${index};`).join(' ')} };`;
    },
  ],
  [
    8,
    s => {
      insist(s, type => type.isSealed && s.project.level >= 21);
      const cases = subtypes(s.project, s.target.fullName).map(({ fullName }) => `case ${fullName} sub -> 0;`);
      return `int got = switch (it) { ${cases.join(' ')} };`;
    },
  ],
  [
    6,
    s => {
      insist(s, type => type.kind === 'record');
      const { components } = s.target.type;
      if (s.project.level < 21) return consume(s, `it.${s.dice.pick(components).name}()`, '');
      const bindings = components.map(({ name }) => `var ${name}`).join(', ');
      return `if (it instanceof ${s.target.fullName}(${bindings})) { ${consume(s, s.dice.pick(components).name, '')} }`;
    },
  ],
  [
    8,
    s => {
      const loops = s.dice.pick(s.target.type.interfaces.filter(name => /^(Iterable|AutoCloseable)/.test(name)));
      return loops === 'AutoCloseable'
        ? `try (${s.spelled} open = it) { open.hashCode(); }`
        : 'for (Object got : it) {}';
    },
  ],
];

export function addUse(site: Site): void {
  const { dice, project, here } = site;
  if (here.type.kind === '@interface') return;
  attempt(() => {
    const target = dice.pick(neighbours(site));
    const spelled = reference(dice, target);
    const hidden = target.file.package === here.file.package ? ['private'] : ['private', 'protected', ''];
    const members = membersOf(project, spelled).filter(
      member => member.is !== 'use' && !hidden.includes(member.access),
    );
    const body = dice.weighted(STATEMENTS)({ ...site, target, spelled, members });
    const annotation = dice.chance(0.1) ? anyAnnotation(site) : '';
    here.type.members.push({ is: 'use', name: `use${dice.between(0, 99999)}`, annotation, subject: spelled, body });
  }, 20);
}
