import { lazy } from '../base/collections.js';
import { digestOfFile } from '../base/files.js';
import type { Cache } from '../cache/cache.js';
import { ArchiveKeys, type KeyParts } from '../cache/keys.js';
import type { Restore } from '../cache/outcomes.js';
import type { Request } from '../update/request.js';
import { adoptArchives, archiveFiles } from './cache-entry.js';

/** What came of looking for the entry. */
export interface Fetched {
  readonly restore: Restore;
  readonly names: readonly string[];
}

export const NOT_FETCHED: Fetched = { restore: { kind: 'miss' }, names: [] };

/**
 * The JVM's class-data archive is larger than most states and seldom changes, so it is an entry of its own. Without
 * it a compile is only slower, so its trouble is not told.
 */
export class ArchiveEntry {
  private readonly keys = lazy(() => new ArchiveKeys(this.parts, digestOfFile(this.request.driverJar)));
  private fetching: Promise<Fetched> | undefined;

  constructor(
    private readonly cache: Cache,
    private readonly parts: KeyParts,
    private readonly request: Pick<Request, 'stateDir' | 'driverJar'>,
  ) {}

  /** Once, however often it is asked for. */
  restore(): Promise<Fetched> {
    return (this.fetching ??= this.fetch());
  }

  private async fetch(): Promise<Fetched> {
    let names: string[] = [];
    const restore = await this.cache.restore(this.keys(), files => {
      names = adoptArchives(files, this.request.stateDir);
      return undefined;
    });
    return { restore, names };
  }

  /** A save packs the folder that a restore unpacks into, so it must wait for this. */
  async idle(): Promise<void> {
    await this.fetching;
  }

  /** Only an archive that the cache was found to lack, here or by an earlier step. */
  async save(earlier?: Fetched): Promise<void> {
    const fetched = earlier ?? (await this.fetching);
    if (!fetched) return;
    const made = archiveFiles(this.request.stateDir).filter(([name]) => !fetched.names.includes(name));
    if (made.length > 0) await this.cache.save(this.keys().keyAfter(fetched.restore), () => new Map(made));
  }
}
