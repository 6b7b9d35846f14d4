// The other end is driver/updatepackage/Driver.java.

export const RECORDER_PLUGIN = '-Xplugin:UpdatePackageRecorder';
export const OBSERVER = 'updatepackage.ObservedProcessor';
export const OPTION_CLAIMER = 'updatepackage.OptionClaimer';
export const STOP_AFTER_DECLARATIONS = ['-XDshould-stop.ifNoError=PROCESS', '-XDshould-stop.ifError=PROCESS'];
export const EVENT_MARK = '\u0001update-package ';

export interface DriverRequest {
  /** The file to write the result to. */
  readonly result: string;
  readonly argument: readonly string[];
  readonly lookups?: boolean;
  /** Whether the source level is 8 or lower. */
  readonly 'java-8'?: boolean;
  /** A class path to hold the declarations against, should the compile fail. */
  readonly 'old-classes'?: string | false;
  /** The arguments make javac stop after the declarations, which are then held against the old classes in any case. */
  readonly survey?: boolean;
  /** The processors behind each observer, where they are loaded from, and those that get javac's own environment. */
  readonly processor?: readonly string[];
  readonly 'processor-path'?: readonly string[];
  readonly unwrapped?: readonly string[];
}

/** A source that javac read: one that it was given, found on a path, or got from a processor. */
export interface RecordedUnit {
  readonly file: string;
  readonly packageName: string;
  readonly classes: readonly string[];
  readonly lookups: string;
  /** False when javac passed over a part of it, which the lookups then lack. */
  readonly isScanned: boolean;
  /** Digests of the parameters of constructors, and of methods. One ends in ! if a parameter is final. */
  readonly parameters: readonly [string, string];
}

export interface ObservedProcessor {
  readonly name: string;
  readonly options: readonly string[];
  /** The files with an annotation that it was called for. */
  readonly origins: readonly string[];
  readonly heritableOrigins: readonly string[];
  /** The canonical names of the types that it looked up by name. */
  readonly askedTypes: readonly string[];
  /** It listed all the sources, though it supports only some annotations. */
  readonly readsRoots: boolean;
  readonly created: readonly { readonly file: string; readonly origins: readonly string[] }[];
}

export interface DriverResult {
  readonly exitCode: number;
  readonly messages: readonly string[];
  readonly printed: string;
  /** Absent when javac stopped before it loaded the recorder. */
  readonly recording?: {
    readonly stage: 'parse' | 'enter' | 'analyse';
    readonly units: readonly RecordedUnit[];
    /** Some of the messages would not be there without the recorder. */
    readonly hasProvokedMessages: boolean;
    readonly trouble?: string;
  };
  readonly processing: {
    readonly processors: readonly ObservedProcessor[];
    readonly loaded: readonly string[];
    readonly resources: readonly string[];
  };
  /** After a failure or a survey: every declared class, with the facets that differ from its old class file. */
  readonly outlineChanges?: Readonly<Record<string, readonly string[]>>;
}

export function encodeRequest(id: number, request: DriverRequest): string {
  const fields: Record<string, string | boolean | readonly string[]> = { id: String(id), ...request };
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    (value === false ? [] : [value].flat()).map(item => `${key} ${encodeURIComponent(item)}\n`),
  );
  return `${lines.join('')}\n`;
}
