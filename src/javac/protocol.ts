// The other end is java/driver/updatepackage/javac/Compilation.java.
import fs from 'node:fs';
import type { Wordings } from '../base/diagnostic.js';
import type { DriverMessage } from './diagnostics.js';

/** How a build tool calls javac through javax.tools. */
export interface ToolApiCall {
  readonly 'tool-api': true;
  /** Of the file manager. */
  readonly charset: string | false;
  /** Whether the messages are to be worded as the command line prints them. */
  readonly prints?: boolean;
  /** Whether to ask for its Elements before it starts. On JDK 8, messages then have the full names of classes. */
  readonly 'early-elements'?: boolean;
  /** The class that puts the tool's wrappers around javac, and in a JVM of ours the jars to load it from. */
  readonly harness?: string;
  readonly 'harness-path'?: readonly string[];
}

export interface DriverRequest extends Partial<ToolApiCall> {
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
  /** Sources that javac need only read, each if a generated file's digest and any tree's digest are these. */
  readonly known?: readonly string[];
  readonly 'known-as'?: readonly string[];
  /** The processors to load, and from where. */
  readonly processor?: readonly string[];
  readonly 'processor-path'?: readonly string[];
  /** Others are left out, so no option or annotation is to be called unclaimed. */
  readonly claims?: boolean;
  /** Whether to follow what they read. */
  readonly watches?: boolean;
  /** Patterns: calls to report, those after which trees may be rewritten, and the classes to leave as they are. */
  readonly 'watched-calls'?: string;
  readonly 'blinding-calls'?: string;
  readonly 'trusted-classes'?: string;
  /** Present if plugins are to be watched: a pattern of the watched calls that matter when they make them. */
  readonly 'plugin-calls'?: string;
  /** For a checker, beside the patterns of processors/questions.ts. Each is explained there or in known.ts. */
  readonly 'answered-calls'?: string;
  readonly 'cache-class'?: string;
  readonly 'check-class'?: string;
  readonly 'known-classes'?: string;
  /** The key of a note that javac is to give when processing starts. */
  readonly note?: string | false;
  /** The keys of the messages whose texts are wanted, should javac have anything to say. */
  readonly wording?: readonly string[];
}

/** A source that javac read: one that it was given, found on a path, or got from a processor. */
export interface RecordedUnit {
  readonly file: string;
  readonly packageName: string;
  /** javac only read it. */
  readonly isSkipped: boolean;
  readonly treeDigest: string;
  readonly classes: readonly string[];
  readonly lookups: string;
  /** False when javac passed over a part of it, which the lookups then lack. */
  readonly isScanned: boolean;
  /** Digests of the parameters of constructors, and of methods. One ends in ! if a parameter is final. */
  readonly parameters: readonly [string, string];
  /** On its classes and all that they declare. Null without processors that must see all sources. */
  readonly annotations: readonly string[] | null;
  /** By class and facet, a digest of what a checker can see. Null without one. */
  readonly declarations: Readonly<Record<string, Readonly<Record<string, string>>>> | null;
}

export interface ObservedProcessor {
  readonly name: string;
  readonly hasRun: boolean;
  readonly milliseconds: number;
  /** It has javac call it again when classes are analysed or written. */
  readonly addsListener: boolean;
}

export interface Heard {
  /**
   * Each as the processor or class that made it, owner.name, and then the arguments that name something: URIs, or words
   * after "text:" or "class:".
   */
  readonly calls: readonly (readonly string[])[];
  readonly cwd: string;
}

export interface PluginObservation extends Heard {
  /** Those that outlive the check of one source, in a checker's classes that are not known. */
  readonly fields: readonly { readonly name: string; readonly type: string; readonly isFinal: boolean }[];
}

/** A closing note that is about several files, such as the one with the word "unchecked" in its key. */
export interface NoteOnSeveral {
  readonly word: string;
  readonly first: string;
  /** The source that javac was working on when another gave cause. Null before it had begun with any. */
  readonly second: string | null;
}

/** What the driver saw of the processors. state/model.ts explains the fields that are stored. */
export interface Observation extends Heard {
  readonly processors: readonly ObservedProcessor[];
  readonly loaded: readonly string[];
  readonly classes: readonly string[];
  readonly packages: readonly string[];
  readonly usesInternals: boolean;
}

export interface DriverResult {
  readonly exitCode: number;
  /** The exception that javac threw. */
  readonly crash?: string;
  readonly messages: readonly DriverMessage[];
  readonly printed: string;
  readonly wordings?: Wordings;
  /** Absent when javac stopped before it loaded the recorder. */
  readonly recording?: {
    readonly reached: 'parse' | 'enter' | 'analyse';
    /** How many of the messages came before the processors were done. */
    readonly messagesOfProcessing: number;
    readonly units: readonly RecordedUnit[];
    /** Some of the messages would not be there without the recorder. */
    readonly hasProvokedMessages: boolean;
    readonly trouble?: string;
    readonly notesOnSeveral: readonly NoteOnSeveral[];
    /** What a checker asked for all the sources. */
    readonly sharedLookups?: string;
  };
  readonly processing?: Observation | null;
  readonly plugins?: PluginObservation | null;
  /** After a failure: every declared class, with the facets that differ from its old class file. */
  readonly declaredChanges?: Readonly<Record<string, readonly string[]>>;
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
