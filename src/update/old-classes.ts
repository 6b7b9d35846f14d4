import fs from 'node:fs';
import path from 'node:path';
import { isInside, realPath } from '../base/files.js';
import { summarize } from '../java-text/summary.js';
import type { Options } from '../javac/options.js';
import { parsePatch } from '../javac/search-path.js';
import { classNameOf, isNamed } from '../staleness/project.js';
import type { SourceRecord } from '../state/model.js';
import { writeZip } from '../zip/writer.js';
import { type Source, textOf } from './sources.js';

/** Where javac finds both a source and its class it takes the newer, and that must be the class. */
const FAR_FUTURE = 2099;

export function writeClassJar(file: string, records: Iterable<SourceRecord>): string {
  const classes = [...records].flatMap(record =>
    record.outputs.filter(output => classNameOf(output) !== undefined && output.path !== 'module-info.class'),
  );
  fs.writeFileSync(file, writeZip(classes, { compress: false, year: FAR_FUTURE }));
  return file;
}

/** Puts the classes that are not being compiled first in the module, named or not, that the sources belong to. */
export function withOldClasses(options: Options, jar: string, sources: readonly Source[], cwd: string): Options {
  const descriptor = sources.find(source => isNamed(source.file, 'module-info'));
  const patches = options.values('--patch-module').map(parsePatch);
  const holdsSources = (entry: string): boolean =>
    sources.some(source => isInside(realPath(path.resolve(cwd, entry)), source.realPath));
  const module = descriptor
    ? summarize(textOf(descriptor)).moduleName
    : patches.find(({ entries }) => entries.some(holdsSources))?.module;
  if (module === undefined) return options.with('-cp', [jar, options.value('-cp')].join(path.delimiter));

  const others = options.map(option =>
    option.name === '--patch-module' && parsePatch(option.value ?? '').module === module ? [] : [option],
  );
  const entries = [jar, ...(patches.find(patch => patch.module === module)?.entries ?? [])];
  return others.plus('--patch-module', `${module}=${entries.join(path.delimiter)}`);
}
