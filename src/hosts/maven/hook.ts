// How Maven is told to load our core extension.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { UserError } from '../../base/errors.js';
import { filesUnder, isPlain } from '../../base/files.js';
import { jsonFrom } from '../../base/text.js';
import { type Environment, findJdk } from '../../javac/jdk.js';
import { encodeFields } from '../../javac/protocol.js';
import type { Host, JobHook } from '../host.js';
import { HOST_JAR, type Session } from '../session.js';
import { plainNameOf } from './plain-name.js';

const PROPERTY = 'maven.ext.class.path';
/** Maven's script splits its variables at spaces, Maven 4's evaluates them, and workflows paste them into scripts. */
const PLAIN_TO_SHELLS = /^[\w/:.~@%+-]*$/;
const NO_PROJECTS = /^(target|node_modules)$/;

/** With slashes, since a shell takes a backslash for an escape. Java accepts both on Windows. */
function pathValue(entries: readonly string[], system: path.PlatformPath): string {
  return entries.map(entry => entry.replaceAll(system.sep, '/')).join(system.delimiter);
}

/**
 * Every Maven reads MAVEN_OPTS. From 3.9 on, MAVEN_ARGS outlasts a step that sets its own MAVEN_OPTS. The user's entries
 * are left out if a shell would misread them, as it does the semicolon between two on Windows.
 */
export function jobVariables(
  theirs: readonly string[],
  ourJar: string,
  env: Environment,
  system = path,
): { value: string; variables: Record<string, string> } {
  const both = pathValue([...theirs, ourJar], system);
  const value = PLAIN_TO_SHELLS.test(both) ? both : pathValue([ourJar], system);
  const { MAVEN_OPTS = '', MAVEN_ARGS = '' } = env;
  const flag = `-D${PROPERTY}=`;
  // Develocity's setup-maven writes into the first definition that it finds, and can break it. The JVM takes the last.
  const flags = MAVEN_OPTS.includes(flag) ? [flag + value] : [flag + value, flag + value];
  return {
    value,
    variables: {
      MAVEN_OPTS: [MAVEN_OPTS, ...flags].join(' ').trimStart(),
      // PowerShell would split -Da.b=c at the dot.
      MAVEN_ARGS: `${MAVEN_ARGS} -D ${PROPERTY}=${value}`.trimStart(),
    },
  };
}

/**
 * Maven takes one path, so ours must hold the entries that it would load if started in this folder with these words.
 * Whatever is not known here, UsersExtensions.java loads when Maven starts.
 */
function usersExtensions({ hostJar }: Session, cwd: string, env: Environment, words: readonly string[] = []): string[] {
  const flags = ['-XX:TieredStopAtLevel=1', '-XX:-UsePerfData', '-cp', hostJar, 'updatepackage.maven.ExtensionPath'];
  // An agent in one of these is meant for the build's own JVMs.
  const plain = { ...env, JAVA_TOOL_OPTIONS: undefined, JDK_JAVA_OPTIONS: undefined, _JAVA_OPTIONS: undefined };
  const input = encodeFields({ word: words });
  const answer = jsonFrom(() => spawnSync(findJdk(env, cwd).java, flags, { cwd, env: plain, input }).stdout.toString());
  return (answer as { entries: string[] } | undefined)?.entries ?? [];
}

/** The user's entries, if they are the same for every project that a later step may build. */
function certainExtensions(session: Session, env: Environment): string[] {
  const { root } = session.settings;
  const theirs = usersExtensions(session, root, env);
  const files = theirs.length > 0 ? [...filesUnder(root, name => !NO_PROJECTS.test(name))] : [];
  const projects = new Set(files.flatMap(({ name }) => /^(.+)\/\.mvn\//.exec(name)?.[1] ?? []));
  const agrees = (project: string): boolean =>
    usersExtensions(session, path.join(root, project), env).join() === theirs.join();
  return [...projects].every(agrees) ? theirs : [];
}

/** The jar keeps its own name, by which we tell it from the user's. */
function ourJar({ dir }: Session): string {
  return path.join(plainNameOf(dir), HOST_JAR);
}

export function hookJob(session: Session, env: Environment): JobHook {
  const jar = ourJar(session);
  if (!isPlain(jar)) {
    throw new UserError(`MAVEN_OPTS cannot hold the path ${jar}. Set TMPDIR or TEMP to a folder with a plainer one.`);
  }
  const { value, variables } = jobVariables(certainExtensions(session, env), jar, env);
  session.tellLink({ 'extension-path': value });
  return { variables, trace: path.basename(path.dirname(jar)) };
}

/** The variables end with the job, so there is nothing to take away. */
export const unhookJob: Host['unhookJob'] = (trace, { MAVEN_OPTS = '', MAVEN_ARGS = '' }) =>
  (MAVEN_OPTS + MAVEN_ARGS).includes(String(trace))
    ? undefined
    : 'A later step replaced MAVEN_OPTS and MAVEN_ARGS, so Maven compiled by itself from then on. Append to them instead.';

export const hookCommand: Host['hookCommand'] = (session, env, words) => {
  const value = pathValue([...usersExtensions(session, session.settings.root, env, words), ourJar(session)], path);
  session.tellLink({ 'extension-path': value, word: words });
  return { words: [...words, `-D${PROPERTY}=${value}`], env };
};
