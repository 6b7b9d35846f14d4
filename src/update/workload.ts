import { sizeOf } from '../base/files.js';
import type { Project } from '../staleness/project.js';
import type { Source } from './sources.js';

/** Below this much source, everything is quick, and compiling few files is worth more than bounding the time. */
const LARGE_PROJECT_BYTES = 200_000;
/** A library's release can edit half of its files, and most of its code, and still be quicker to compile in part. */
const SHARE_OF_FILES = 0.6;
/** A round may have to be repeated with all sources. Past this share, the two would take far longer than one. */
const SHARE_AT_FIRST = 0.4;
/** Once more than a little has been compiled, starting again pays only if it adds next to nothing. */
const LITTLE = 0.1;
const SHARE_LATER = 0.8;

/** Whether a round is so much of the project that all of it should be compiled. */
export function isTooMuchForOneRound(
  round: readonly string[],
  compiledBefore: Iterable<string>,
  sources: ReadonlyMap<string, Source>,
  project: Project,
): boolean {
  if (round.length <= SHARE_OF_FILES * sources.size) return false;
  const total = (files: Iterable<string>, measure: (file: string) => number): number =>
    [...files].reduce((sum, file) => sum + measure(file), 0);
  const text = (file: string): number => sources.get(file)?.size ?? 0;
  if (total(sources.keys(), text) <= LARGE_PROJECT_BYTES) return false;

  // Class files tell javac's work better than text does, much of which is comments.
  const code = (file: string): number => {
    const outputs = project.records.get(file)?.outputs;
    return outputs ? sizeOf(outputs.map(output => output.bytes)) : text(file);
  };
  const whole = total(sources.keys(), code);
  const share = total(compiledBefore, code) > LITTLE * whole ? SHARE_LATER : SHARE_AT_FIRST;
  return total(round, code) > share * whole;
}
