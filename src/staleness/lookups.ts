import { remember } from '../base/collections.js';
import type { SourceRecord } from '../state/model.js';

/** Before a method's name: it is called with a lambda or a method reference. */
export const METHOD_WITH_FUNCTION = '^';

/** A class in this source, or an intersection, with supertypes outside the JDK. */
export interface Subtype {
  readonly name: string;
  readonly isPublic: boolean;
  readonly supertypes: string;
  /** The names of its own methods and of those that it gets from the JDK. A star stands for any name. */
  readonly methods: readonly string[];
}

/**
 * The questions that javac asked while it compiled a source. The driver writes them as lines of words;
 * each field's comment starts with the form of its lines. A line `m class word…` also stands for the line
 * `word class` if the word is one of the tags in LISTS, so that a class is spelled only once.
 */
export interface Lookups {
  /** `t class…`: is there such a class, and what is its header? */
  readonly headers: string[];
  /** `m class key…`: which members of this name does it declare or inherit? */
  readonly members: { readonly type: string; readonly keys: readonly string[] }[];
  /** `s package,… name…`: has one of these a class of that name? The unnamed package is /, and * is any. */
  readonly searches: { readonly packages: readonly string[]; readonly names: readonly string[] }[];
  /** `f class…`: which method would a lambda implement? */
  readonly functions: string[];
  /** `a class…`: what are all its members? */
  readonly everything: string[];
  /** `e class…`: which constants does this enum have? */
  readonly enums: string[];
  /** `p package…`: does it exist? */
  readonly packages: string[];
  /** `i class +|- supertype,… method…`, with + for public: do the inherited methods fit together? */
  readonly subtypes: Subtype[];
  /** `k class.field class.field…`: the first constant is computed from the others. */
  readonly constants: Map<string, readonly string[]>;
  /** `q class class…`: the first names a supertype through the others. */
  readonly qualifiers: Map<string, readonly string[]>;
  /** `d class…`: it or a field of it is named outside any body, where a copier can see it. */
  readonly declared: string[];
  /** `b class…`: a nested class, written with its binary name. */
  readonly spelledBinary: string[];
  /** `x class…`: a member is imported from it by name. */
  readonly staticImports: string[];
  /** `v class key…`: these of its own members, or with # its header, have a wildcard for a bounded type parameter. */
  readonly boundedWildcards: Map<string, readonly string[]>;
  /** `u class key…`: the same, where the bound has no type variable to fill in. */
  readonly plainlyBoundedWildcards: Map<string, readonly string[]>;
  /**
   * `w class…`: it uses something deprecated of this class, at a point so early that javac may miss the deprecation if it
   * has the class's source.
   */
  readonly deprecatedEarly: string[];
  /** `c class…`: a checker went through all its members. */
  readonly inspected: string[];
  /** `n class…`: it is named in an annotation of a declaration, where a checker can see it. */
  readonly inAnnotations: string[];
  /** `r class…`: a checker read the tree or the text of its source. A star stands for any. */
  readonly trees: string[];
  /** `l package…`: a checker listed its classes. */
  readonly listed: string[];
  /** `z call…`: by these, a checker may have looked at any declaration. */
  readonly unbounded: string[];
}

const LISTS = {
  t: 'headers',
  f: 'functions',
  a: 'everything',
  e: 'enums',
  p: 'packages',
  d: 'declared',
  b: 'spelledBinary',
  x: 'staticImports',
  w: 'deprecatedEarly',
  c: 'inspected',
  n: 'inAnnotations',
  r: 'trees',
  l: 'listed',
  z: 'unbounded',
} as const;

function isList(word: string): word is keyof typeof LISTS {
  return word.length === 1 && Object.hasOwn(LISTS, word);
}

/** Parsed on each call: keeping every source's would cost more memory than parsing costs time. */
export function lookupsOf(record: Pick<SourceRecord, 'lookups'>): Lookups {
  const lookups: Lookups = {
    headers: [],
    members: [],
    searches: [],
    functions: [],
    everything: [],
    enums: [],
    packages: [],
    subtypes: [],
    constants: new Map(),
    qualifiers: new Map(),
    declared: [],
    spelledBinary: [],
    staticImports: [],
    boundedWildcards: new Map(),
    plainlyBoundedWildcards: new Map(),
    deprecatedEarly: [],
    inspected: [],
    inAnnotations: [],
    trees: [],
    listed: [],
    unbounded: [],
  };
  for (const line of record.lookups.toString().split('\n')) {
    const words = line.split(' ');
    const [tag = '', first = ''] = words;
    if (tag === 'm') {
      const keys: string[] = [];
      for (const word of words.slice(2)) {
        if (isList(word)) lookups[LISTS[word]].push(first);
        else keys.push(word);
      }
      if (keys.length > 0) lookups.members.push({ type: first, keys });
    } else if (tag === 'k') lookups.constants.set(first, words.slice(2));
    else if (tag === 'q') lookups.qualifiers.set(first, words.slice(2));
    else if (tag === 'v') lookups.boundedWildcards.set(first, words.slice(2));
    else if (tag === 'u') lookups.plainlyBoundedWildcards.set(first, words.slice(2));
    else if (tag === 's') {
      lookups.searches.push({
        packages: first.split(',').map(name => (name === '/' ? '' : name)),
        names: words.slice(2),
      });
    } else if (tag === 'i') {
      lookups.subtypes.push({
        name: first,
        isPublic: words[2] === '+',
        supertypes: words[3] ?? '',
        methods: words.slice(4),
      });
    } else if (isList(tag)) lookups[LISTS[tag]].push(...words.slice(1));
  }
  return lookups;
}

/** Quicker than parsing them all. */
export function hasLine({ lookups }: Pick<SourceRecord, 'lookups'>, tag: string): boolean {
  return lookups.includes(`\n${tag} `) || lookups[0] === tag.charCodeAt(0);
}

export function classOfField(field: string): string {
  return field.slice(0, field.lastIndexOf('.'));
}

/** Of texts that have only `m` lines and lists. */
export function unitedLookups(texts: readonly string[]): string {
  const lines = new Map<string, Set<string>>();
  for (const words of texts.flatMap(text => text.match(/.+/g) ?? []).map(line => line.split(' '))) {
    const known = remember(lines, words.splice(0, words[0] === 'm' ? 2 : 1).join(' '), () => new Set<string>());
    for (const word of words) known.add(word);
  }
  return [...lines].map(([head, words]) => `${head} ${[...words].join(' ')}\n`).join('');
}
