import { digest } from '../base/digest.js';
import { isComment, tokenize, TYPE_KEYWORDS } from './tokens.js';

/** The source without its method bodies and layout: all that an annotation processor can see of it. */
export function declarationsOf(source: string): string {
  const kept: string[] = [];
  /** What the member being read has shown so far. */
  let member = { isType: false, hasValue: false };
  let parentheses = 0;
  let valueBraces = 0;
  let bodyBraces = 0;
  let previous = '';
  for (const token of tokenize(source)) {
    if (bodyBraces > 0) {
      bodyBraces += Number(token === '{') - Number(token === '}');
      continue;
    }
    kept.push(token);
    if (isComment(token)) continue;
    parentheses += Number(token === '(') - Number(token === ')');
    if (parentheses === 0) {
      const opensValue = member.hasValue || previous === 'default';
      if (token === '{' && opensValue) valueBraces++;
      else if (token === '}' && valueBraces > 0) valueBraces--;
      else if (token === '=') member.hasValue = true;
      else if (previous !== '.' && (TYPE_KEYWORDS.has(token) || token === 'module')) member.isType = true;
      else if (valueBraces === 0 && '{};'.includes(token)) {
        if (token === '{' && !member.isType) bodyBraces = 1;
        member = { isType: false, hasValue: false };
      }
    }
    previous = token;
  }
  return kept.join(' ');
}

export function declarationsDigest(source: string): string {
  return digest(declarationsOf(source));
}
