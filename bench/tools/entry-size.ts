import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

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
  // Through a file, because tar stops reading a pipe at the archive's end marker.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-entry-'));
  const tar = path.join(folder, 'entry.tar');
  try {
    fs.writeFileSync(tar, pipe(compressorOf(entry), ['-dc'], entry));
    if (!/\.jsa$/m.test(pipe('tar', ['-tPf', tar]).toString())) return entry.length;
    pipe('tar', ['--delete', '-Pf', tar, '--wildcards', '*.jsa']);
    return pipe(compressorOf(entry), ['-c', tar]).length;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

export function entrySize(entries: readonly Buffer[], root: string, classFolders: readonly string[]): EntrySize {
  const classes = pipe('tar', ['--posix', '-cf', '-', '-C', root, ...classFolders]);
  return {
    total: entries.reduce((sum, entry) => sum + entry.length, 0),
    withoutJvmArchive: entries.reduce((sum, entry) => sum + sizeWithoutJvmArchive(entry), 0),
    classes: pipe(compressorOf(entries[0]), ['-c'], classes).length,
  };
}
