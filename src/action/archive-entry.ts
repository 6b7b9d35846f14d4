import path from 'node:path';
import { lazy } from '../base/collections.js';
import { digestOfFile, moveFile, remove } from '../base/files.js';
import type { Cache } from '../cache/cache.js';
import { ArchiveKeys, type KeyParts } from '../cache/keys.js';
import type { Restore } from '../cache/outcomes.js';
import { ARCHIVE_SUFFIX, archivesIn } from '../javac/class-data.js';
import { makeStateDir } from '../state/store.js';
import type { Request } from '../update/request.js';

/**
 * The JVM's class-data archive is larger than most states and seldom changes, so it is an entry of its own. Without
 * it a compile is only slower, so its trouble is not told.
 */
export class ArchiveEntry {
  private readonly keys = lazy(() => new ArchiveKeys(this.parts, digestOfFile(this.request.driverJar)));
  private fetching: Promise<Restore> | undefined;
  private restored: string | undefined;

  constructor(
    private readonly cache: Cache,
    private readonly parts: KeyParts,
    private readonly request: Pick<Request, 'stateDir' | 'driverJar'>,
  ) {}

  /** Once, however often it is asked for. */
  restore(): Promise<Restore> {
    const { stateDir } = this.request;
    return (this.fetching ??= this.cache.restore(this.keys(), files => {
      for (const [name, file] of [...files].filter(([name]) => name.endsWith(ARCHIVE_SUFFIX))) {
        makeStateDir(stateDir);
        for (const earlier of archivesIn(stateDir)) remove(path.join(stateDir, earlier));
        moveFile(file, path.join(stateDir, (this.restored = name)));
      }
      return undefined;
    }));
  }

  /** A save packs the folder that a restore unpacks into, so it must wait for this. */
  async idle(): Promise<void> {
    await this.fetching;
  }

  /** Only an archive that the cache was found to lack. */
  async save(): Promise<void> {
    const { stateDir } = this.request;
    const [restore, made] = [await this.fetching, archivesIn(stateDir).find(name => name !== this.restored)];
    if (restore && made)
      await this.cache.save(this.keys().keyAfter(restore), () => new Map([[made, path.join(stateDir, made)]]));
  }
}
