import path from 'node:path';
import type { Diagnostic } from '../base/diagnostic.js';
import { relativePath } from '../base/files.js';
import type { SourceRecord, Warning } from './model.js';

/** Stands for the working directory, so that the state can move. */
const HERE = '\0';

export function storedWarning({ severity, place, text, tool }: Diagnostic, cwd: string): Warning {
  return {
    text: path.dirname(cwd) === cwd ? text : text.replaceAll(cwd + path.sep, HERE),
    ...(severity !== 'warning' && { severity }),
    ...(place && { place: { file: relativePath(cwd, place.file), line: place.line } }),
    ...(tool && { tool }),
  };
}

/** The messages that a clean compile would show, whichever run first saw them. */
export function replayWarnings(
  general: readonly Warning[],
  records: ReadonlyMap<string, SourceRecord>,
  sources: ReadonlyMap<string, { readonly argument: string }>,
  cwd: string,
): Diagnostic[] {
  const all = [
    ...general.filter(({ severity }) => severity !== 'note'),
    ...[...sources.keys()].flatMap(file => records.get(file)?.warnings ?? []),
    ...general.filter(({ severity }) => severity === 'note'),
  ];
  return all.map(({ severity = 'warning', place, text, tool }) => ({
    severity,
    text: text.replaceAll(HERE, () => cwd + path.sep),
    ...(place && { place: { file: sources.get(place.file)?.argument ?? place.file, line: place.line } }),
    ...(tool && { tool }),
  }));
}
