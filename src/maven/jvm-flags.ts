// Flags for Maven's own JVM. They change only its speed, and pay for what a first build costs us.
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { filesUnder } from '../base/files.js';
import { type Environment, findJdk } from '../javac/jdk.js';
import { hugePageFlags, LESS_INLINING } from '../javac/tuning.js';
import { mavenConfig } from './config.js';

/** Maven and its JIT keep this many busy. */
const CORES_OF_MAVEN = 2;
/** The JVM's own, for optimising a method. Raised, they still let hot code through, as Kotlin's compiler needs. */
const THRESHOLDS = { Invocation: 5000, MinInvocation: 600, Compile: 15_000 };
/** The shorter the build, the less code earns its optimising back. */
const RAISED_BY = { small: 30, large: 8 };
const MOST_FILES_OF_SMALL_PROJECT = 200;
const SHAPES_SPEED = /Tier|Compil|Inlin|JVMCI|-Xint|(Huge|Large)Pages/;
const MOST_MS_TO_ASK = 5000;

export function hasSpareCore(cores = os.availableParallelism()): boolean {
  return cores > CORES_OF_MAVEN;
}

/** None where the user has tuned the JVM, or where it does not take them in silence. */
export function flagsForMaven(root: string, env: Environment, cores?: number): string[] {
  const given = [env.MAVEN_OPTS, env.JAVA_TOOL_OPTIONS, env.JDK_JAVA_OPTIONS, env._JAVA_OPTIONS];
  if (SHAPES_SPEED.test([mavenConfig(root, 'jvm.config'), ...given].join(' '))) return [];
  const flags = [...hugePageFlags(), ...(hasSpareCore(cores) ? [] : [...LESS_INLINING, ...laterOptimising(root)])];
  return flags.length > 0 && isTakenInSilence(flags, root, env) ? flags : [];
}

function laterOptimising(root: string): string[] {
  const factor = isSmall(root) ? RAISED_BY.small : RAISED_BY.large;
  return Object.entries(THRESHOLDS).map(([name, calls]) => `-XX:Tier4${name}Threshold=${calls * factor}`);
}

function isSmall(root: string): boolean {
  try {
    const files = filesUnder(root, name => name !== 'target');
    for (let seen = 0; seen <= MOST_FILES_OF_SMALL_PROJECT; seen++) if (files.next().done) return true;
  } catch {
    // A folder that cannot be read may hold anything.
  }
  return false;
}

function isTakenInSilence(flags: readonly string[], root: string, env: Environment): boolean {
  try {
    // Without the user's own flags, which could start an agent.
    const options = { env: { SystemRoot: env.SystemRoot }, timeout: MOST_MS_TO_ASK, encoding: 'utf8' } as const;
    const { status, stdout, stderr } = spawnSync(findJdk(env, root).java, [...flags, '-version'], options);
    return status === 0 && !/warning/i.test(stdout + stderr);
  } catch {
    return false; // Maven says what is wrong with the JDK.
  }
}
