import { isComment, isWord, startsType } from './tokens.js';

/** One declaration, up to its body. */
export interface Head {
  /** Without comments and annotations. The @ of @interface stays. */
  readonly tokens: readonly string[];
  /** With their dots: the annotations' own, and those in their arguments. */
  readonly namesInAnnotations: readonly string[];
}

export function headOf(piece: readonly string[]): Head {
  const code = piece.filter(token => !isComment(token));
  const [tokens, namesInAnnotations]: [string[], string[]] = [[], []];
  let at = 0;
  const takeName = (): void => {
    const start = at++;
    while (code[at] === '.' && isWord(code[at + 1])) at += 2;
    namesInAnnotations.push(code.slice(start, at).join(''));
  };
  while (at < code.length) {
    const token = code[at++] as string;
    if (token !== '@' || code[at] === 'interface') {
      tokens.push(token);
      continue;
    }
    takeName();
    for (let depth = 0; at < code.length && (depth > 0 || code[at] === '(');) {
      const namesElement = code[at + 1] === '=' && code[at + 2] !== '=';
      if (isWord(code[at]) && !namesElement) takeName();
      else depth += Number(code[at] === '(') - Number(code[at++] === ')');
    }
  }
  return { tokens, namesInAnnotations };
}

/** For a method, or a constructor with a modifier. */
export function methodIn({ tokens }: Head): { readonly before: string; readonly name: string } | undefined {
  const lead = tokens.slice(0, Math.max(0, tokens.indexOf('(')));
  const [before = '', name] = lead.slice(-2);
  const isOther = lead.some((token, at) => token === '=' || startsType(token, tokens[at + 1]));
  return !isOther && isWord(name) && (isWord(before) || before === '>' || before === ']')
    ? { before, name }
    : undefined;
}

/** A constructor without a modifier, or an enum constant with arguments. */
export function isBareCall({ tokens }: Head): boolean {
  return isWord(tokens[0]) && tokens[1] === '(';
}

/** For a declaration of fields: their names, and perhaps other words. */
export function fieldNamesIn({ tokens }: Head): string[] | undefined {
  const lead = tokens.slice(0, tokens.indexOf('='));
  const isEnumConstant = !isWord(tokens[0]) || tokens[1] === ',' || tokens[1] === ';';
  const isOther = isHeader(tokens) || lead.some((token, at) => token === '(' || startsType(token, tokens[at + 1]));
  if (tokens.at(-1) !== ';' || isEnumConstant || isOther) return undefined;
  const declarators = tokens.slice(lead.lastIndexOf('>') + 1);
  return declarators.filter((token, at) => isWord(token) && /^[=,;[]$/.test(declarators[at + 1] ?? ''));
}

/** An import, or a package without annotations. */
export function isHeader(piece: readonly string[]): boolean {
  return /^(import|package)$/.test(piece.find(token => !isComment(token)) ?? '');
}

/** A module, or an annotation type, whose members show wherever it is used. */
export function showsAllItHolds({ tokens }: Head): boolean {
  return tokens.includes('@') || tokens[Number(tokens[0] === 'open')] === 'module';
}
