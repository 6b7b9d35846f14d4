// The other end is driver/updatepackage/Compilation.java.
import fs from 'node:fs';
import type { ToolMessage } from './diagnostics.js';

export interface DriverRequest {
  /** The file to write the result to. */
  readonly result: string;
  readonly option: readonly string[];
  readonly source: readonly string[];
  /** Whether to attach the recorder, and whether it is to note lookups. */
  readonly record?: boolean;
  readonly lookups?: boolean;
  /** Whether the source level is 8 or lower. */
  readonly 'java-8'?: boolean;
  /** A class path to hold the declarations against, should the compile fail. */
  readonly 'old-classes'?: string | false;
  /** The arguments make javac stop after the declarations, which are then held against the old classes in any case. */
  readonly 'declarations-only'?: boolean;
  /** The processors behind each observer, where they are loaded from, and those that get javac's own environment. */
  readonly processor?: readonly string[];
  readonly 'processor-path'?: readonly string[];
  readonly unwrapped?: readonly string[];
  /** No option is to be called unrecognized, though its processor is not woken. */
  readonly 'claims-options'?: boolean;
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
  /** As the command line prints them, or as javax.tools reports them. */
  readonly messages: readonly (string | ToolMessage)[];
  readonly printed: string;
  /** Absent when javac stopped before it loaded the recorder. */
  readonly recording?: {
    readonly reached: 'parse' | 'enter' | 'analyse';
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
  /** After a failure or a declaration check: every declared class, with the facets that differ from its old class file. */
  readonly outlineChanges?: Readonly<Record<string, readonly string[]>>;
}

/** Runs javac for us, in a JVM of ours or in a build tool's. */
export interface Driver {
  compile(request: DriverRequest, progress: (files: number) => void): Promise<DriverResult>;
}

/** The driver could not do the job, which says nothing about the sources. */
export class DriverError extends Error {}

export type Fields = Readonly<Record<string, string | number | boolean | readonly (string | number)[]>>;

/** As Request.java reads it. */
export function encodeFields(fields: Fields): string {
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    (value === false ? [] : [value].flat()).map(item => `${key} ${encodeURIComponent(item)}\n`),
  );
  return `${lines.join('')}\n`;
}

export function readResult({ result }: DriverRequest): DriverResult {
  return JSON.parse(fs.readFileSync(result, 'latin1')) as DriverResult;
}
