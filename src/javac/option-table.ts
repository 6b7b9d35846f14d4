/** What an option means to an incremental compile. One that is not listed may mean anything. */
export type OptionRole =
  /** Changes the verdict or the bytes, in the same way for every file. Its value is no secret. */
  | 'setting'
  /** A setting whose value may be a secret. */
  | 'private'
  /** A search path, judged by what is on it. ClassPath must open each of these, or its changes go unnoticed. */
  | 'path'
  /** A folder to write to. */
  | 'destination'
  /** Changes only how much is printed. */
  | 'display'
  /** Known, but its effect on a partial compile is not. */
  | 'opaque'
  /** Asks for something other than class files. */
  | 'query';

interface OptionKind {
  readonly name: string;
  readonly role: OptionRole;
}

/** Each line is one option with its other spellings. */
const WITH_VALUE: Partial<Record<OptionRole, string[]>> = {
  setting: [
    '--release',
    '-source --source',
    '-target --target',
    '-encoding',
    '-processor',
    '-profile',
    '--add-modules',
    '--add-exports',
    '--add-opens',
    '--add-reads',
    '--limit-modules',
    '--module-version',
    '--default-module-for-created-files',
    '--doclint-format',
  ],
  path: [
    '-cp -classpath --class-path',
    '-sourcepath --source-path',
    '-processorpath --processor-path',
    '--processor-module-path',
    '--module-path -p',
    '--patch-module',
    '--upgrade-module-path',
    '--system',
    '-bootclasspath --boot-class-path',
    '-extdirs',
    '-endorseddirs',
    '--module-source-path',
  ],
  destination: ['-d', '-s', '-h'],
  display: ['-Xmaxerrs', '-Xmaxwarns'],
  opaque: ['--module -m', '--multi-release'],
  query: ['-Xstdout'],
};

const WITHOUT_VALUE: readonly (readonly [RegExp, OptionRole])[] = [
  [/^(-g(:.*)?|-O|-nowarn|-deprecation|-parameters|--enable-preview|-Werror(:.*)?|-Xlint(:.*)?)$/, 'setting'],
  [/^(-Xdoclint([:/].*)?|-Xdiags:.*|-Xpkginfo:.*|-implicit:.*|-Xprefer:newer|-proc:(none|full))$/, 'setting'],
  [/^(-XDstringConcat(=.*)?|-XDignore\.symbol\.file(=.*)?|-XDcompilePolicy=.*|-XDuseUnsharedTable(=.*)?)$/, 'setting'],
  [/^((-XD|--)should-?[sS]top[.:=]?(Policy)?[iI]fError=.*|-XDaddTypeAnnotationsToSymbol(=.*)?)$/, 'setting'],
  [/^-XDenableSunApiLintControl$/, 'setting'],
  [/^(-A|-Xplugin:)/, 'private'],
  [/^-verbose$/, 'display'],
  [/^(-version|-fullversion|--full-version|-help|-\?|-X|--help-extra|--help-lint|-Xprint)$/, 'query'],
];

/** Paths that are written without a space before them. */
export const JOINED_PATH = /^(-Xbootclasspath(?:\/[ap])?:|-Djava\.(?:ext|endorsed)\.dirs=)(.*)$/s;

const BY_SPELLING = new Map<string, OptionKind>(
  Object.entries(WITH_VALUE).flatMap(([role, lines]) =>
    lines.flatMap(line => {
      const spellings = line.split(' ');
      return spellings.map(spelling => [spelling, { name: spellings[0] ?? '', role: role as OptionRole }] as const);
    }),
  ),
);

export function optionWithValue(spelling: string): OptionKind | undefined {
  return BY_SPELLING.get(spelling);
}

export function roleOfFlag(flag: string): OptionRole {
  return WITHOUT_VALUE.find(([pattern]) => pattern.test(flag))?.[1] ?? 'opaque';
}
