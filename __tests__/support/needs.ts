/** What a test needs beyond Node, one JDK, Maven and make. */
import { describe, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { onPath } from '../../scripts/machine/programs.js';

export interface Need {
  readonly what: string;
  readonly isMet: () => boolean;
}

function program(name: string, what = name): Need {
  return { what, isMet: () => onPath(name) !== undefined };
}

/** Other programs of the same name take other options. */
function programOf(maker: string, name: string): Need {
  const version = () => spawnSync(name, ['--version'], { encoding: 'utf8' }).stdout ?? '';
  return { what: `${maker} ${name}`, isMet: () => version().includes(maker) };
}

export const BASH = program('bash');
export const BSDTAR = program('bsdtar');
export const BUSYBOX = program('busybox', 'BusyBox');
export const GIT = program('git');
export const MVND = program('mvnd.sh');
export const ZSTD = program('zstd');
export const GNU_TAR = programOf('GNU', 'tar');
export const SCRIPT = programOf('util-linux', 'script');

/** For shell scripts, permissions, and file names that Windows forbids. */
export const UNIX: Need = { what: 'Linux or macOS', isMet: () => process.platform !== 'win32' };

/** For the tests that would make the everyday run too long. */
export const SLOW_RUN: Need = { what: 'npm run test:slow', isMet: () => Boolean(process.env.UPDATE_PACKAGE_SLOW) };

/** `.ci/run` has no time for all the scenarios. The matrix job runs them on each JDK. */
export const ALL_SCENARIOS: Need = {
  what: SLOW_RUN.what,
  isMet: () => SLOW_RUN.isMet() && process.env.UPDATE_PACKAGE_SLOW !== 'but-scenarios',
};

export function jdkFrom(oldest: number, { feature }: { feature: number }, newest?: number): Need {
  return {
    what: `JDK ${oldest} ${newest ? `to ${newest}` : 'or later'}`,
    isMet: () => feature >= oldest && feature <= (newest ?? feature),
  };
}

/** In place of `test`. Where something is lacking, the test is skipped and its name says why. */
export function testWith(...needs: Need[]): (name: string, body: () => Promise<void>) => void {
  const lacking = needs.filter(need => !need.isMet()).map(need => need.what);
  return (name, body) =>
    lacking.length > 0 ? test.skip(`${name} (needs ${lacking.join(' and ')})`, body) : test(name, body);
}

/** In place of `describe`. Where something is lacking, one skipped test stands for a body that may install tools. */
export function describeWith(...needs: Need[]): (name: string, body: () => void) => void {
  return (name, body) =>
    needs.every(need => need.isMet()) ? describe(name, body) : testWith(...needs)(name, () => Promise.resolve());
}
