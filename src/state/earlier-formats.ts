// Before format 5, a processor's declaration was believed, and what it generated was kept with an annotated source.
import { digestOfJson } from '../base/digest.js';
import type { SourceRecord, State, Warning } from './model.js';

interface EarlierRecord extends SourceRecord {
  readonly origin?: unknown;
}

const WITHOUT_PROCESSORS = digestOfJson([[], [], []]);
const CLOSING_NOTE = /-Xlint:|\.java|Some input files/;

/** With one of these, javac's lookups were not kept. */
export function hadProcessorObstacle({ obstacle }: State): boolean {
  return ['processor', 'plugin', 'merged-resource'].includes(obstacle?.kind ?? '');
}

/** The sources that a processor touched are compiled once more, since what came of them may be wrong. */
export function fromBeforeWatching(earlier: State & { processing?: unknown }): State {
  const state = { ...earlier };
  delete state.processing;
  const { processors, ...surroundings } = state.surroundings;
  const hadProcessors = processors !== WITHOUT_PROCESSORS;
  const sources = new Map(
    [...state.sources].map(([file, { origin, ...record }]: [string, EarlierRecord]): [string, SourceRecord] => {
      const isTouched = origin !== undefined || (hadProcessors && record.lookups.includes('lombok/'));
      return [file, isTouched ? { ...record, digest: undefined } : record];
    }),
  );
  if (!hadProcessors) return { ...state, sources };
  const asEarly = (warning: Warning): Warning =>
    warning.severity === 'note' && CLOSING_NOTE.test(warning.text) ? warning : { ...warning, isEarly: true };
  return { ...state, sources, surroundings, warnings: state.warnings.map(asEarly) };
}
