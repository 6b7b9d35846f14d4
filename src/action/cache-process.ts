import { type ChildProcess, fork } from 'node:child_process';
import { installation } from '../base/installation.js';
import type { Message, Order } from './cache-client/messages.js';

export interface Attempt {
  readonly key: string | undefined;
  readonly hasTimedOut: boolean;
  /** All that the client printed, its debug lines included. */
  readonly log: string;
}

/** The process that runs the cache client. It starts at once, so that it loads while the sources are hashed. */
export class CacheProcess {
  private child: ChildProcess | undefined;

  /** The client takes the folder for the workspace, so an entry does not depend on where the real one is. */
  constructor(private readonly folder: string) {
    this.started();
  }

  carryOut(order: Order, timeoutMs: number): Promise<Attempt> {
    const child = this.started();
    return new Promise(resolve => {
      let log = '';
      const finish = (key: string | undefined, hasTimedOut = false): void => {
        clearTimeout(deadline);
        child.off('message', hear).off('close', died);
        resolve({ key, hasTimedOut, log });
      };
      const hear = (message: Message): void => {
        if (message.kind === 'log') log += `${message.text.trimEnd()}\n`;
        else finish(message.key);
      };
      const died = (): void => {
        log += '::warning::the cache client stopped unexpectedly\n';
        finish(undefined);
      };
      const deadline = setTimeout(() => {
        this.stop();
        finish(undefined, true);
      }, timeoutMs);
      child.on('message', hear).on('close', died);
      child.send(order, () => undefined);
    });
  }

  /** With the tar that it may be running. */
  stop(): void {
    const { child } = this;
    this.child = undefined;
    if (child?.pid === undefined || !child.connected) return;
    child.disconnect();
    child.unref();
    try {
      process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }

  private started(): ChildProcess {
    if (this.child?.connected) return this.child;
    const env = { ...process.env, GITHUB_WORKSPACE: this.folder, RUNNER_TEMP: this.folder };
    this.child = fork(installation().cacheClient, {
      cwd: this.folder,
      env,
      stdio: 'ignore',
      detached: process.platform !== 'win32',
    });
    return this.child.on('error', () => undefined); // A close follows.
  }
}
