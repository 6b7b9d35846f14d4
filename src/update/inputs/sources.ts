import fs from 'node:fs';
import path from 'node:path';
import { byText, remember } from '../../base/collections.js';
import { digest } from '../../base/digest.js';
import { UserError } from '../../base/errors.js';
import { filesUnder, realPath, relativePath, statIfPresent, unlessAbsent, withSlashes } from '../../base/files.js';
import { LIMITS, tooLarge } from '../../base/limits.js';
import type { Request } from '../request.js';

export interface Source {
  /** From the working directory, with slashes. */
  readonly file: string;
  /** As javac is given it, and so as its messages name it. */
  readonly argument: string;
  readonly realPath: string;
  readonly digest: string;
  readonly size: number;
}

type Located = Omit<Source, 'digest' | 'size'>;

/** Sorted, and each once, however many links lead to it. */
export function scanSources({ selection, cwd, stateDir }: Request): { sources: Source[]; notices: string[] } {
  const notices = selection.kind === 'roots' ? missingRoots(selection.roots, cwd) : [];
  const located =
    selection.kind === 'files' ? locateFiles(selection.files, cwd) : locateUnder(selection.roots, cwd, stateDir);
  const byRealPath = new Map<string, Located>();
  for (const source of located) {
    // A public class must be in a file of its own name, so a link with another name gives way.
    const known = byRealPath.get(source.realPath);
    if (!known || path.basename(known.file) !== path.basename(known.realPath)) byRealPath.set(source.realPath, source);
    if (byRealPath.size > LIMITS.sources) {
      throw new UserError(`There are over ${LIMITS.sources} sources, which is the limit. Name narrower source roots.`);
    }
  }
  return { sources: [...byRealPath.values()].sort(byText(source => source.file)).map(readSource), notices };
}

function missingRoots(roots: readonly string[], cwd: string): string[] {
  const missing = roots.filter(root => !statIfPresent(path.resolve(cwd, root))?.isDirectory());
  if (missing.length === 0) return [];
  const problem = `The source root ${missing.join(', ')} is not a folder. Check the path, and that the sources are checked out.`;
  if (missing.length === roots.length) throw new UserError(problem);
  return [problem];
}

function* locateUnder(roots: readonly string[], cwd: string, stateDir: string): Generator<Located> {
  const realStateDir = realPath(stateDir);
  for (const root of roots) {
    const [filePrefix, argumentPrefix] = [asPrefix(relativePath(cwd, root)), asPrefix(path.normalize(root))];
    for (const found of filesUnder(path.resolve(cwd, root), (_, folder) => folder !== realStateDir)) {
      if (!found.name.endsWith('.java')) continue;
      const file = filePrefix.startsWith('..') ? relativePath(cwd, filePrefix + found.name) : filePrefix + found.name;
      yield { file, argument: asArgument(argumentPrefix + found.name), realPath: found.realPath };
    }
  }
}

function asPrefix(folder: string): string {
  const prefix = withSlashes(folder);
  if (['', '.', './'].includes(prefix)) return '';
  return prefix.endsWith('/') ? prefix : `${prefix}/`;
}

export function locateFiles(files: readonly string[], cwd: string): Located[] {
  const realFolders = new Map<string, string>();
  return files.map(given => {
    const absolute = path.resolve(cwd, given);
    const entry = unlessAbsent(() => fs.lstatSync(absolute));
    if (!(entry?.isSymbolicLink() ? statIfPresent(absolute) : entry)?.isFile()) {
      throw new UserError(`file not found: ${given}. Check the path, which starts from ${cwd}.`);
    }
    const folder = remember(realFolders, path.dirname(absolute), realPath);
    const real = entry?.isSymbolicLink() ? realPath(absolute) : path.join(folder, path.basename(absolute));
    return { file: relativePath(cwd, absolute), argument: asArgument(given), realPath: real };
  });
}

/** javac would take the first for an option and the second for an argument file. */
function asArgument(file: string): string {
  return /^[-@]/.test(file) ? `./${file}` : file;
}

export function readSource({ file, argument, realPath }: Located): Source {
  const { size } = fs.statSync(realPath);
  if (size > LIMITS.sourceBytes)
    throw tooLarge(file, size, LIMITS.sourceBytes, 'Split it, or move it out of the sources.');
  return { file, argument, realPath, size, digest: digest(fs.readFileSync(realPath)) };
}

/** For finding names. Text that is not UTF-8 is read byte by byte, so that no edit can hide in the decoding. */
export function textOf(source: Source): string {
  const bytes = fs.readFileSync(source.realPath);
  const text = bytes.toString();
  return text.includes('\ufffd') ? bytes.toString('latin1') : text;
}
