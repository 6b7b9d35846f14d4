// What the launcher does once in a build, if at all.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import type net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { asUserError, EXIT } from '../../base/errors.js';
import { installation } from '../../base/installation.js';
import { findJdk, type Jdk } from '../../javac/jdk.js';
import { SERVE_FLAG, type Session } from '../session.js';

const START_TIMEOUT_MS = 20_000;
const POLL_MS = 10;

function withJdk(work: (jdk: Jdk) => number): number {
  try {
    return work(findJdk(process.env, process.cwd()));
  } catch (error) {
    const { message, exitCode } = asUserError(error);
    process.stderr.write(`error: update-package: ${message}\n`);
    return exitCode;
  }
}

export function printVersion(): number {
  return withJdk(({ version }) => {
    process.stdout.write(`javac ${version}\n`);
    return EXIT.ok;
  });
}

/** Trouble of ours must not fail the build. */
export function leaveToJavac(session: Session, words: readonly string[], cause: string): number {
  const entry = { cwd: process.cwd(), problem: `Plain javac was used: ${cause}` };
  fs.appendFile(session.logFile, `${JSON.stringify(entry)}\n`, () => undefined);
  return withJdk(({ javac }) => spawnSync(javac, words, { stdio: 'inherit' }).status ?? EXIT.system);
}

export async function startServer(session: Session): Promise<net.Socket | undefined> {
  const options = { cwd: session.dir, detached: true, stdio: 'ignore', windowsHide: true } as const;
  const server = spawn(process.execPath, [installation().cli, SERVE_FLAG, session.dir], options);
  server.on('error', () => undefined).unref();
  for (const started = performance.now(); performance.now() - started < START_TIMEOUT_MS;) {
    // It also ends at once when another launcher's server came first.
    const hasEnded = server.exitCode !== null || server.signalCode !== null;
    const socket = await session.connect();
    if (socket || hasEnded) return socket;
    await sleep(POLL_MS);
  }
  return undefined;
}
