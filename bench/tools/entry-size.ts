import { execFileSync } from 'node:child_process';

/** Compressed bytes. */
export interface EntrySize {
  readonly total: number;
  readonly withoutJvmArchive: number;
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

function sizeWithoutJvmArchive(entry: Buffer): number {
  const tar = pipe(compressorOf(entry), ['-dc'], entry);
  if (!/\.jsa$/m.test(pipe('tar', ['-tPf', '-'], tar).toString())) return entry.length;
  return pipe(compressorOf(entry), ['-c'], pipe('tar', ['--delete', '-Pf', '-', '--wildcards', '*.jsa'], tar)).length;
}

export function entrySize(entries: readonly Buffer[], root: string, classFolders: readonly string[]): EntrySize {
  const classes = pipe('tar', ['--posix', '-cf', '-', '-C', root, ...classFolders]);
  return {
    total: entries.reduce((sum, entry) => sum + entry.length, 0),
    withoutJvmArchive: entries.reduce((sum, entry) => sum + sizeWithoutJvmArchive(entry), 0),
    classes: pipe(compressorOf(entries[0]), ['-c'], classes).length,
  };
}
