import fs from 'node:fs';
import path from 'node:path';
import { codeOf } from './errors.js';

export const STATE_FOLDER = '.update-package';
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG']);

export function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (ABSENT.has(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

export function readIfPresent(file: string): Buffer | undefined {
  return unlessAbsent(() => fs.readFileSync(file));
}

export function statIfPresent(file: string): fs.Stats | undefined {
  return unlessAbsent(() => fs.statSync(file, { throwIfNoEntry: false }));
}

export function namesIn(folder: string): string[] {
  return statIfPresent(folder)?.isDirectory() ? fs.readdirSync(folder).sort() : [];
}

/** With links resolved as far as the path exists. */
export function realPath(target: string): string {
  const parent = path.dirname(target);
  return (
    unlessAbsent(() => fs.realpathSync.native(target)) ??
    (parent === target ? target : path.join(realPath(parent), path.basename(target)))
  );
}

export function withSlashes(file: string): string {
  return path.sep === '/' ? file : file.replaceAll(path.sep, '/');
}

export function relativePath(from: string, to: string): string {
  return withSlashes(path.relative(from, path.resolve(from, to)));
}

/** Also true of the folder itself. Both paths are absolute and normalised. */
export function isInside(folder: string, target: string): boolean {
  return target === folder || target.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

export function remove(target: string): void {
  fs.rmSync(target, { recursive: true, force: true });
}

/** A reader sees the old content or the new, whenever this process dies. */
export function replaceFile(file: string, content: string | Uint8Array, mode?: number): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(temporary, content, { mode });
    fs.renameSync(temporary, file);
  } catch (error) {
    remove(temporary);
    throw error;
  }
}

export function linkOrCopy(from: string, to: string): void {
  fs.mkdirSync(path.dirname(to), { recursive: true });
  try {
    fs.linkSync(from, to);
  } catch {
    fs.cpSync(from, to, { preserveTimestamps: true });
  }
}

export interface FoundFile {
  /** Below the root of the walk, with slashes. */
  readonly name: string;
  readonly realPath: string;
}

/** Follows symbolic links after the plain entries, and enters each real folder once, so loops end. */
export function* filesUnder(
  root: string,
  enters: (name: string, realFolder: string) => boolean = () => true,
): Generator<FoundFile> {
  if (!statIfPresent(root)?.isDirectory()) return;
  const visited = new Set<string>();
  const folders = [{ name: '', realPath: realPath(root) }];
  const links: FoundFile[] = [];
  for (let folder; (folder = folders.pop() ?? links.shift());) {
    if (visited.has(folder.realPath)) continue;
    visited.add(folder.realPath);
    const prefix = folder.realPath.endsWith(path.sep) ? folder.realPath : folder.realPath + path.sep;
    for (const entry of fs.readdirSync(folder.realPath, { withFileTypes: true })) {
      const isLink = entry.isSymbolicLink();
      const found = { name: folder.name + entry.name, realPath: prefix + entry.name };
      const kind = isLink ? statIfPresent(found.realPath) : entry;
      if (isLink && kind) found.realPath = realPath(found.realPath);
      if (kind?.isFile()) yield found;
      else if (kind?.isDirectory() && isProjectFolder(entry.name) && enters(entry.name, found.realPath)) {
        (isLink ? links : folders).push({ name: `${found.name}/`, realPath: found.realPath });
      }
    }
  }
}

function isProjectFolder(name: string): boolean {
  return name !== '.git' && name !== STATE_FOLDER;
}
