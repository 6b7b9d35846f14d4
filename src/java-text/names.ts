import { isComment, isWord, tokenize, TYPE_KEYWORDS } from './tokens.js';

/** What a source declares and spells, found without javac. */
export interface SourceNames {
  readonly packageName: string;
  /** For module-info.java. */
  readonly moduleName: string | undefined;
  readonly topLevelNames: readonly string[];
  /** Each run of words joined by dots, with slashes for the dots: Name, a/b/Name/member, a/b/*. */
  readonly names: ReadonlySet<string>;
  readonly importsModules: boolean;
}

export function scanNames(source: string): SourceNames {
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
