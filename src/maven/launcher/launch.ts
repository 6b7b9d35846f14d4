// What Maven runs as its javac. It is a bundle of its own, since it starts twice for every module.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import type net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { asUserError, EXIT } from '../../base/errors.js';
import { installation } from '../../base/installation.js';
import { findJdk } from '../../javac/jdk.js';
import { receive, type Reply, send, SERVE_FLAG, Session } from '../session.js';

const START_TIMEOUT_MS = 20_000;
const POLL_MS = 10;

export async function launch(sessionDir: string, words: readonly string[]): Promise<number> {
  const { env } = process;
  const cwd = process.cwd();
  try {
    if (words.length === 1 && /^--?version$/.test(words[0] ?? '')) {
      process.stdout.write(`javac ${findJdk(env, cwd).version}\n`);
      return EXIT.ok;
    }
    const session = new Session(sessionDir);
    const socket = (await session.connect()) ?? (await startServer(session));
    if (socket) send(socket, { kind: 'javac', cwd, words, env });
    const reply = socket && (await receive<Reply>(socket));
    socket?.destroy();
    if (reply?.exitCode !== undefined) {
      process.stderr.write(reply.output);
      return reply.exitCode;
    }
    // Trouble of ours must not fail the build.
    const problem = reply?.output ?? 'the compile server did not answer';
    fs.appendFileSync(session.logFile, `${JSON.stringify({ cwd, problem: `Plain javac was used: ${problem}` })}\n`);
    return spawnSync(findJdk(env, cwd).javac, words, { stdio: 'inherit' }).status ?? EXIT.system;
  } catch (error) {
    const { message, exitCode } = asUserError(error);
    process.stderr.write(`error: update-package: ${message}\n`);
    return exitCode;
  }
}

async function startServer(session: Session): Promise<net.Socket | undefined> {
  const options = { cwd: session.dir, detached: true, stdio: 'ignore', windowsHide: true } as const;
  const server = spawn(process.execPath, [installation().cli, SERVE_FLAG, session.dir], options);
  server.on('error', () => undefined).unref();
  for (const started = performance.now(); performance.now() - started < START_TIMEOUT_MS; await sleep(POLL_MS)) {
    // It also ends at once when another launcher's server came first.
    const hasEnded = server.exitCode !== null || server.signalCode !== null;
    const socket = await session.connect();
    if (socket || hasEnded) return socket;
  }
  return undefined;
}
