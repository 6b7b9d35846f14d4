// The seam. A host is a build tool that calls us, and this is all that the rest needs to know of one.
import type { Environment } from '../javac/jdk.js';
import type { Options } from '../javac/options.js';
import type { ToolApiCall } from '../javac/protocol.js';
import type { Trait } from '../state/model.js';
import type { BuildTool } from '../update/request.js';
import type { CompileCall, HostJvm } from './protocol.js';
import type { Session } from './session.js';

/** How the plain build tool would run javac for one call. All paths in it are absolute. */
export interface Invocation {
  readonly javaHome: string;
  readonly options: Options;
  readonly files: readonly string[];
  /** The tool may have left out the sources whose classes are there. */
  readonly mayListOnlyStale?: boolean;
  readonly traits: readonly Trait[];
  /** Those that processors see, unless javac is a process of its own. */
  readonly systemProperties?: Readonly<Record<string, string>>;
  /** The annotation processors, if the tool finds them by itself and hands them to javac. */
  readonly processors?: readonly string[];
  /** Absent if the tool calls javac's command line. */
  readonly toolApi?: ToolApiCall;
  /** Absent if javac runs in the tool's own JVM. */
  readonly fork?: Fork;
}

/** A JVM of ours stands in for this one. */
export interface Fork {
  readonly cwd: string;
  /** Besides those among the options. They have no bearing on the state. */
  readonly flags?: readonly string[];
  /** Only processors and plugins can see these. */
  readonly properties?: readonly string[];
  /** The tool itself uses one JVM for many compiles, so processors cannot expect one of their own. */
  readonly isReused?: boolean;
}

/** What the later steps of a job get. */
export interface JobHook {
  readonly variables: Readonly<Record<string, string>>;
  /** What `unhookJob` needs to know, as JSON. */
  readonly trace: unknown;
}

export interface Host<Call extends CompileCall = CompileCall> {
  /** As the input build-tool has it. It also names the host's folders in src/ and dist/. */
  readonly name: string;
  readonly title: string;
  /** Matches the file name of a command that starts it. */
  readonly command: RegExp;
  /** One of these marks a project of its kind. */
  readonly buildFiles: readonly string[];
  /** The likely causes, if it never called us. */
  readonly whyNeverCalled: string;
  readonly tool: BuildTool;

  /** Makes the later commands of a job call this session. */
  hookJob(session: Session, env: Environment): JobHook;
  /** Takes away what that put outside the session's folder. Returns a warning, if the job's later steps spoilt it. */
  unhookJob(trace: unknown, env: Environment): string | undefined;
  /** Makes one command call this session. */
  hookCommand(session: Session, env: Environment, words: readonly string[]): { words: string[]; env: Environment };

  /** What tells this compile from the module's others, such as the tests', and how people know it. */
  nameOf(call: Call): { readonly key: readonly string[]; readonly title: string };
  /** Throws `HandBack` for a compile that only the tool's own compiler can do. */
  invocationOf(call: Call, jvm: HostJvm, env: Environment): Invocation;
}
