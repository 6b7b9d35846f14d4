import fs from 'node:fs';
import path from 'node:path';
import { filesUnder, isInside, realPath, statIfPresent } from '../base/files.js';

interface Content {
  readonly time: number;
  readonly bytes: Buffer;
}

/** All that is needed to take new files out again. It can be stored as JSON. Paths are real. */
export interface Listing {
  readonly roots: readonly string[];
  readonly folders: readonly string[];
  readonly files: readonly string[];
}

function listingOf(roots: readonly string[]): Listing {
  const folders: string[] = [];
  const enters = (_: string, folder: string): boolean => folders.push(folder) > 0;
  const files = roots.flatMap(root => [...filesUnder(root, enters)].map(file => file.realPath));
  return { roots, folders, files };
}

/** What some folders held at one moment, so that they can be put back as they were. */
export class FolderNote {
  private readonly known: ReadonlySet<string>;

  constructor(
    readonly listing: Listing,
    private readonly contents: ReadonlyMap<string, Content> = new Map(),
  ) {
    this.known = new Set([...listing.folders, ...listing.files]);
  }

  /** With only the names, a file that is overwritten or removed meanwhile stays so. */
  static take(roots: readonly string[], kept: 'names' | 'contents'): FolderNote {
    const listing = listingOf(roots.map(realPath));
    const read = (file: string): Content => ({ time: fs.statSync(file).mtimeMs, bytes: fs.readFileSync(file) });
    return new FolderNote(listing, new Map(kept === 'names' ? [] : listing.files.map(file => [file, read(file)])));
  }

  has(file: string): boolean {
    return this.known.has(file);
  }

  bytes(): Map<string, Buffer> {
    return new Map([...this.contents].map(([file, { bytes }]) => [file, bytes]));
  }

  /** The files that have been written to or removed since. */
  touched(): string[] {
    return [...this.contents].flatMap(([file, { time }]) => (statIfPresent(file)?.mtimeMs === time ? [] : [file]));
  }

  putBack(): void {
    const { roots, folders, files } = listingOf(this.listing.roots);
    // What lies behind a link may be someone else's.
    const isNew = (found: string): boolean =>
      !this.has(found) && roots.some(root => root !== found && isInside(root, found));
    for (const found of [...files, ...folders].filter(isNew)) fs.rmSync(found, { recursive: true, force: true });
    for (const file of this.touched()) {
      const { time, bytes } = this.contents.get(file) as Content;
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, bytes);
      fs.utimesSync(file, time / 1000, time / 1000);
    }
  }
}
