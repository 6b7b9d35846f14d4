import { isComment, isWord, tokenize } from './tokens.js';

const TYPE_KEYWORDS = new Set(['class', 'interface', 'enum', 'record']);

/** What a source declares and spells, found without javac. */
export interface SourceSummary {
  readonly packageName: string;
  /** For module-info.java. */
  readonly moduleName: string | undefined;
  readonly topLevelNames: readonly string[];
  /** Each run of words joined by dots, with slashes for the dots: Name, a/b/Name/member, a/b/*. */
  readonly names: ReadonlySet<string>;
  readonly importsModules: boolean;
}

export function summarize(source: string): SourceSummary {
  const tokens = tokenize(source).filter(token => !isComment(token));
  const names = new Set<string>();
  const topLevelNames: string[] = [];
  let packageName = '';
  let moduleName: string | undefined;
  let importsModules = false;
  let depth = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token === '{' || token === '(') depth++;
    if (token === '}' || token === ')') depth--;
    if (!isWord(token)) continue;
    const before = tokens[at - 1] ?? '';
    const isAfterKeyword = depth === 0 && tokens[at - 2] !== '.';
    const isImported = tokens[at - 2] === 'import';
    let name = token;
    for (let next; tokens[at + 1] === '.' && ((next = tokens[at + 2]) === '*' || isWord(next)); at += 2) {
      name += `/${next}`;
    }
    names.add(name);
    if (!isAfterKeyword) continue;
    if (before === 'package') packageName = name;
    else if (before === 'module' && isImported) importsModules = true;
    else if (before === 'module') moduleName ??= name.replaceAll('/', '.');
    else if (TYPE_KEYWORDS.has(before)) topLevelNames.push(token);
  }
  return { packageName, moduleName, topLevelNames, names, importsModules };
}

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
