import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../base/errors.js';
import { linkOrCopy, namesIn, remove } from '../base/files.js';
import { type Restore, type Save, troubleIn } from './cache-outcomes.js';
import type { CacheProcess } from './cache-process.js';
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
  private readonly mode = process.env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';

  constructor(
    private readonly client: CacheProcess,
    private readonly settings: CacheSettings,
    /** Spent by an earlier step of this job. */
    public waitedMs = 0,
  ) {}

  async restore(keys: CacheKeys, adopt: Adopt): Promise<Restore> {
    if (!this.client.hasService) return { kind: 'skipped', why: NO_SERVICE };
    if (this.mode === 'none' || this.mode === 'write-only')
      return { kind: 'skipped', why: `the job's cache-mode is ${this.mode}` };
    const started = performance.now();
    try {
      const entry = this.client.entryFolder();
      const timeoutMs = this.settings.timeoutMs * RESTORE_SHARE;
      const attempt = await this.client.carryOut({ kind: 'restore', keys: keys.restore }, timeoutMs);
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
    if (!this.client.hasService) return { kind: 'skipped', why: 'there is no cache service here' };
    if (this.settings.isReadOnly) return { kind: 'skipped', why: 'cache-read-only is set' };
    if (this.mode === 'none' || this.mode === 'read')
      return { kind: 'skipped', why: `the job's cache-mode is ${this.mode}` };
    try {
      const entry = this.client.entryFolder();
      remove(entry);
      for (const [name, file] of files()) linkOrCopy(file, path.join(entry, name));
      const timeoutMs = Math.max(0, this.settings.timeoutMs * (1 - MARGIN_SHARE) - this.waitedMs);
      const attempt = await this.client.carryOut({ kind: 'save', key }, timeoutMs);
      // On Enterprise Server a failed upload still returns an id, beside a warning.
      if (attempt.key !== undefined && !/^::(warning|error)/m.test(attempt.log)) return { kind: 'saved', key };
      return { kind: 'failed', why: troubleIn(attempt, timeoutMs) ?? 'the cache service did not accept it' };
    } catch (error) {
      return { kind: 'failed', why: messageOf(error) };
    }
  }
}
