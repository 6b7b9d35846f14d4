import type { Diagnostic, Wordings } from '../base/diagnostic.js';

/** The folders that javac writes to: -d, -s and -h. */
export const OUTPUT_ROOTS = ['classes', 'generated', 'headers'] as const;
export type OutputRoot = (typeof OUTPUT_ROOTS)[number];

export interface OutputPlace {
  readonly root: OutputRoot;
  /** Below the root, with slashes. */
  readonly path: string;
}

export interface Output extends OutputPlace {
  readonly bytes: Buffer;
}

export function keyOf({ root, path }: OutputPlace): string {
  return `${root}/${path}`;
}

/** A message of a compile that succeeded. */
export interface Warning extends Diagnostic {
  /** Its place among the messages of the last full compile. */
  readonly rank?: number | undefined;
  /** Given before the annotation processors were done, and so given again whenever they run. */
  readonly isEarly?: true;
  /** For a closing note on several files: sources among which two give cause for it. */
  readonly witnesses?: readonly string[] | undefined;
}

/** The key of the record that holds what processors wrote besides sources. */
export const PROCESSOR_FILES = '(generated)';

/** The key of a generated source's record, among whose outputs is the source itself. */
export function generatedKey({ path }: OutputPlace): string {
  return `${PROCESSOR_FILES}/${path}`;
}

export function isGenerated(key: string): boolean {
  return key === PROCESSOR_FILES || key.startsWith(`${PROCESSOR_FILES}/`);
}

export type Digests = Readonly<Record<string, string>>;

/** How much of a source is noted, for the code in javac that can see more of it than its classes show. */
export type Sight =
  | { readonly kind: 'none' }
  /** A digest of the source without its bodies, for a copier, a rewriter or a checker. */
  | { readonly kind: 'declarations'; readonly declarations: string }
  /** For processors, also one without its fields and methods, and the types of its annotations in their order. */
  | {
      readonly kind: 'members';
      readonly declarations: string;
      readonly typeDeclarations: string;
      readonly annotations: readonly string[];
    }
  /** For processors that may rewrite trees, a digest of its tree as they left it. */
  | { readonly kind: 'tree'; readonly declarations: string; readonly tree: string };

/** What a run for other packages found out about a source, and left for the run that wants it. */
export type Standing =
  | { readonly kind: 'settled' }
  | { readonly kind: 'deferred'; readonly cause: string }
  /** Deleted, though its outputs are still there. They belong to no class any more. */
  | { readonly kind: 'gone' };

/** A source as it was last compiled. */
export interface SourceRecord {
  /** Of the source's bytes. Undefined when it must be compiled again whatever they are. */
  readonly digest: string | undefined;
  readonly standing: Standing;
  readonly packageName: string;
  readonly outputs: readonly Output[];
  /** Text, kept as bytes because most runs never read it. */
  readonly lookups: Buffer;
  readonly warnings: readonly Warning[];
  /** Digests of the parameter names and flags of its constructors, and of its methods. */
  readonly parameters: readonly [string, string];
  readonly sight: Sight;
  /** By class and facet, a digest of what a checker can see. Empty without one. */
  readonly checked: Readonly<Record<string, Digests>>;
  /** A rewriter may add members to it. */
  readonly isRewritten: boolean;
  /** Its native header, or what a rewriter adds to it, may depend on all that its declarations lead to. */
  readonly isCopier: boolean;
}

/** Of a source that nothing is known of, and that must be compiled. */
export const BLANK_RECORD: SourceRecord = {
  digest: undefined,
  standing: { kind: 'settled' },
  packageName: '',
  outputs: [],
  lookups: Buffer.of(),
  warnings: [],
  parameters: ['', ''],
  sight: { kind: 'none' },
  checked: {},
  isRewritten: false,
  isCopier: false,
};

export function isGone(record: SourceRecord | undefined): boolean {
  return record?.standing.kind === 'gone';
}

export function declarationsIn(record: SourceRecord | undefined): string | undefined {
  return !record || record.sight.kind === 'none' ? undefined : record.sight.declarations;
}

export function outputsOf(records: ReadonlyMap<string, SourceRecord> | undefined): Output[] {
  return [...(records?.values() ?? [])].flatMap(record => record.outputs);
}

/** What decides javac's verdict or words besides the JDK and the options. It is stored among those, as a label. */
export type Trait = 'tool-api' | 'in-maven' | `${'language' | 'charset' | 'locale' | 'gradle'} ${string}`;

export interface JavacSetup {
  readonly jdk: { readonly version: string; readonly digest: string };
  /** Values are present only in the digests, because they may be secrets. */
  readonly options: readonly { readonly label: string; readonly digest: string }[];
}

export interface ClassSnapshot {
  readonly digest: string;
  readonly facets: Readonly<Record<string, string>>;
}

/** What the sources saw of the class path. */
export interface Snapshot {
  /** While it holds, so does all the rest. Absent if nothing was seen. */
  readonly quickDigest?: string;
  /** Each package that was searched, with a digest of its classes' names that is empty if it had none. */
  readonly packages: readonly (readonly [string, string])[];
  readonly classes: readonly (readonly [string, ClassSnapshot])[];
}

/** Digests of the things outside the sources that any source may depend on. */
export const GLOBAL_INPUTS = [
  'layout',
  // These three are the parts of the layout, and are kept where there are modules. Each module has a line in the second.
  'platform',
  'modules',
  'moduleVersions',
  // A line for each piece of foreign code that takes part in compiling every source, and for its settings.
  'addOns',
  'fileNames',
  'libraries',
  'stack',
  // Never compared to decide anything. They have a line for each library and each part of the platform, so that a reason can name the one that changed.
  'entries',
  'platformEntries',
  // With an obstacle, one of these two is kept: all that is on the search paths, or only the classes and sources. The
  // second is also kept where a check may have looked at any class.
  'paths',
  'code',
] as const;
export type GlobalInputs = Readonly<Partial<Record<(typeof GLOBAL_INPUTS)[number], string>>>;

/** Among the variables that were read, it stands for any. */
export const ALL_VARIABLES = '*';

/** What processors or plugins were seen to read besides the program. */
export interface OutsideReads {
  readonly properties: readonly string[];
  readonly variables: readonly string[];
  readonly files: readonly string[];
  /** Why they must run every time. It completes "because". */
  readonly unbounded?: string;
}

export interface PluginReads extends OutsideReads {
  /** What a checker asked javac for all the sources, in the form of a source's lookups. */
  readonly lookups: string;
}

/** How much of the declarations the processors can have seen. */
export type View =
  /** None of them wanted the annotations that there are, so none was called. */
  | { readonly kind: 'nothing' }
  /** Of the members, those of these classes, inherited ones included, and those with these annotations. */
  | { readonly kind: 'some-members'; readonly classes: readonly string[]; readonly annotations: readonly string[] }
  | { readonly kind: 'all-members' };

/** What the annotation processors were seen to read when they last ran, besides the declarations of the sources. */
export interface ProcessorReads extends OutsideReads {
  /** The processors that javac called. */
  readonly ran: readonly string[];
  /** Asked of their class loader, if that is the class path's: resources, and packages, which end in a slash. */
  readonly loaded: readonly string[];
  /** Asked of the Filer. */
  readonly resources: readonly string[];
  /** The sources of which any edit may matter. */
  readonly bodies: readonly string[];
  /** The class files that javac had read when they were done, and the packages that it had listed. */
  readonly classes: readonly string[];
  readonly packages: readonly string[];
  readonly view: View;
  /** Then they may read and rewrite any tree. */
  readonly usesInternals: boolean;
  /** The resources in the output folder that they rewrote. */
  readonly merged: readonly string[];
}

/** With digests of each kind of thing that was read. */
export type ProcessorRun = ProcessorReads & { readonly digests: Digests };
export type PluginRun = PluginReads & { readonly digests: Digests };

/** A part of a state that only a run with the same secrets can read. */
export interface Sealed {
  /** A digest of each of those, by its id. */
  readonly secrets: Digests;
  /** In base64. */
  readonly content: string;
}

/** Why any change at all means a full compile. */
export interface Obstacle {
  readonly kind: 'processor' | 'plugin' | 'option' | 'implicit-source' | 'jdk-package' | 'plain-javac';
  readonly name: string;
  readonly detail?: string;
}

export const FOUND_WRONG: Obstacle = { kind: 'plain-javac', name: 'a verification found a difference' };

export interface State {
  readonly toolchain: JavacSetup;
  readonly surroundings: GlobalInputs;
  readonly snapshot: Snapshot;
  readonly processorRun?: ProcessorRun | undefined;
  readonly pluginRun?: PluginRun | undefined;
  /** Only in the stored form, where it stands for parts of the other fields. */
  readonly sealed?: readonly Sealed[] | undefined;
  /** A partial compile may have left the warnings in another order than a full one would. */
  readonly isOrderUnsure?: true;
  readonly obstacle?: Obstacle;
  /** Those that belong to no source. */
  readonly warnings: readonly Warning[];
  /** Kept where a source has a warning, for the notes on those beyond javac's cap. */
  readonly wordings?: Wordings;
  /** Milliseconds in each phase of the last full compile. */
  readonly fullCompileTimes: Readonly<Record<string, number>>;
  /** By path from the working directory, with slashes, or by the key of something generated. */
  readonly sources: ReadonlyMap<string, SourceRecord>;
}
