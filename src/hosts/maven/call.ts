// What PlexusCompiler.java adds to a call.
import type { CompileCall } from '../protocol.js';

export interface ForkedJavac {
  readonly executable: string;
  readonly maxmem: string | null;
  readonly meminitial: string | null;
  /** Those that start with -J go on the command line. */
  readonly customArguments: readonly (string | null)[];
  /** The text of the file that has all the others. */
  readonly argumentFile: string;
}

export interface JavacCall {
  /** With the sources, unless javax.tools is to be called. */
  readonly words: readonly string[];
  readonly charset: string | null;
  readonly avoidsToolApi: boolean;
  readonly fork?: ForkedJavac;
}

export interface MavenCall extends CompileCall {
  readonly goal: string;
  readonly execution: string;
  readonly compilerId: string;
  /** Without it, Maven names only the sources that are newer than their classes. */
  readonly useIncrementalCompilation: boolean;
  /** Those of Maven's command line. */
  readonly properties: Readonly<Record<string, string>>;
  readonly systemProperties: Readonly<Record<string, string>>;
  /** Absent for any other compiler. */
  readonly javac?: JavacCall;
}
