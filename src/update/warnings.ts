import path from 'node:path';
import { relativePath } from '../base/files.js';
import type { Diagnostic } from '../javac/diagnostics.js';
import type { SourceRecord, Warning } from '../state/model.js';
import type { Source } from './sources.js';
import type { Stage } from './stage.js';

/** Stands for the working directory, so that the state can move. */
const HERE = '\0';

export function shownDiagnostic(diagnostic: Diagnostic, stage: Stage): Diagnostic {
  const { place, text } = diagnostic;
  const shownPlace = place && { place: { ...place, file: stage.withRealPaths(place.file) } };
  return { ...diagnostic, text: stage.withRealPaths(text), ...shownPlace };
}

export function storedWarning(diagnostic: Diagnostic, stage: Stage, cwd: string): Warning {
  const { severity, place, text, tool } = shownDiagnostic(diagnostic, stage);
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
  sources: ReadonlyMap<string, Source>,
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

/** The cure, for errors whose message does not name it. */
export function hintsFor(diagnostics: readonly Diagnostic[]): string[] {
  const shows = (pattern: RegExp): boolean => diagnostics.some(({ text }) => pattern.test(text.split('\n')[0] ?? ''));
  const hints: [boolean, string][] = [
    [
      shows(/unmappable character/),
      "A source is not in the encoding that javac expects. Pass the sources' own, as in -encoding UTF-8 or -encoding windows-1252.",
    ],
    [
      shows(/illegal character: '(\\ufeff|\\u00bb)'/),
      'A source starts with a byte-order mark, which javac does not accept. Save it as UTF-8 without one.',
    ],
  ];
  return hints.flatMap(([applies, hint]) => (applies ? [hint] : []));
}
