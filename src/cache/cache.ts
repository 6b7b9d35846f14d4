import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../base/errors.js';
import { linkOrCopy, namesIn, remove, replaceFile } from '../base/files.js';
import { CacheKeys } from './keys.js';
import type { Restore, Save } from './outcomes.js';

/** Without a key, nothing was transferred. Without trouble either, there was nothing to transfer. */
export interface Transfer {
  readonly key?: string;
  readonly trouble?: string | undefined;
}

/** Moves one folder to and from wherever entries are kept. */
export interface CacheService {
  readonly isAvailable: boolean;
  /** The job's cache-mode. */
  readonly mode: string;
  entryFolder(): string;
  /** Stops at the first look-up that finds an entry or meets trouble.  */
  restore(lookUps: CacheKeys['lookUps'], timeoutMs: number): Promise<Transfer>;
  save(key: string, timeoutMs: number): Promise<Transfer>;
}

export interface CacheSettings {
  readonly isReadOnly: boolean;
  /** Then the service is never called. */
  readonly isOff?: boolean;
  /** For restore and save together. */
  readonly timeoutMs: number;
}

/** Takes in restored files, by name. Returns what is wrong with them, if anything is. */
export type Adopt = (files: ReadonlyMap<string, string>) => Promise<string | undefined> | string | undefined;

/** The rest is kept for the save. */
const RESTORE_SHARE = 2 / 3;
/** For starting and stopping the client, so that the total stays within the limit. */
const MARGIN_SHARE = 1 / 30;
const OFF = { kind: 'skipped', why: 'the step is off' } as const;
const NO_SERVICE = 'there is no cache service here, so only local state is used';

/** One step's use of the Actions cache. No trouble with it is thrown. */
export class Cache {
  constructor(
    private readonly service: CacheService,
    readonly settings: CacheSettings,
    /** Spent by an earlier step of this job. */
    public waitedMs = 0,
  ) {}

  async restore(keys: CacheKeys, adopt: Adopt): Promise<Restore> {
    const { isAvailable, mode } = this.service;
    if (this.settings.isOff) return OFF;
    if (!isAvailable) return { kind: 'skipped', why: NO_SERVICE };
    if (mode === 'none' || mode === 'write-only') return { kind: 'skipped', why: `the job's cache-mode is ${mode}` };
    try {
      const entry = this.service.entryFolder();
      const { key, trouble } = await this.within(RESTORE_SHARE, ms => this.service.restore(keys.lookUps, ms));
      if (key === undefined) return trouble === undefined ? { kind: 'miss' } : { kind: 'failed', why: trouble };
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
    }
  }

  refusalToSave(): Save | undefined {
    const { isAvailable, mode } = this.service;
    if (this.settings.isOff) return OFF;
    if (!isAvailable) return { kind: 'skipped', why: 'there is no cache service here' };
    if (this.settings.isReadOnly) return { kind: 'skipped', why: 'cache-read-only is set' };
    if (mode === 'none' || mode === 'read') return { kind: 'skipped', why: `the job's cache-mode is ${mode}` };
    return undefined;
  }

  /** Files are by their name in the entry, each as a path or as its content. */
  async save(key: string, files: () => ReadonlyMap<string, string | Buffer>): Promise<Save> {
    const refusal = this.refusalToSave();
    if (refusal) return refusal;
    try {
      const entry = this.service.entryFolder();
      remove(entry);
      for (const [name, file] of files()) {
        if (typeof file === 'string') linkOrCopy(file, path.join(entry, name));
        else replaceFile(path.join(entry, name), file);
      }
      const transfer = await this.within(1 - MARGIN_SHARE, ms => this.service.save(key, ms));
      const { key: saved, trouble = 'the cache service did not accept it' } = transfer;
      return saved === undefined ? { kind: 'failed', why: trouble } : { kind: 'saved', key };
    } catch (error) {
      return { kind: 'failed', why: messageOf(error) };
    }
  }

  /** Gives a transfer what is left of this share of the time. */
  private async within(share: number, transfer: (timeoutMs: number) => Promise<Transfer>): Promise<Transfer> {
    const started = performance.now();
    try {
      return await transfer(Math.max(0, this.settings.timeoutMs * share - this.waitedMs));
    } finally {
      this.waitedMs += performance.now() - started;
    }
  }
}
