import path from 'node:path';
import { sortedUnique } from '../base/collections.js';
import { digest, digestOfJson } from '../base/digest.js';
import { meaningOf, type ModuleMeaning } from '../classfile/module.js';
import type { Options } from '../javac/options.js';
import { splitPath } from '../javac/search-path.js';
import { type EntryContext, Jar, openEntry, openSearchPath, type PathEntry } from './entries.js';

/** In a jar's file name, as the JDK finds it. */
const FROM_VERSION_ON = /(-\d+(\..*)?)?\.jar$/;

/** An entry of the module path. */
export interface Module {
  /** Any change to its descriptor or its name shows in this. */
  readonly exactly: unknown;
  readonly meaning: ModuleMeaning;
}

export function moduleOfDescriptor(bytes: Buffer): Module {
  return { exactly: digest(bytes), meaning: meaningOf(bytes) };
}

export function moduleAt(entry: PathEntry): Module {
  const descriptor = entry.read('module-info.class');
  if (descriptor) return moduleOfDescriptor(descriptor);
  const file = path.basename(entry.path);
  if (!(entry instanceof Jar) || file.endsWith('.jmod')) {
    const content = entry.digest();
    return { exactly: content, meaning: { name: file, core: content, offers: '', exports: [] } };
  }
  const [declared, packages] = [entry.manifest().get('automatic-module-name'), sortedUnique(entry.packages())];
  const name = declared ?? file.replace(FROM_VERSION_ON, '');
  return {
    exactly: [file, declared, packages],
    meaning: {
      name,
      core: 'automatic',
      offers: digestOfJson(packages),
      exports: packages.map(name => [name]),
      version: file,
    },
  };
}

/** The module declarations that javac would find, and that are none of the sources. */
export function foreignDescriptorsOf(options: Options, context: EntryContext): Buffer[] {
  const inOutput = context.inputFolder ? openEntry(context.inputFolder, context) : undefined;
  const sourcePath = openSearchPath(splitPath(options.value('-sourcepath')), context);
  return [inOutput?.read('module-info.class'), ...sourcePath.map(entry => entry.read('module-info.java'))].flatMap(
    bytes => bytes ?? [],
  );
}
