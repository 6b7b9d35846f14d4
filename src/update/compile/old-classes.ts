import fs from 'node:fs';
import path from 'node:path';
import { isInside, realPath } from '../../base/files.js';
import { scanNames } from '../../java-text/names.js';
import type { Options } from '../../javac/options.js';
import { parsePatch } from '../../javac/search-path.js';
import { classNameOf } from '../../staleness/project.js';
import type { Output, SourceRecord } from '../../state/model.js';
import { writeZip } from '../../zip/writer.js';
import { type Source, textOf } from '../inputs/inputs.js';
import type { ScratchOutput } from './scratch-output.js';

/** Where javac finds both a source and its class it takes the newer, and that must be the class. */
const FAR_FUTURE = 2099;
const DESCRIPTOR = 'module-info.class';

/** What a partial compile has from earlier ones. */
export interface OldClasses {
  /** Up to date, so javac may use them. */
  readonly visible: readonly SourceRecord[];
  /** Of the batch's own sources, and of deleted ones. */
  readonly replaced: readonly SourceRecord[];
  /** module-info.java, whether or not it is in the batch. */
  readonly descriptor: Source | undefined;
}

/** Gives the options with which javac sees the visible classes, and a class path of all the old classes. */
export function showOldClasses(
  { visible, replaced, descriptor }: OldClasses,
  scratch: ScratchOutput,
  sources: readonly Source[],
  cwd: string,
  isModular: boolean,
): { options: Options; fullClassPath: string } {
  const upToDate = classesOf(visible);
  const jar = writeJar(scratch, 'up-to-date.jar', upToDate);
  const { options } = scratch;
  const module = descriptor ? scanNames(textOf(descriptor)).moduleName : patchedModule(options, sources, cwd);
  // Without the module's name for a patch, the output folder is the way into it.
  const planted = isModular && module === undefined ? upToDate : upToDate.filter(output => output.path === DESCRIPTOR);
  for (const output of planted) scratch.plant(output.path, output.bytes, new Date(FAR_FUTURE, 0));
  const classPath = [jar, options.value('-cp')].join(path.delimiter);
  return {
    options: module === undefined ? options.with('-cp', classPath) : withPatch(options, module, jar),
    fullClassPath: writeJar(scratch, 'replaced.jar', classesOf(replaced)) + path.delimiter + classPath,
  };
}

function classesOf(records: readonly SourceRecord[]): Output[] {
  return records.flatMap(record => record.outputs.filter(output => classNameOf(output) !== undefined));
}

function writeJar(scratch: ScratchOutput, name: string, classes: readonly Output[]): string {
  const entries = classes.filter(output => output.path !== DESCRIPTOR);
  fs.writeFileSync(path.join(scratch.dir, name), writeZip(entries, { compress: false, year: FAR_FUTURE }));
  return path.join(scratch.dir, name);
}

function patchedModule(options: Options, sources: readonly Source[], cwd: string): string | undefined {
  const holdsSources = (entry: string): boolean => {
    const folder = realPath(path.resolve(cwd, entry));
    return sources.some(source => isInside(folder, source.realPath));
  };
  const patches = options.values('--patch-module').map(parsePatch);
  return patches.find(({ entries }) => entries.some(holdsSources))?.module;
}

/** javac takes only one patch for each module. */
function withPatch(options: Options, module: string, jar: string): Options {
  const given = options.values('--patch-module').find(value => parsePatch(value).module === module);
  const others = options.map(option => (option.name === '--patch-module' && option.value === given ? [] : [option]));
  return others.plus('--patch-module', `${module}=${[jar, ...parsePatch(given ?? '').entries].join(path.delimiter)}`);
}
