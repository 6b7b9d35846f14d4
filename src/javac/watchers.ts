// Tools that learn of the sources by watching javac. Shown only the stale ones, they would miss the rest and not say so.
import { ancestorNames, runningNames } from '../base/processes.js';
import { type Environment, findOnPath } from './jdk.js';
import type { Options } from './options.js';

const WATCHERS: Readonly<Record<string, (env: Environment, options: Options) => unknown>> = {
  CodeQL: env => env.CODEQL_EXTRACTOR_JAVA_TRAP_DIR,
  Coverity: env => env.COVERITY_OUTPUT,
  Fortify: env => isAtWork(['sourceanalyzer'], env),
  Infer: env => env.INFER_CWD ?? ancestorNames().includes('infer'),
  Klocwork: env => isAtWork(['kwinject', 'kwant', 'kwmaven', 'kwgradle', 'kwgradlew', 'kwwrap'], env),
  Kythe: env => env.KYTHE_OUTPUT_DIRECTORY ?? env.KYTHE_OUTPUT_FILE,
  SemanticDB: (_, options) => options.has(/^-Xplugin:\s*semanticdb/),
};

/** A daemon does not descend from the program that it builds for, and not every system tells what runs. */
function isAtWork(programs: readonly string[], env: Environment): boolean {
  const isAmong = (names: readonly string[] | undefined): boolean =>
    names?.some(name => programs.includes(name)) ?? true;
  return isAmong(ancestorNames()) || (programs.some(name => findOnPath(name, env)) && isAmong(runningNames()));
}

/** Why javac must compile every source with nothing of ours in between, if it must. It completes "because". */
export function whyWatched(env: Environment, options: Options): string | undefined {
  const [name] = Object.entries(WATCHERS).find(([, isWatching]) => isWatching(env, options)) ?? [];
  return name && `${name} is watching javac, and must see every source`;
}

/** Link.java reads the same variable. */
export function isTurnedOff(env: Environment): boolean {
  return env.UPDATE_PACKAGE?.trim().toLowerCase() === 'off';
}
