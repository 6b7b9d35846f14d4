// The calls by which a processor can learn more than the declarations. The driver reports those that were made.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { sortedUnique } from '../base/collections.js';
import { dotted, qualified } from '../base/names.js';
import { classifier } from '../base/text.js';
import type { Observation } from '../javac/protocol.js';
import { isMemberCall, MEMBER_CALLS } from './member-calls.js';

/** Each is matched against owner.name, as class files spell them. */
const KINDS = {
  property: 'java/lang/(System.getProperty|Boolean.getBoolean|Integer.getInteger|Long.getLong)',
  variable: 'java/lang/System.getenv',
  resource: 'javax/annotation/processing/Filer.getResource',
  lookup: 'javax/lang/model/util/Elements.get(All)?(Type|Package)Elements?',
  tree: 'com/sun/source/util/(Doc)?Trees.\\w+',
  loader: '[*]|java/\\w+/(Secure|URL)?ClassLoader.(<init>|newInstance)',
  anything: [
    'java/lang/(System.getProperties|ProcessBuilder.start\\w*|Runtime.exec)',
    'java/io/File.list\\w*|java/nio/file/Files.(list|walk\\w*|find|newDirectoryStream)',
    'javax/tools/ToolProvider.\\w+|javax/lang/model/element/ModuleElement.getEnclosedElements',
  ].join('|'),
} as const;

/** The others name files. These patterns go on into the descriptor. */
const ON_FILES = [
  'java/io/File.(exists|is(File|Directory)|length|can\\w+|lastModified|mkdirs?|delete\\w*|createNewFile|renameTo)\\(',
  'java/(io/(File(In|Out)putStream|File(Reader|Writer)|RandomAccessFile|Print\\w+)|util/(Formatter|\\w+/(Zip|Jar)File)).<init>\\(Ljava/lang/String;',
  '(?!java/io/File[.]|java/nio/file/Paths?[.])[^(]*\\([^)]*Ljava/(io/File|nio/file/Path);',
  'java/net/URL.(openStream|openConnection|getContent)\\(',
  'javax/tools/(Java)?FileObject.(openInputStream|openReader|getCharContent|getLastModified|delete)\\(',
  '(javax|org)/xml/[\\w/]*(.parse|(Input|Stream)Source.<init>)\\(Ljava/lang/String;',
];
/** The driver looks through these, at what they reach. */
const REFLECTIVE = 'java/lang/reflect/(Method.invoke|Constructor.newInstance|Field.[gs]et(Int|Long|Boolean)?)\\(';
const WRITES = /[wW]rite|Output|Print|Format|RandomAccess|Channel|[.](create|delete|mkdir|copy|move|rename|set)/;

const BY_NAME = [...Object.values(KINDS), ...MEMBER_CALLS];
export const WATCHED_CALLS = [...BY_NAME.map(calls => `(${calls})\\(`), ...ON_FILES, REFLECTIVE].join('|');
/** After one of these, code runs that is not watched. */
export const BLINDING_CALLS = KINDS.loader;

const kindOf = classifier(KINDS);

/** Files are absolute paths. */
export interface Touched {
  readonly properties: string[];
  readonly variables: string[];
  readonly resources: string[];
  /** Those in which a class was looked for by name. */
  readonly packages: string[];
  /** The sources whose trees were asked for. */
  readonly trees: string[];
  readonly filesRead: string[];
  readonly filesWritten: string[];
  /** Read through a URL. */
  readonly jars: string[];
  /** The calls that may have read anything. */
  readonly unbounded: string[];
}

export function touchedBy({ calls, cwd }: Observation): Touched {
  const touched: Touched = {
    properties: [],
    variables: [],
    resources: [],
    packages: [],
    trees: [],
    filesRead: [],
    filesWritten: [],
    jars: [],
    unbounded: [],
  };
  for (const [call = '', ...words] of calls) {
    const kind = kindOf(call);
    if (kind === undefined && isMemberCall(call)) continue;
    const texts = words.flatMap(word => /^text:(.*)/s.exec(word)?.[1] ?? []);
    const [name] = texts;
    const isUnknown = words.includes('unknown:') || (kind === 'variable' && name === undefined);
    if (isUnknown || kind === 'loader' || kind === 'anything') touched.unbounded.push(describeCall(call));
    else if (kind === 'property') touched.properties.push(name ?? '');
    else if (kind === 'variable') touched.variables.push(name ?? '');
    else if (kind === 'resource') touched.resources.push(resourceName(texts));
    else if (kind === 'lookup') touched.packages.push(...prefixesOf(name ?? ''));
    else if (kind === 'tree') touched.trees.push(...filesIn(words));
    else {
      const first = words[0]?.startsWith('text:') && /[.](<init>|parse)$/.test(call) ? texts.slice(0, 1) : [];
      const named = first.flatMap(text => (/^\w{2,}:/.test(text) ? filesIn([text]) : [path.resolve(cwd, text)]));
      touched[WRITES.test(call) ? 'filesWritten' : 'filesRead'].push(...named, ...filesIn(words));
      touched.jars.push(...filesIn(words.flatMap(word => /^jar:(.*?)!\//.exec(word)?.[1] ?? [])));
    }
  }
  return Object.fromEntries(
    Object.entries(touched).map(([name, items]) => [name, sortedUnique(items as string[])]),
  ) as unknown as Touched;
}

function describeCall(call: string): string {
  return call === '*' ? 'code that cannot be watched' : dotted(call.replace(/.*\//, '')).replace('.<init>', '');
}

/** From the Filer's arguments: a package, perhaps after a module, and a name. */
function resourceName([where = '', name = '']: readonly string[]): string {
  return qualified(where.replace(/.*\//, '').replaceAll('.', '/'), name);
}

/** Any of them may be the package, since the rest may name nested classes. */
function prefixesOf(name: string): string[] {
  const segments = name.split('.');
  return ['', ...segments.map((_, at) => segments.slice(0, at + 1).join('/'))];
}

function filesIn(words: readonly string[]): string[] {
  return words.flatMap(word => {
    try {
      return [path.resolve(fileURLToPath(word))];
    } catch {
      return []; // It is no file.
    }
  });
}
