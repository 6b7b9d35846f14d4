import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../base/errors.js';
import { linkOrCopy, namesIn, plainTemporaryFolder, remove } from '../base/files.js';
import { ENTRY_FOLDER } from './cache-client/messages.js';
import { type Restore, type Save, troubleIn } from './cache-outcomes.js';
import { CacheProcess } from './cache-process.js';
import type { CacheKeys } from './keys.js';

export interface CacheSettings {
  readonly isReadOnly: boolean;
  /** For restore and save together. */
  readonly timeoutMs: number;
}

/** Takes in restored files, by name. Returns what is wrong with them, if anything is. */
export type Adopt = (files: ReadonlyMap<string, string>) => Promise<string | undefined> | string | undefined;

/** The rest is kept for the save. */
const RESTORE_SHARE = 2 / 3;
/** For starting and stopping the client, so that the total stays within the limit. */
const MARGIN_SHARE = 1 / 30;
const NO_SERVICE = 'there is no cache service here, so only local state is used';

/** One step's use of the Actions cache. No trouble with it is thrown. */
export class Cache {
  private readonly hasService = Boolean(process.env.ACTIONS_RESULTS_URL || process.env.ACTIONS_CACHE_URL);
  private readonly mode = process.env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';
  private client: CacheProcess | undefined;
  private folder: string | undefined;

  constructor(
    private readonly settings: CacheSettings,
    /** Spent by an earlier step of this job. */
    public waitedMs = 0,
  ) {}

  /** Lets the client load while other work goes on. */
  warmUp(): void {
    try {
      if (this.hasService) this.open();
    } catch {
      // It fails again, and is reported, when it is needed.
    }
  }

  async restore(keys: CacheKeys, adopt: Adopt): Promise<Restore> {
    if (!this.hasService) return { kind: 'skipped', why: NO_SERVICE };
    if (this.mode === 'none' || this.mode === 'write-only')
      return { kind: 'skipped', why: `the job's cache-mode is ${this.mode}` };
    const started = performance.now();
    try {
      const { client, entry } = this.open();
      const timeoutMs = this.settings.timeoutMs * RESTORE_SHARE;
      const attempt = await client.carryOut({ kind: 'restore', keys: keys.restore }, timeoutMs);
      const { key } = attempt;
      if (key === undefined) {
        const why = troubleIn(attempt, timeoutMs);
        return why === undefined ? { kind: 'miss' } : { kind: 'failed', why };
      }
      const isFile = (file: string): boolean => fs.lstatSync(file).isFile();
      const names = fs.lstatSync(entry, { throwIfNoEntry: false })?.isDirectory() ? namesIn(entry) : [];
      const fault = await adopt(
        new Map(names.map(name => [name, path.join(entry, name)] as const).filter(([, file]) => isFile(file))),
      );
      return fault === undefined
        ? { kind: 'restored', key, isExact: keys.isExact(key) }
        : { kind: 'failed', why: `the entry ${key} ${fault}` };
    } catch (error) {
      return { kind: 'failed', why: messageOf(error) };
    } finally {
      this.waitedMs += performance.now() - started;
    }
  }

  /** Files are by their name in the entry. */
  async save(key: string, files: () => ReadonlyMap<string, string>): Promise<Save> {
    if (!this.hasService) return { kind: 'skipped', why: 'there is no cache service here' };
    if (this.settings.isReadOnly) return { kind: 'skipped', why: 'cache-read-only is set' };
    if (this.mode === 'none' || this.mode === 'read')
      return { kind: 'skipped', why: `the job's cache-mode is ${this.mode}` };
    try {
      const { client, entry } = this.open();
      remove(entry);
      for (const [name, file] of files()) linkOrCopy(file, path.join(entry, name));
      const timeoutMs = Math.max(0, this.settings.timeoutMs * (1 - MARGIN_SHARE) - this.waitedMs);
      const attempt = await client.carryOut({ kind: 'save', key }, timeoutMs);
      // On Enterprise Server a failed upload still returns an id, beside a warning.
      if (attempt.key !== undefined && !/^::(warning|error)/m.test(attempt.log)) return { kind: 'saved', key };
      return { kind: 'failed', why: troubleIn(attempt, timeoutMs) ?? 'the cache service did not accept it' };
    } catch (error) {
      return { kind: 'failed', why: messageOf(error) };
    }
  }

  close(): void {
    this.client?.stop();
    if (this.folder !== undefined) fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Apart from the state, so that a cut archive never touches it. */
  private open(): { client: CacheProcess; entry: string } {
    this.folder ??= plainTemporaryFolder();
    // One level down, so that even a link to its parent stays inside what is removed.
    const workspace = path.join(this.folder, 'workspace');
    fs.mkdirSync(workspace, { recursive: true });
    this.client ??= new CacheProcess(workspace);
    return { client: this.client, entry: path.join(workspace, ENTRY_FOLDER) };
  }
}
