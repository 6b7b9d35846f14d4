import path from 'node:path';
import { closure, firstOf } from '../base/collections.js';
import { readIfPresent, statIfPresent } from '../base/files.js';

/** A file in the nearest .mvn folder, without its comments. */
export function mavenConfig(root: string, name: string): string {
  const above = closure([root], folder => [path.dirname(folder)]);
  const base = firstOf(above, folder => (statIfPresent(path.join(folder, '.mvn')) ? folder : undefined)) ?? root;
  return (readIfPresent(path.join(base, '.mvn', name))?.toString() ?? '').replace(/^\s*#.*/gm, '');
}
