/** Edits to the declarations of real code. They go by its layout, and many of them do not compile. */
import type { Dice } from '../../__tests__/support/random/dice.js';

type Edit = (line: string, dice: Dice) => string;

const TYPE = /^\s*((public|protected|private|static|final|abstract) )*(class|interface) \w+/;
const METHOD = /^\s*((public|protected|private|static|final|abstract|default|synchronized) )+[^=;(]*\w\(.*\).*[{;]\s*$/;
const FIELD = /^\s*((public|protected|private|static|final) )+[^(=]+ \w+( =.*)?;\s*$/;
const CONSTANT = /\bstatic final (int|long|char|boolean|String) \w+ = .*;\s*$/;
const ANY = new RegExp([TYPE, METHOD, FIELD].map(({ source }) => source).join('|'));
const OTHER_TYPES: readonly (readonly [string, string])[] = [
  ['int', 'long'],
  ['int', 'Integer'],
  ['boolean', 'Boolean'],
  ['String', 'CharSequence'],
  ['String', 'Object'],
  ['List', 'java.util.Collection'],
  ['void', 'Object'],
];

function toggle(line: string, word: string): string {
  if (new RegExp(`^[^(=]*\\b${word} `).test(line)) return line.replace(`${word} `, '');
  return line.replace(/^\s*/, indent => `${indent}${word} `);
}

function overload(line: string, dice: Dice): string {
  const name = /(\w+)\(/.exec(line)?.[1] ?? '';
  const parameters = dice.pick([
    'Object a',
    'long a',
    'String a',
    'Object... a',
    'Object a, Object b',
    'Runnable a',
    '',
  ]);
  const head = line.includes('static ') ? 'public static' : line.trimEnd().endsWith(';') ? 'default' : 'public';
  // After the line's own annotations would be in a body, so it is written where the class ends.
  return /^[A-Z]/.test(name) ? line : `${line}\0${head} <Z> Z ${name}(${parameters}) { return null; }`;
}

/** Each with the lines that it suits. */
const EDITS: Readonly<Record<string, readonly [RegExp, Edit]>> = {
  modifier: [ANY, (line, dice) => toggle(line, dice.pick(['final', 'static']))],
  abstract: [TYPE, line => toggle(line, 'abstract')],
  access: [ANY, (line, dice) => line.replace(/(public|protected|private) /, dice.pick(['', 'public ', 'protected ']))],
  deprecation: [ANY, line => toggle(line, '@Deprecated')],
  type: [
    ANY,
    (line, dice) =>
      dice
        .shuffled(OTHER_TYPES)
        .reduce((now, [from, to]) => (now === line ? now.replace(new RegExp(`\\b${from}\\b`), to) : now), line),
  ],
  bound: [
    /^[^=]*(class \w+|interface \w+|static |public )<[A-Z]\w*[,>]/,
    (line, dice) =>
      line.replace(
        /<[A-Z]\w*/,
        `$& extends ${dice.pick(['Object', 'Object & java.io.Serializable', 'Comparable<?>'])}`,
      ),
  ],
  wildcard: [
    METHOD,
    (line, dice) => line.replace(/(?<=\w<)(\? (extends|super) )?(?=\w)/, dice.pick(['', '? extends ', '? super '])),
  ],
  overload: [METHOD, overload],
  throws: [
    METHOD,
    (line, dice) => line.replace(/\)(\s*[{;]\s*)$/, `) throws ${dice.pick(['Exception', 'IllegalStateException'])}$1`),
  ],
  parameter: [METHOD, line => line.replace(/\((final )?(?=\w)/, (_, isFinal) => (isFinal ? '(' : '(final '))],
  constant: [
    CONSTANT,
    (line, dice) =>
      dice.pick([
        line.replace(/(?<== .*?)\d+/, digits => `${Number(digits) + 1}`).replace(/= "/, '= "x'),
        line.replace('final ', ''),
      ]),
  ],
  supertype: [
    TYPE,
    (line, dice) =>
      line.replace(
        /\s*\{\s*$/,
        `${/implements|interface .*extends/.test(line) ? ',' : line.includes('interface ') ? ' extends' : ' implements'} ${dice.pick(['Cloneable', 'java.io.Serializable', 'java.util.RandomAccess'])} {`,
      ),
  ],
};

/** Comments would only mislead the patterns. */
export function withoutComments(text: string): string {
  return text
    .replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\*[\s\S]*?\*\/|\/\/.*/g, token =>
      token.startsWith('/') ? '' : token,
    )
    .replaceAll('\r', '');
}

function appended(text: string, member: string): string {
  return text.replace(/\}\s*$/, () => `${member}\n}\n`);
}

/** Takes a member to the end of its class or of its superclass, or the file to another folder. */
function move(files: Map<string, string>, file: string, dice: Dice): void {
  const text = files.get(file) ?? '';
  const members =
    text.match(/^( {2}| {4}|\t)(@\w+\n\1)*(public|protected|static) [^\n]*(;|\{\n[\s\S]*?\n\1\})\n/gm) ?? [];
  if (members.length === 0 || dice.chance(0.15)) {
    files.delete(file);
    files.set(file.replace(/^src\//, 'src/moved/'), text);
    return;
  }
  const member = dice.pick(members);
  const superclass = /^[^(\n]*class [^\n]*? extends (\w+)/m.exec(text)?.[1];
  const above = [...files.keys()].find(other => other.endsWith(`/${superclass}.java`));
  const target = above !== undefined && dice.chance(0.6) ? above : file;
  files.set(file, text.replace(member, ''));
  files.set(target, appended(files.get(target) ?? '', member));
}

/** Changes the files in place, and says how. */
export function editOnce(files: Map<string, string>, dice: Dice): string {
  for (;;) {
    const [file, kind] = [dice.pick([...files.keys()]), dice.pick([...Object.keys(EDITS), 'move'])];
    if (file.endsWith('-info.java')) continue;
    const [suits, edit] = EDITS[kind] ?? [];
    if (!suits || !edit) {
      move(files, file, dice);
      return `${kind} in ${file}`;
    }
    const lines = (files.get(file) ?? '').split('\n');
    const places = [...lines.keys()].filter(at => suits.test(lines[at] ?? ''));
    const at = places.length > 0 ? dice.pick(places) : -1;
    const [changed = '', added] = at < 0 ? [] : edit(lines[at] ?? '', dice).split('\0');
    if (at < 0 || (changed === lines[at] && added === undefined)) continue;
    const text = lines.with(at, changed).join('\n');
    files.set(file, added === undefined ? text : appended(text, added));
    return `${kind} in ${file}:${at + 1}`;
  }
}
