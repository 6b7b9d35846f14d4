import { MalformedClassError } from './reader.js';

export interface ScannedSignature {
  /** Every class that it mentions. */
  readonly types: string[];
  readonly parameterCount: number;
  /** Whether a parameter is a type variable, or an array of one. */
  readonly takesTypeVariable: boolean;
}

/** Reads a descriptor, or the generic signature of a class, method or field. */
export function scanSignature(text: string): ScannedSignature {
  const types: string[] = [];
  let at = 0;

  function upTo(stops: string): string {
    const start = at;
    while (at < text.length && !stops.includes(text.charAt(at))) at++;
    if (at >= text.length) throw new MalformedClassError(`bad signature ${text}`);
    return text.slice(start, at);
  }

  function classType(): void {
    for (let name = upTo('<.;'); ; name += `$${upTo('<.;')}`) {
      types.push(name);
      if (text[at] === '<') {
        for (at++; text[at] !== '>';) anyType();
        at++;
      }
      if (text[at++] !== '.') return;
    }
  }

  function anyType(): string {
    while ('[+-^'.includes(text[at] ?? '?')) at++;
    const tag = text[at++];
    if (tag === undefined) throw new MalformedClassError(`bad signature ${text}`);
    if (tag === 'L') classType();
    if (tag === 'T') {
      upTo(';');
      at++;
    }
    return tag;
  }

  if (text.startsWith('<')) {
    for (at++; text[at] !== '>';) {
      upTo(':');
      while (text[at] === ':') if (text[++at] !== ':') anyType();
    }
    at++;
  }
  const parameters: string[] = [];
  if (text[at] === '(') {
    for (at++; text[at] !== ')';) parameters.push(anyType());
    at++;
  }
  while (at < text.length) anyType();
  return { types, parameterCount: parameters.length, takesTypeVariable: parameters.includes('T') };
}
