import { lazy } from '../base/collections.js';
import { digestOfFile } from '../base/files.js';
import type { Cache } from '../cache/cache.js';
import { ArchiveKeys, type KeyParts } from '../cache/keys.js';
import type { Restore } from '../cache/outcomes.js';
import type { Request } from '../update/request.js';
import { adoptArchives, archiveFiles } from './cache-entry.js';

/**
 * The JVM's class-data archive is larger than most states and seldom changes, so it is an entry of its own. Without
 * it a compile is only slower, so its trouble is not told.
 */
export class ArchiveEntry {
  private readonly keys = lazy(() => new ArchiveKeys(this.parts, digestOfFile(this.request.driverJar)));
  private restoring: Promise<Restore> | undefined;
  private restoredNames: readonly string[] = [];

  constructor(
    private readonly cache: Cache,
    private readonly parts: KeyParts,
    private readonly request: Pick<Request, 'stateDir' | 'driverJar'>,
  ) {}

  /** Once, however often it is asked for. */
  restore(): Promise<Restore> {
    return (this.restoring ??= this.cache.restore(this.keys(), files => {
      this.restoredNames = adoptArchives(files, this.request.stateDir);
      return undefined;
    }));
  }

  /** A save packs the folder that a restore unpacks into, so it must wait for this. */
  async idle(): Promise<void> {
    await this.restoring;
  }

  /** Only an archive that the cache was found to lack. */
  async save(): Promise<void> {
    const restore = await this.restoring;
    const made = archiveFiles(this.request.stateDir).filter(([name]) => !this.restoredNames.includes(name));
    if (restore && made.length > 0) await this.cache.save(this.keys().keyAfter(restore), () => new Map(made));
  }
}
