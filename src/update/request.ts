import type { Environment } from '../javac/jdk.js';
import type { JvmSettings } from '../javac/jvm-settings.js';
import type { Options } from '../javac/options.js';
import type { Driver } from '../javac/protocol.js';
import type { PackagePattern } from '../staleness/package-scope.js';
import type { Trait } from '../state/model.js';

/** Every source below the roots, or exactly these files. */
export type Selection =
  | { readonly kind: 'roots'; readonly roots: readonly string[]; readonly packages: readonly PackagePattern[] }
  | { readonly kind: 'files'; readonly files: readonly string[] };

export interface RoundProgress {
  readonly round: number;
  readonly done: number;
  readonly total: number;
}

/**
 * A build tool that calls us. It removes old outputs itself, and its list of sources is final. So whatever is in the
 * output folders is an input, even in the place and with the bytes of an output. Where we cannot do the job, `HandBack`
 * is thrown, while without a tool plain javac does it.
 */
export interface BuildTool {
  /** Every output gets the time that javac would give it, even if its bytes are right already. */
  readonly datesAllOutputs: boolean;
  /** Matches the paths of the jars that every build packs again. */
  readonly repackedJars: RegExp;
  /** The folders of a project that are no packages. */
  readonly buildFolders: readonly string[];
  /** How its users say that their sources are in UTF-8. */
  readonly encodingExample: string;
}

/** Only the caller's own compiler will do. The message completes "because". */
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
  /** Why plain javac is to do it all, if it is. It completes "because". */
  readonly whyOff?: string | undefined;
  /** Whether the state folder lasts on this machine, so that an archive of javac's classes is worth making there. */
  readonly keepsClassData?: boolean;
  readonly tool?: BuildTool;
  readonly traits?: readonly Trait[];
  /** Those of the caller's JVM, if javac runs as a part of it. */
  readonly systemProperties?: Readonly<Record<string, string>> | undefined;
  /** Gives a driver that the caller minds, in place of a JVM of the run's own. */
  readonly driver?: (settings: JvmSettings) => Driver;
  readonly onProgress?: (progress: RoundProgress) => void;
  readonly onWait?: () => void;
}
