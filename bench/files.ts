import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** A hash of each class file, by its relative path. */
export type ClassDigests = ReadonlyMap<string, string>;

/** Sorted relative paths. */
export function filesUnder(folder: string): string[] {
  if (!fs.existsSync(folder)) return [];
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true }).filter(entry => entry.isFile());
  return entries.map(entry => path.relative(folder, path.join(entry.parentPath, entry.name))).sort();
}

export function writeFiles(folder: string, files: Iterable<readonly [string, string]>): void {
  for (const [file, text] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  }
}

/** Keeps timestamps, as the cache's tar does. */
export function carryOver(paths: readonly string[], from: string, to: string): void {
  for (const name of paths.filter(name => fs.existsSync(path.join(from, name)))) {
    fs.rmSync(path.join(to, name), { recursive: true, force: true });
    fs.cpSync(path.join(from, name), path.join(to, name), { recursive: true, preserveTimestamps: true });
  }
}

export function classDigests(root: string, folders: readonly string[]): ClassDigests {
  const files = folders.flatMap(folder => filesUnder(path.join(root, folder)).map(file => path.join(folder, file)));
  const digest = (file: string): string =>
    createHash('sha1')
      .update(fs.readFileSync(path.join(root, file)))
      .digest('hex');
  return new Map(files.filter(file => file.endsWith('.class')).map(file => [file, digest(file)]));
}

export function differingClasses(left: ClassDigests, right: ClassDigests): string[] {
  return [...new Set([...left.keys(), ...right.keys()])].filter(file => left.get(file) !== right.get(file));
}
