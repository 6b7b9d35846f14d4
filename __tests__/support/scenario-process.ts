import { spawn } from 'node:child_process';
import type { TestJdk } from './jdks.js';

export interface Exit {
  /** The exit code, or the signal that ended the process. */
  readonly status: number | string;
  readonly log: string;
}

const TIME_LIMIT_MS = 280_000;

/** Runs a program with the given JDK, and without the variables that would change what javac does. */
export function runWithJdk(jdk: TestJdk, program: string, args: readonly string[], cwd: string): Promise<Exit> {
  const env = {
    ...process.env,
    JAVA_HOME: jdk.home,
    LC_ALL: 'C.UTF-8',
    CLASSPATH: undefined,
    JDK_JAVAC_OPTIONS: undefined,
  };
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env, timeout: TIME_LIMIT_MS, stdio: ['ignore', 'pipe', 'pipe'] });
    const chunks: Buffer[] = [];
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => chunks.push(chunk));
    child.on('error', reject);
    child.on('close', (code, signal) =>
      resolve({ status: code ?? String(signal), log: Buffer.concat(chunks).toString() }),
    );
  });
}
