// Flags for Maven's own JVM. They change only its speed, and pay for what a first build costs us.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { filesUnder } from '../base/files.js';
import { type Environment, findJdk } from '../javac/jdk.js';
import { hugePageFlags, LESS_INLINING, NO_OPTIMISING, QUICK_COMPILER_ONLY, shortJobBytes } from '../javac/tuning.js';
import { mavenConfig } from './config.js';
import { isMostlyElsewhere } from './timing.js';

/** Maven and its JIT keep this many busy. */
const CORES_OF_MAVEN = 2;
/** Methods are compiled sooner too. The JDK may yet change, so every one must know these. */
const FOR_SHORT_BUILDS = [
  ...QUICK_COMPILER_ONLY,
  '-XX:Tier0InvokeNotifyFreqLog=5',
  '-XX:Tier3InvocationThreshold=60',
  '-XX:Tier3MinInvocationThreshold=30',
  '-XX:Tier3CompileThreshold=600',
];
/** Eight times the JVM's own thresholds for optimising a method, which still lets hot code through. */
const FOR_LONG_BUILDS = [
  ...LESS_INLINING,
  '-XX:Tier4InvocationThreshold=40000',
  '-XX:Tier4MinInvocationThreshold=4800',
  '-XX:Tier4CompileThreshold=120000',
];
const FOR_JIT = [FOR_SHORT_BUILDS, FOR_LONG_BUILDS];
/** What a byte of source costs to compile, in bytes of Java. The last are the grammars of parser generators. */
const WEIGHTS: readonly (readonly [RegExp, number])[] = [
  [/\.java$/, 1],
  [/\.(kt|scala|groovy)$/, 8],
  [/\.(jjt?|g4?|j?flex|cup)$/, 100],
];
const NO_SOURCES = /^(target|node_modules)$/;
const MOST_FILES_TO_WEIGH = 20_000;
const SHAPES_SPEED = /Tier|Compil|Inlin|JVMCI|-Xint|(Huge|Large)Pages/;
const MOST_MS_TO_ASK = 5000;

/** Without the optimising compiler, Maven needs one core less. */
export function hasSpareCore(flags: readonly string[], cores = os.availableParallelism()): boolean {
  return cores > CORES_OF_MAVEN - Number(flags.includes(NO_OPTIMISING));
}

export function hasJitFlags(flags: readonly string[]): boolean {
  return FOR_JIT.some(ours => ours.every(flag => flags.includes(flag)));
}

/** None where the user has tuned the JVM, or where it does not take them in silence. */
export function flagsForMaven(root: string, env: Environment, cores?: number): string[] {
  const given = [env.MAVEN_OPTS, env.JAVA_TOOL_OPTIONS, env.JDK_JAVA_OPTIONS, env._JAVA_OPTIONS];
  if (SHAPES_SPEED.test([mavenConfig(root, 'jvm.config'), ...given].join(' '))) return [];
  const flags = [
    ...hugePageFlags(),
    ...(hasSpareCore([], cores) ? [] : isShort(root) ? FOR_SHORT_BUILDS : FOR_LONG_BUILDS),
  ];
  return flags.length > 0 && isTakenInSilence(flags, root, env) ? flags : [];
}

/** Leaves the JIT alone where the last build mostly did other things than compile. */
export function suitedToLastBuild(flags: readonly string[], stateDir: string): readonly string[] {
  return isMostlyElsewhere(stateDir) ? flags.filter(flag => !FOR_JIT.flat().includes(flag)) : flags;
}

function isShort(root: string): boolean {
  let [files, bytes] = [0, 0];
  try {
    for (const { name, realPath } of filesUnder(root, folder => !NO_SOURCES.test(folder))) {
      const weight = WEIGHTS.find(([pattern]) => pattern.test(name))?.[1];
      if (weight) bytes += weight * fs.statSync(realPath).size;
      if (++files > MOST_FILES_TO_WEIGH || bytes >= shortJobBytes(CORES_OF_MAVEN)) return false;
    }
    return true;
  } catch {
    return false; // A folder that cannot be read may hold anything.
  }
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
