import type { Environment } from '../javac/jdk.js';
import type { Jvm, JvmSettings } from '../javac/jvm.js';
import type { Options } from '../javac/options.js';
import type { Repertoire } from '../javac/rehearsal.js';
import type { PackagePattern } from '../staleness/package-scope.js';

/** Every source below the roots, or exactly these files. */
export type Selection =
  | { readonly kind: 'roots'; readonly roots: readonly string[]; readonly packages: readonly PackagePattern[] }
  | { readonly kind: 'files'; readonly files: readonly string[] };

export interface Progress {
  readonly round: number;
  readonly done: number;
  readonly total: number;
}

export type SharedJvm = (settings: JvmSettings, repertoire: Repertoire, isFullCompile: boolean) => Jvm;

/** One run. Relative paths start from cwd, which need not be this process's. */
export interface Request {
  readonly cwd: string;
  readonly env: Environment;
  readonly javaHome?: string | undefined;
  /** With -d. */
  readonly options: Options;
  readonly selection: Selection;
  readonly stateDir: string;
  readonly driverJar: string;
  readonly jar?: string | undefined;
  readonly verify?: boolean;
  readonly dryRun?: boolean;
  /** A build tool calls us, and minds the other files in the output folder itself. */
  readonly isManaged?: boolean;
  /** Gives a JVM that outlives the run, in place of one of its own. */
  readonly sharedJvm?: SharedJvm;
  readonly onProgress?: (progress: Progress) => void;
  readonly onWait?: () => void;
}
