import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { withSlashes } from '../base/files.js';

/** A path that exists is taken as it is, so brackets in a folder's name need no escaping. */
export function expandPaths(
  entries: readonly string[],
  input: string,
  cwd: string,
  warn: (text: string) => void,
): string[] {
  const exists = (file: string): boolean => fs.existsSync(path.resolve(cwd, file));
  return entries.flatMap(given => {
    const entry = given.replace(/^~(?=[/\\])/, () => homeWith(given.slice(1)));
    if (exists(entry)) return [entry];
    const segments = withSlashes(entry).split('/');
    const literal = segments.findLastIndex((_, count) => exists(segments.slice(0, count).join('/')));
    const base = segments.slice(0, literal).join('/');
    const pattern = segments.slice(literal).join('/');
    const isGlob = isDynamicPattern(pattern);
    const found = isGlob
      ? globSync(pattern, { cwd: path.resolve(cwd, base), onlyFiles: false, expandDirectories: false })
      : [];
    // As for javac, a last * means the jars of a folder.
    const wanted = segments.at(-1) === '*' ? found.filter(file => /\.jar$/i.test(file)) : found;
    if (wanted.length === 0) {
      const problem = isGlob ? `the glob ${given} matches nothing` : `${given} does not exist`;
      warn(`In ${input}, ${problem}. Check it against the working directory, and fetch dependencies before this step.`);
    }
    return isGlob ? wanted.sort().map(file => path.join(base, file)) : [entry];
  });
}

/** In a container job, HOME is not the account's own folder, which is where Java and its build tools keep their files. */
function homeWith(below: string): string {
  const homes = [os.homedir()];
  try {
    homes.push(os.userInfo().homedir);
  } catch {
    // The account has no entry.
  }
  const segments = withSlashes(below).split('/');
  const depthIn = (home: string): number =>
    segments.findLastIndex((_, at) => fs.existsSync(path.join(home, ...segments.slice(0, at + 1))));
  return homes.reduce((best, home) => (depthIn(home) > depthIn(best) ? home : best));
}
