import type { ExpectedWork } from '../javac/cds/training-run.js';
import type { Environment } from '../javac/jdk.js';
import type { JvmSettings } from '../javac/jvm.js';
import type { Options } from '../javac/options.js';
import type { Driver } from '../javac/protocol.js';
import type { PackagePattern } from '../staleness/package-scope.js';

/** Every source below the roots, or exactly these files. */
export type Selection =
  | { readonly kind: 'roots'; readonly roots: readonly string[]; readonly packages: readonly PackagePattern[] }
  | { readonly kind: 'files'; readonly files: readonly string[] };

export interface RoundProgress {
  readonly round: number;
  readonly done: number;
  readonly total: number;
}

export type DriverSource = (settings: JvmSettings, expected: ExpectedWork) => Driver;

/** A build tool that calls us. It minds the output folder itself, and has its own compiler to fall back on. */
export interface BuildTool {
  /** What decides javac's verdict or words besides the JDK and the options, as phrases for the user. */
  readonly traits: readonly string[];
  /** Those of its own JVM, if javac runs as a part of it. */
  readonly systemProperties?: Readonly<Record<string, string>>;
}

/** Only the build tool's own compiler will do. The message completes "because". */
export class HandBack extends Error {}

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
  readonly buildTool?: BuildTool;
  /** Gives a driver that the caller minds, in place of a JVM of the run's own. */
  readonly driver?: DriverSource;
  readonly onProgress?: (progress: RoundProgress) => void;
  readonly onWait?: () => void;
}
