import { sortedUnique } from '../base/collections.js';
import { digest } from '../base/digest.js';
import { fieldNamesIn, headOf, isBareCall, isHeader, methodIn, showsAllItHolds } from './heads.js';
import { isComment, isWord, startsType, tokenize } from './tokens.js';

/** The source without its method bodies and layout, as the tokens of each import, class head and member. */
function piecesOf(source: string): string[][] {
  const pieces: string[][] = [[]];
  /** What the member being read has shown so far. */
  let member = { isType: false, hasValue: false };
  let parentheses = 0;
  let valueBraces = 0;
  let bodyBraces = 0;
  let [earlier, previous] = ['', ''];
  for (const token of tokenize(source)) {
    if (bodyBraces > 0) {
      bodyBraces += Number(token === '{') - Number(token === '}');
      continue;
    }
    pieces.at(-1)?.push(token);
    if (isComment(token)) continue;
    parentheses += Number(token === '(') - Number(token === ')');
    if (parentheses === 0) {
      const opensValue = member.hasValue || previous === 'default';
      if (token === '{' && opensValue) valueBraces++;
      else if (token === '}' && valueBraces > 0) valueBraces--;
      else if (token === '=') member.hasValue = true;
      else if (earlier !== '.' && (startsType(previous, token) || (previous === 'module' && isWord(token))))
        member.isType = true;
      else if (valueBraces === 0 && '{};'.includes(token)) {
        if (token === '{' && !member.isType) bodyBraces = 1;
        member = { isType: false, hasValue: false };
        pieces.push([]);
      }
    }
    [earlier, previous] = [previous, token];
  }
  return pieces;
}

/** The one name that an import brings, if this is such a one. */
function importedBy(piece: readonly string[]): string | undefined {
  const name = piece.at(-2);
  return piece[0] === 'import' && piece[1] !== 'module' && isWord(name) ? name : undefined;
}

/** A class that only bodies use may be imported or not. */
function joined(pieces: readonly string[][]): string {
  const named = new Set<string>();
  for (const piece of pieces) if (importedBy(piece) === undefined) for (const token of piece) named.add(token);
  // javac may fail on a static import from a class that is yet to be generated.
  const matters = (piece: string[]): boolean => piece[1] === 'static' || named.has(importedBy(piece) ?? piece[0] ?? '');
  return pieces
    .filter(matters)
    .map(piece => piece.join(' '))
    .join(' ');
}

export interface DeclarationDigests {
  /** Of all that an annotation processor can see. */
  readonly declarations: string;
  /** Of what is left without the fields and methods. */
  readonly typeDeclarations: string;
}

export function declarationDigests(source: string): DeclarationDigests {
  const pieces = piecesOf(source);
  return { declarations: digest(joined(pieces)), typeDeclarations: digest(joined(withoutMembers(pieces))) };
}

/** The names in their annotations stay, since javac may fail on a constant that is yet to be generated. */
function withoutMembers(pieces: string[][]): string[][] {
  const heads = pieces.map(headOf);
  if (heads.some(showsAllItHolds)) return pieces;
  const fields = heads.map(fieldNamesIn);
  const hasEnum = heads.some(({ tokens }) => tokens.includes('enum'));
  const isMethod = heads.map(head => methodIn(head) !== undefined || (!hasEnum && isBareCall(head)));
  const without = (isLeftOut: (at: number) => boolean): string[][] => {
    const names = sortedUnique(heads.flatMap((head, at) => (isLeftOut(at) ? head.namesInAnnotations : [])));
    return [...pieces.filter((_, at) => !isLeftOut(at)), ...names.map(name => ['@', ...name.split('.')])];
  };
  const rest = without(at => isMethod[at] || fields[at] !== undefined);
  // A method cannot change what another declaration means, but a field can, as a constant or by hiding one.
  const fieldNames = new Set(fields.flat());
  const namesField = rest.some(piece => !isHeader(piece) && piece.some(token => fieldNames.has(token)));
  return namesField ? without(at => isMethod[at] === true) : rest;
}
