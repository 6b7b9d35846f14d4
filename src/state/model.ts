import type { Diagnostic, Severity } from '../base/diagnostic.js';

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

/** A message of a compile that succeeded. Without a severity, it is a warning. */
export interface Warning extends Omit<Diagnostic, 'severity'> {
  readonly severity?: Severity;
  /** Its place among the messages of the last full compile. */
  readonly rank?: number | undefined;
}

/** A source from which something is generated that may depend on all that its declarations lead to. */
export interface Origin {
  readonly processors: readonly string[];
  /** An aggregating processor reads it, so it is compiled only with all the others of which that is true. */
  readonly isAggregated: boolean;
  /** Its subclasses inherit an annotation that a processor looks for. */
  readonly isHeritable: boolean;
}

/** A source as it was last compiled. What processors generated from it counts as its own. */
export interface SourceRecord {
  readonly digest: string;
  readonly packageName: string;
  readonly outputs: readonly Output[];
  /** Text, kept as bytes because most runs never read it. */
  readonly lookups: Buffer;
  readonly warnings: readonly Warning[];
  /** Digests of the parameter names and flags of its constructors, and of its methods. */
  readonly parameters: readonly [string, string];
  readonly origin?: Origin;
  /** A digest of the source without its bodies. Kept where there are origins. */
  readonly declarations?: string;
  /** Why it is stale, when a run for other packages found out. */
  readonly pending?: string;
  /** Deleted, though a run for other packages left its outputs. They belong to no class any more. */
  readonly isGone?: true;
}

export function outputsOf(records: ReadonlyMap<string, SourceRecord> | undefined): Output[] {
  return [...(records?.values() ?? [])].flatMap(record => record.outputs);
}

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
  readonly quickDigest: string;
  /** Each package that was searched, with a digest of its classes' names that is empty if it had none. */
  readonly packages: readonly (readonly [string, string])[];
  readonly classes: readonly (readonly [string, ClassSnapshot])[];
}

/** Digests of the things outside the sources that any source may depend on. */
export const GLOBAL_INPUTS = ['layout', 'processors', 'resources', 'lombok', 'libraries', 'paths'] as const;
export type GlobalInputs = Readonly<Partial<Record<(typeof GLOBAL_INPUTS)[number], string>>>;

export interface Processing {
  readonly loaded: readonly string[];
  readonly resources: readonly string[];
  /** Classes outside the project, there or not, that they looked up by name. */
  readonly askedTypes: readonly string[];
  /** The processors work only in javac's own environment. */
  readonly needsOwnEnvironment: boolean;
}

/** Why any change at all means a full compile. */
export interface Obstacle {
  readonly kind:
    'processor' | 'plugin' | 'option' | 'implicit-source' | 'jdk-package' | 'plain-javac' | 'merged-resource';
  readonly name: string;
  readonly detail?: string;
}

export interface State {
  readonly toolchain: JavacSetup;
  readonly surroundings: GlobalInputs;
  readonly snapshot: Snapshot;
  readonly processing: Processing;
  readonly obstacle?: Obstacle;
  /** Those that belong to no source. */
  readonly warnings: readonly Warning[];
  /** Milliseconds in each phase of the last full compile. */
  readonly fullCompileTimes: Readonly<Record<string, number>>;
  /** By path from the working directory, with slashes. */
  readonly sources: ReadonlyMap<string, SourceRecord>;
}
