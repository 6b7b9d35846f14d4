import path from 'node:path';
import { closure, firstOf } from '../base/collections.js';
import { readIfPresent, statIfPresent } from '../base/files.js';

/** The nearest folder with a .mvn, which Maven calls the project's base or root directory. */
export function projectBase(root: string): string {
  const above = closure([root], folder => [path.dirname(folder)]);
  return firstOf(above, folder => (statIfPresent(path.join(folder, '.mvn')) ? folder : undefined)) ?? root;
}

/** A file in the nearest .mvn folder, without its comments. */
export function mavenConfig(root: string, name: string): string {
  return settingsIn(path.join(projectBase(root), '.mvn', name));
}

export function settingsIn(file: string): string {
  return (readIfPresent(file)?.toString() ?? '').replace(/^\s*#.*/gm, '');
}
