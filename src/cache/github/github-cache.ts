import { type ChildProcess, fork } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { lazy } from '../../base/collections.js';
import { plainTemporaryFolder } from '../../base/files.js';
import { installation } from '../../base/installation.js';
import type { CacheService, Transfer } from '../cache.js';
import { CacheKeys } from '../keys.js';
import { ENTRY_FOLDER, type Message, type Order } from './client/messages.js';
import { variablesForTar } from './system-tar.js';
import { type Attempt, troubleIn } from './trouble.js';

/** The process that runs the cache client, and the folder that it takes for the workspace. */
export class GitHubCache implements CacheService {
  readonly isAvailable = Boolean(process.env.ACTIONS_RESULTS_URL || process.env.ACTIONS_CACHE_URL);
  readonly mode = process.env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';
  private child: ChildProcess | undefined;
  private folder: string | undefined;
  private readonly variables = lazy(() => variablesForTar(this.workspace()));

  /** Lets the client load while this process does, and while it hashes the sources. */
  warmUp(): void {
    try {
      if (this.isAvailable) this.started();
    } catch {
      // It fails again, and is reported, when it is needed.
    }
  }

  /** Where an entry is packed and unpacked. A cut archive never touches the state. */
  entryFolder(): string {
    return path.join(this.workspace(), ENTRY_FOLDER);
  }

  close(): void {
    this.stop();
    try {
      if (this.folder !== undefined) fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // The runner empties its temporary folder after the job.
    }
  }

  async restore(lookUps: CacheKeys['lookUps'], timeoutMs: number): Promise<Transfer> {
    const attempt = await this.carryOut({ kind: 'restore', lookUps }, timeoutMs);
    return attempt.key === undefined ? { trouble: troubleIn(attempt, timeoutMs) } : { key: attempt.key };
  }

  async save(key: string, timeoutMs: number): Promise<Transfer> {
    const attempt = await this.carryOut({ kind: 'save', key }, timeoutMs);
    // On Enterprise Server a failed upload still returns an id, beside a warning.
    const isSaved = attempt.key !== undefined && !attempt.complaints.some(line => /^::(warning|error)/.test(line));
    return isSaved ? { key } : { trouble: troubleIn(attempt, timeoutMs) };
  }

  private carryOut(order: Order, timeoutMs: number): Promise<Attempt> {
    const [child, variables] = [this.started(), this.variables()];
    return new Promise(resolve => {
      const complaints: string[] = [];
      const finish = (key: string | undefined, hasTimedOut = false): void => {
        clearTimeout(deadline);
        child.off('message', hear).off('close', died);
        resolve({ key, hasTimedOut, complaints });
      };
      const hear = (message: Message): void => {
        if (message.kind === 'complaint') complaints.push(message.text.trimEnd());
        else finish(message.key);
      };
      const died = (): void => {
        complaints.push('::warning::the cache client stopped unexpectedly');
        finish(undefined);
      };
      const deadline = setTimeout(() => {
        this.stop();
        finish(undefined, true);
      }, timeoutMs);
      child.on('message', hear).on('close', died);
      child.send({ ...order, variables }, () => undefined);
    });
  }

  /** With the tar that it may be running. */
  private stop(): void {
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

  /** One level down, so that even a link to its parent stays inside what is removed. */
  private workspace(): string {
    this.folder ??= plainTemporaryFolder();
    const workspace = path.join(this.folder, 'workspace');
    fs.mkdirSync(workspace, { recursive: true });
    return workspace;
  }

  private started(): ChildProcess {
    if (this.child?.connected) return this.child;
    // So an entry does not depend on where the real workspace is.
    const workspace = this.workspace();
    const env = { ...process.env, GITHUB_WORKSPACE: workspace, RUNNER_TEMP: workspace };
    this.child = fork(installation().cacheClient, {
      cwd: workspace,
      env,
      stdio: 'ignore',
      detached: process.platform !== 'win32',
    });
    return this.child.on('error', () => undefined); // A close follows.
  }
}
