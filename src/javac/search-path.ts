import fs from 'node:fs';
import path from 'node:path';
import { statIfPresent } from '../base/files.js';
import { expandArgumentFiles, splitArguments } from './argfile.js';
import { decodeForJavac } from './charset.js';
import { type Environment, findJdk } from './jdk.js';
import { optionWithValue } from './option-table.js';
import type { Options } from './options.js';

export function splitPath(searchPath: string | undefined): string[] {
  return searchPath?.split(path.delimiter).filter(entry => entry !== '') ?? [];
}

/** An empty entry of a class path is the working directory. */
export function classPathOf(options: Options): string[] {
  return (options.value('-cp') ?? '.').split(path.delimiter).map(entry => entry || '.');
}

/** In the order that the folder lists them, which is the order that javac's launcher gives. */
function expandWildcards(classPath: string, cwd: string): string {
  const entries = classPath.split(path.delimiter).flatMap(entry => {
    const folder = entry.slice(0, -1);
    const isWildcard = entry.endsWith('*') && (folder === '' || folder.endsWith('/') || folder.endsWith(path.sep));
    if (!isWildcard || !statIfPresent(path.resolve(cwd, folder))?.isDirectory()) return [entry];
    const jars: string[] = [];
    const listing = fs.opendirSync(path.resolve(cwd, folder));
    for (let file; (file = listing.readSync());) if (/\.(jar|JAR)$/.test(file.name)) jars.push(folder + file.name);
    listing.closeSync();
    return jars.length > 0 ? jars : [entry];
  });
  return entries.join(path.delimiter);
}

/**
 * A command line as javac proper receives it. Its launcher expands `dir/*` on the command line and in
 * CLASSPATH, but not in argument files.
 */
export function asLaunched(words: readonly string[], env: Environment, cwd: string, javaHome?: string): string[] {
  const jvmFlags = words.flatMap(word => (word.startsWith('-J') ? [word.slice(2)] : []));
  const decode = (bytes: Buffer): string =>
    decodeForJavac(bytes, () => ({ jdk: findJdk(env, cwd, javaHome), env, jvmFlags }));
  const expanded = words.map((word, at) => {
    if (optionWithValue(words[at - 1] ?? '')?.name === '-cp') return expandWildcards(word, cwd);
    return word.replace(/(?<=^--class-path=).*/s, value => expandWildcards(value, cwd));
  });
  return [
    ...(env.CLASSPATH ? ['-cp', expandWildcards(env.CLASSPATH, cwd)] : []),
    ...expandArgumentFiles([...splitArguments(env.JDK_JAVAC_OPTIONS ?? ''), ...expanded], cwd, decode),
  ];
}

export interface ModulePatch {
  readonly module: string;
  readonly entries: readonly string[];
}

export function parsePatch(value: string): ModulePatch {
  const equals = value.indexOf('=');
  return { module: value.slice(0, Math.max(0, equals)), entries: splitPath(value.slice(equals + 1)) };
}

/** Changes each entry of every search path. */
export function mapPaths(options: Options, change: (entry: string) => string): Options {
  return options.map(option => {
    const { name, value, role } = option;
    if (role !== 'path' || !value || name === '--module-source-path' || value === 'none') return [option];
    const start = name === '--patch-module' ? value.indexOf('=') + 1 : 0;
    const entries =
      name === '-cp' ? value.split(path.delimiter).map(entry => entry || '.') : splitPath(value.slice(start));
    return [{ ...option, value: value.slice(0, start) + entries.map(change).join(path.delimiter) }];
  });
}
