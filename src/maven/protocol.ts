// What the extension in Maven's JVM tells the engine, as lines of JSON. The other end is extension/updatepackage.

export interface MavenJvm {
  readonly home: string;
  readonly cwd: string;
  readonly flags: readonly string[];
  readonly language: string;
}

export interface Fork {
  readonly executable: string;
  readonly maxmem: string | null;
  readonly meminitial: string | null;
  /** Those that start with -J go on the command line. */
  readonly customArguments: readonly (string | null)[];
  /** The text of the file that has all the others. */
  readonly argumentFile: string;
}

export interface JavacCall {
  /** Absolute, and in the order that Maven gives them. */
  readonly sources: readonly string[];
  /** With the sources, unless javax.tools is to be called. */
  readonly words: readonly string[];
  readonly charset: string | null;
  readonly avoidsToolApi: boolean;
  readonly fork?: Fork;
}

/** One compile that the compiler plugin has decided on. */
export interface CompileCall {
  readonly kind: 'compile';
  readonly call: string;
  readonly moduleDir: string;
  readonly goal: string;
  readonly execution: string;
  readonly outputDir: string;
  readonly compilerId: string;
  readonly failOnError: boolean;
  /** Without it, Maven names only the sources that are newer than their classes. */
  readonly useIncrementalCompilation: boolean;
  /** Those of Maven's command line. */
  readonly properties: Readonly<Record<string, string>>;
  readonly systemProperties: Readonly<Record<string, string>>;
  /** The main and test source folders of all the build's modules. */
  readonly reactorRoots: readonly (string | null)[];
  /** Absent for any other compiler. */
  readonly javac?: JavacCall;
}

export type FromMaven =
  | { readonly kind: 'hello'; readonly jvm: MavenJvm }
  | CompileCall
  | { readonly kind: 'answer'; readonly id: string; readonly event: string };
