import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { downloads } from '../../scripts/machine/central.js';
import { install, mayInstall } from '../../scripts/machine/conda-forge.js';

export const NEWEST_GRADLE = '9.3.1';
export const WITHOUT_GRADLE = 'needs micromamba, or GRADLE_<major version> set to a launcher';

/** The launcher of that Gradle, from conda-forge. Undefined without micromamba. A later one can stand in for the newest. */
export function gradleOfVersion(version: string): string | undefined {
  const newer = version === NEWEST_GRADLE ? process.env.UPDATE_PACKAGE_NEWEST_GRADLE : undefined;
  const named = newer ?? process.env[`GRADLE_${parseInt(version)}`];
  if (named !== undefined || !mayInstall()) return named;
  return path.join(install('gradle', version, '--no-deps'), 'share', `gradle-${version}`, 'bin', 'gradle');
}

/** A user home that outlasts the run, with its downloads and compiled scripts. Each test file needs its own daemons. */
export function gradleHome(name: string, jvmFlags = '-Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1'): string {
  const home = path.join(downloads, `gradle-home-${name}`);
  fs.mkdirSync(home, { recursive: true });
  const settings = {
    console: 'plain',
    'daemon.idletimeout': 120_000,
    'java.installations.auto-detect': false,
    'java.installations.auto-download': false,
    ...(jvmFlags !== '' && { jvmargs: jvmFlags }),
  };
  const lines = Object.entries(settings).map(([key, value]) => `org.gradle.${key}=${value}\n`);
  fs.writeFileSync(path.join(home, 'gradle.properties'), lines.join(''));
  return home;
}

export function stopDaemons(gradle: string | undefined, home: string): void {
  if (gradle) spawnSync(gradle, ['--stop'], { env: { ...process.env, GRADLE_USER_HOME: home }, stdio: 'ignore' });
}
