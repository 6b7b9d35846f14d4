// Runs Windows programs on Linux.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { downloads } from '../machine/central.js';

const RELAY_MS = 500;
const NOISE = /^wine: Read access denied for device.*\n/gm;

/** Wine's own folder, with the registry and the drive C:. This machine's files are on Z:. */
export const PREFIX = path.join(downloads, 'wine');
export const DRIVE_C = path.join(PREFIX, 'drive_c');

const ENV = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  USER: 'runner',
  LANG: 'C.UTF-8',
  WINEPREFIX: PREFIX,
  WINEDEBUG: '-all',
  // Wine would offer to download .NET and a browser, add menu entries, and wait in its debugger after a crash.
  WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe,winedbg.exe=',
};

export function onWindows(file: string): string {
  return `Z:${path.resolve(file).replaceAll('/', '\\')}`;
}

export function createPrefix(): void {
  for (const words of [
    ['wineboot', '--init'],
    ['winecfg', '-v', 'win10'],
  ]) {
    execFileSync('wine', words, { env: ENV, stdio: 'ignore' });
  }
  // The registry is written when the server ends.
  execFileSync('wineserver', ['--wait'], { env: ENV });
}

/** Ends all that runs in our prefix, and nothing else. */
export function stopWine(): void {
  for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], { env: ENV });
}

/** Resolves to the exit code. Node for Windows cannot write to a pipe of Linux, so its output comes through a file. */
export async function runInWine(words: readonly string[], variables: object, timeout: number): Promise<number> {
  const file = path.join(PREFIX, 'output');
  const [written, read] = [fs.openSync(file, 'w'), fs.openSync(file, 'r')];
  const relay = (): boolean => process.stdout.write(fs.readFileSync(read, 'latin1').replace(NOISE, ''), 'latin1');
  const timer = setInterval(relay, RELAY_MS);
  const child = spawn('wine', words, { env: { ...ENV, ...variables }, stdio: ['ignore', written, written], timeout });
  try {
    const [code] = (await once(child, 'exit')) as [number | null];
    return code ?? 1;
  } finally {
    clearInterval(timer);
    relay();
    stopWine();
  }
}
