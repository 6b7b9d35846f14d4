import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { digest } from '../base/digest.js';
import { EXIT, UserError } from '../base/errors.js';
import { readIfPresent, realPath, statIfPresent } from '../base/files.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Jdk {
  readonly home: string;
  readonly javac: string;
  readonly java: string;
  readonly version: string;
  /** 8, 17, 25. */
  readonly feature: number;
  /** Of the vendor and the exact build, and of nothing that depends on where it is installed. */
  readonly digest: string;
}

const REMEDY = 'Install a JDK and point JAVA_HOME at it; in a workflow, run actions/setup-java before this step.';

function tool(folder: string, name: string): string {
  return path.join(folder, process.platform === 'win32' ? `${name}.exe` : name);
}

function exists(file: string): boolean {
  return statIfPresent(file)?.isFile() ?? false;
}

/** The JDK that was named, else the one in JAVA_HOME, else the one on PATH. Starts no JVM where it has a release file. */
export function findJdk(env: Environment, cwd: string, named?: string): Jdk {
  const home = named ?? (env.JAVA_HOME?.trim() || undefined);
  if (home === undefined) return describe(javacOnPath(env), env);
  const bin = path.resolve(cwd, home, 'bin');
  if (exists(tool(bin, 'javac'))) return describe(tool(bin, 'javac'), env);
  const fault = exists(tool(bin, 'java')) ? 'is a JRE: it has bin/java but no bin/javac' : 'has no bin/javac';
  throw new UserError(`${named ? 'java-home' : 'JAVA_HOME'} is ${home}, which ${fault}. ${REMEDY}`, EXIT.system);
}

export function findOnPath(name: string, env: Environment): string | undefined {
  const folders = (env.PATH ?? env.Path ?? '').split(path.delimiter).filter(folder => folder !== '');
  return folders.map(folder => path.resolve(tool(folder, name))).find(exists);
}

function javacOnPath(env: Environment): string {
  const javac = findOnPath('javac', env);
  if (javac) return realPath(javac);
  const found = findOnPath('java', env) ? 'only a JRE, with no javac' : 'no javac';
  throw new UserError(`No JDK was found: JAVA_HOME is not set, and PATH has ${found}. ${REMEDY}`, EXIT.system);
}

function describe(javac: string, env: Environment): Jdk {
  const home = path.dirname(path.dirname(javac));
  const release = readIfPresent(path.join(home, 'release'))?.toString() ?? '';
  const version = /^JAVA_VERSION="?([^"\r\n]+)/m.exec(release)?.[1];
  return version === undefined ? askJavac(javac, env) : jdk(home, javac, version, release);
}

/** Behind a version manager's shim or the macOS stub, only javac knows which JDK it is. */
function askJavac(javac: string, env: Environment): Jdk {
  const answer = spawnSync(javac, ['-J-XshowSettings:properties', '-version'], { env, encoding: 'utf8' });
  const text = answer.error ? answer.error.message : answer.stdout + answer.stderr;
  const property = (name: string): string | undefined => new RegExp(`^ +${name} = (.*?)\r?$`, 'm').exec(text)?.[1];
  const version = property('java.version') ?? /^javac (\S+)/m.exec(text)?.[1];
  if (answer.status !== 0 || version === undefined) {
    throw new UserError(`${javac} does not run: ${text.trim().split('\n')[0] ?? ''}. ${REMEDY}`, EXIT.system);
  }
  const home = property('java.home')?.replace(/[\\/]jre$/, '') ?? path.dirname(path.dirname(javac));
  return jdk(home, javac, version, [version, property('java.vendor'), property('java.runtime.version')].join());
}

function jdk(home: string, javac: string, version: string, identity: string): Jdk {
  const java = tool(path.join(home, 'bin'), 'java');
  return { home, javac, java, version, feature: featureOf(version), digest: digest(identity) };
}

export function featureOf(version: string): number {
  return parseInt(version.replace(/^1\.(?=\d)/, ''));
}
