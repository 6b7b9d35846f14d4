import { execFileSync } from 'node:child_process';

/** Compressed bytes. */
export interface EntrySize {
  readonly total: number;
  /** The class files alone, packed as the cache client would pack them. */
  readonly classes: number;
}

function pipe(command: string, args: readonly string[], input?: Buffer): Buffer {
  return execFileSync(command, args, { input, maxBuffer: Infinity, stdio: 'pipe' });
}

/** The client uses zstd where it is installed. */
function compressorOf(entry: Buffer | undefined): string {
  return entry?.[0] === 0x1f ? 'gzip' : 'zstd';
}

export function entrySize(entries: readonly Buffer[], root: string, classFolders: readonly string[]): EntrySize {
  const classes = pipe('tar', ['--posix', '-cf', '-', '-C', root, ...classFolders]);
  return {
    total: entries.reduce((sum, entry) => sum + entry.length, 0),
    classes: pipe(compressorOf(entries[0]), ['-c'], classes).length,
  };
}
