import path from 'node:path';
import { UserError } from '../base/errors.js';
import { readIfPresent } from '../base/files.js';

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f' };

/** Splits text as javac splits an argument file. */
export function splitArguments(text: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote = '';
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    const endsLine = character === '\n' || character === '\r';
    if (endsLine || (quote === '' && ' \t\f'.includes(character))) {
      if (word !== undefined) words.push(word);
      word = undefined;
      quote = '';
    } else if (character === '#' && word === undefined) {
      while (at + 1 < text.length && !'\r\n'.includes(text.charAt(at + 1))) at++;
    } else if ((character === '"' || character === "'") && (quote === '' || quote === character)) {
      quote = quote === '' ? character : '';
      word ??= '';
    } else if (character === '\\' && quote !== '') {
      const escaped = text.charAt(++at);
      if (escaped === '\n' || escaped === '\r') while (/[ \t\f\r\n]/.test(text.charAt(at + 1))) at++;
      else word = (word ?? '') + (ESCAPES[escaped] ?? escaped);
    } else {
      word = (word ?? '') + character;
    }
  }
  return word === undefined ? words : [...words, word];
}

export function joinArguments(words: readonly string[]): string {
  const quoted = (word: string): string =>
    word.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  return words.map(word => `"${quoted(word)}"\n`).join('');
}

export function expandArgumentFiles(
  words: readonly string[],
  cwd: string,
  decode: (bytes: Buffer) => string,
): string[] {
  return words.flatMap(word => {
    if (!word.startsWith('@') || word.length === 1) return [word];
    if (word.startsWith('@@')) return [word.slice(1)];
    const content = readIfPresent(path.resolve(cwd, word.slice(1)));
    if (!content) throw new UserError(`The argument file ${word.slice(1)} does not exist. Check its path.`);
    return splitArguments(decode(content));
  });
}
