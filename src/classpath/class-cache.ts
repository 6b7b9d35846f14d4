// The modules of a build mostly use the same classes, and under a build tool one process serves them all.
import { remember } from '../base/collections.js';
import { digest } from '../base/digest.js';
import { type ClassApi, readApi } from '../classfile/api.js';
import type { PathEntry } from './entries.js';

/** A jar is opened anew when it changes. */
const inJars = new WeakMap<PathEntry, Map<string, ClassApi>>();
/** By path. A folder's file can change at any time, so it is read again. */
const inFolders = new Map<string, ClassApi>();

export function classIn(entry: PathEntry, name: string): ClassApi | undefined {
  return entry.kind === 'jar' ? classInJar(entry, name) : classInFolder(entry, name);
}

function classInJar(jar: PathEntry, name: string): ClassApi | undefined {
  const known = remember(inJars, jar, () => new Map<string, ClassApi>());
  const bytes = known.has(name) ? undefined : jar.read(`${name}.class`);
  if (bytes) known.set(name, readApi(name, bytes));
  return known.get(name);
}

function classInFolder(folder: PathEntry, name: string): ClassApi | undefined {
  const bytes = folder.read(`${name}.class`);
  if (!bytes) return undefined;
  const key = `${folder.path}\0${name}`;
  if (inFolders.get(key)?.digest() !== digest(bytes)) inFolders.set(key, readApi(name, bytes));
  return inFolders.get(key);
}
