// What a build tool's JVM tells the engine, as lines of JSON. The other end is java/host.

export interface HostJvm {
  readonly home: string;
  readonly cwd: string;
  readonly flags: readonly string[];
  readonly language: string;
  /** The ids of the processes that started it, where they are known and tell who asked for the build. */
  readonly ancestors?: readonly number[] | null;
}

/** One compile that the tool has decided on. Each host adds fields of its own. */
export interface CompileCall {
  readonly kind: 'compile';
  readonly call: string;
  readonly moduleDir: string;
  readonly outputDir: string;
  readonly failOnError: boolean;
  /** Absolute, and in the order that the tool gives them. Absent for a compiler other than javac. */
  readonly sources?: readonly string[];
}

export type FromHost =
  | { readonly kind: 'hello'; readonly jvm: HostJvm }
  | CompileCall
  /** Whether the compile with this title is to run, should the tool have its result already. */
  | { readonly kind: 'offer'; readonly call: string; readonly title: string }
  | { readonly kind: 'answer'; readonly id: string; readonly event: string };
