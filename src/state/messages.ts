import path from 'node:path';
import type { Diagnostic } from '../base/diagnostic.js';
import { relativePath } from '../base/files.js';
import { isGenerated, isGone, type SourceRecord, type Warning } from './model.js';

/** Stands for the working directory, so that the state can move. */
const HERE = '\0';

export function withoutProjectPath(text: string, cwd: string): string {
  return path.dirname(cwd) === cwd ? text : text.replaceAll(cwd + path.sep, HERE);
}

export function storedWarning({ place, text, ...rest }: Diagnostic, rank: number, cwd: string): Warning {
  return {
    ...rest,
    rank,
    text: withoutProjectPath(text, cwd),
    place: place && { ...place, file: relativePath(cwd, place.file) },
  };
}

/** For each message, an earlier one with the same words. Error Prone's order within a source differs from run to run. */
export function counterpartsOf(messages: readonly Warning[], earlier: readonly Warning[]): (Warning | undefined)[] {
  const headline = ({ text }: Warning): string | undefined => text.split('\n', 1)[0];
  const free = new Set(earlier);
  return messages.map(message => [...free].find(other => headline(other) === headline(message) && free.delete(other)));
}

/** After a partial compile, a source's messages share the places that they had. A new one follows the one before it. */
export function withEarlierRanks(record: SourceRecord, earlier: SourceRecord | undefined): SourceRecord {
  const counterparts = counterpartsOf(record.warnings, earlier?.warnings ?? []);
  const places = counterparts.flatMap(old => (old && !old.isEarly ? (old.rank ?? []) : [])).sort((a, b) => a - b);
  let rank = earlier?.warnings[0]?.rank;
  const warnings = record.warnings.map((warning, at) =>
    // The processors give all of theirs again.
    warning.isEarly ? warning : { ...warning, rank: (rank = (counterparts[at] && places.shift()) ?? rank) },
  );
  return { ...record, warnings };
}

/** The messages that a clean compile would show, whichever run first saw them. */
export function replayWarnings(
  general: readonly Warning[],
  records: ReadonlyMap<string, SourceRecord>,
  sources: ReadonlyMap<string, { readonly argument: string }>,
  cwd: string,
): Diagnostic[] {
  let last = -1;
  const ofSources = [...sources.keys(), ...[...records.keys()].filter(isGenerated)]
    .flatMap(file => (isGone(records.get(file)) ? [] : (records.get(file)?.warnings ?? [])))
    .map(warning => ({ ...warning, rank: (last = warning.rank ?? last) }));
  const notes = general.filter(({ severity, isEarly }) => severity === 'note' && !isEarly);
  const ranked = [...general.filter(message => !notes.includes(message)), ...ofSources];
  const all = [...ranked.sort((a, b) => (a.rank ?? -1) - (b.rank ?? -1)), ...notes];
  // On Windows, javac prints a path with backslashes however it was given.
  const shown = (file: string): string => (sources.get(file)?.argument ?? file).replaceAll('/', path.sep);
  return all.map(({ place, text, ...rest }) => ({
    ...rest,
    text: text.replaceAll(HERE, () => cwd + path.sep),
    place: place && { ...place, file: shown(place.file) },
  }));
}
