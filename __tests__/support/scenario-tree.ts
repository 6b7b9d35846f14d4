import fs from 'node:fs';
import path from 'node:path';

/** File contents by relative path, with `/`. */
export type Tree = ReadonlyMap<string, Buffer>;

/** Every file gets this time, so that nothing can be learned from timestamps. */
const FIXED_TIME = new Date('2021-06-01T00:00:00Z');

export function listFiles(root: string): string[] {
  if (!fs.existsSync(root)) return [];
  return fs
    .readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter(file => fs.statSync(path.join(root, file)).isFile())
    .map(file => file.replaceAll(path.sep, '/'))
    .sort();
}

export function readTree(root: string): Tree {
  return new Map(listFiles(root).map(file => [file, fs.readFileSync(path.join(root, file))]));
}

export function writeTree(root: string, tree: Tree): void {
  for (const [file, content] of tree) {
    const target = path.join(root, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, content);
    fs.utimesSync(target, FIXED_TIME, FIXED_TIME);
  }
}

export function removeTree(root: string): void {
  fs.rmSync(root, { recursive: true, force: true });
}

export function sameFile(file: string, one: Tree, other: Tree): boolean {
  const [left, right] = [one.get(file), other.get(file)];
  return left && right ? left.equals(right) : left === right;
}

/** The files that only one tree has, or that the two have with different bytes. */
export function differingFiles(one: Tree, other: Tree): string[] {
  return [...new Set([...one.keys(), ...other.keys()])].filter(file => !sameFile(file, one, other)).sort();
}
