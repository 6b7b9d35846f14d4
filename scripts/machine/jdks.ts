import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { remember } from '../../src/base/collections.js';
import { onPath } from './programs.js';

export interface Jdk {
  readonly home: string;
  readonly feature: number;
}

const releases = new Map<string, string>();

function javacIn(home: string): string {
  return path.join(home, 'bin', process.platform === 'win32' ? 'javac.exe' : 'javac');
}

/** The text of its release file. Debian's JDK 8 has none. */
export function releaseOf(home: string): string {
  const file = path.join(home, 'release');
  const asked = (): string =>
    `JAVA_VERSION="${/\d\S*/.exec(spawnSync(javacIn(home), ['-version']).output.join(''))?.[0]}"\n`;
  return remember(releases, home, () => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : asked()));
}

function jdkAt(home: string): Jdk[] {
  const version = fs.existsSync(javacIn(home)) && /^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(releaseOf(home));
  return version ? [{ home: fs.realpathSync(home), feature: Number(version[1]) }] : [];
}

function homeOnPath(): string | undefined {
  const javac = onPath('javac');
  return javac && path.dirname(path.dirname(fs.realpathSync(javac)));
}

/** The JDK in JAVA_HOME, else on PATH. */
export function defaultJdk(): Jdk {
  const home = process.env.JAVA_HOME || homeOnPath();
  const [jdk] = home ? jdkAt(home) : [];
  if (!jdk) throw new Error('No JDK found. Set JAVA_HOME to one.');
  return jdk;
}

/** The default JDK first, then one of each other version that setup-java or the system installed. */
export function allJdks(): Jdk[] {
  const system = '/usr/lib/jvm';
  const homes = [
    ...Object.entries(process.env).flatMap(([name, home]) => (/^JAVA_HOME_\d+/.test(name) && home ? [home] : [])),
    ...(fs.existsSync(system) ? fs.readdirSync(system).map(name => path.join(system, name)) : []),
  ];
  const all = [defaultJdk(), ...homes.flatMap(jdkAt)];
  return all.filter((jdk, index) => all.findIndex(other => other.feature === jdk.feature) === index);
}

/** The default JDK first, then those on which every test can run. */
export function installedJdks(): Jdk[] {
  return allJdks().filter((jdk, index) => index === 0 || jdk.feature >= 17);
}
