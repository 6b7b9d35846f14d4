import { lazy } from '../../base/collections.js';
import { sizeOf } from '../../base/files.js';
import type { Project } from '../../staleness/project.js';
import type { Source } from '../inputs/inputs.js';

/** Below this much source, everything is quick, and compiling few files is worth more than bounding the time. */
const LARGE_PROJECT_BYTES = 200_000;
/** Compiling this share of the code twice, and the rest once, takes about a fifth longer than a full compile. */
const COSTLY_SHARE = 0.25;
/** A library's release can edit half of its files, and most of its code, and still be quicker to compile in part. */
const SHARE_OF_FILES = 0.6;
const SHARE_AT_FIRST = 0.4;
/** Once more than a little has been compiled, starting again pays only if it adds next to nothing. */
const LITTLE = 0.1;
const SHARE_LATER = 0.8;

/** Weighs rounds against a full compile, so that a warm run does not take much longer than a cold one. */
export class FullCompilePolicy {
  private readonly isLarge = lazy(() => this.total(this.sources.keys(), file => this.text(file)) > LARGE_PROJECT_BYTES);
  private readonly allCode = lazy(() => this.total(this.sources.keys(), file => this.code(file)));

  constructor(
    private readonly sources: ReadonlyMap<string, Source>,
    private readonly project: Project,
    /** No declaration check can spare a failed round from being repeated. */
    private readonly isRepeatLikely: boolean,
  ) {}

  isCostlyToRepeat(files: Iterable<string>): boolean {
    return this.shareOf(files) > COSTLY_SHARE;
  }

  /** Whether a round is so much of the project that all of it should be compiled. */
  isTooMuch(round: readonly string[], compiledBefore: Iterable<string>): boolean {
    if (!this.isRepeatLikely && round.length <= SHARE_OF_FILES * this.sources.size) return false;
    return this.shareOf(round) > (this.shareOf(compiledBefore) > LITTLE ? SHARE_LATER : SHARE_AT_FIRST);
  }

  private shareOf(files: Iterable<string>): number {
    return this.isLarge() ? this.total(files, file => this.code(file)) / this.allCode() : 0;
  }

  private text(file: string): number {
    return this.sources.get(file)?.size ?? 0;
  }

  /** Class files tell javac's work better than text does, much of which is comments. */
  private code(file: string): number {
    const outputs = this.project.records.get(file)?.outputs;
    return outputs ? sizeOf(outputs.map(output => output.bytes)) : this.text(file);
  }

  private total(files: Iterable<string>, measure: (file: string) => number): number {
    let sum = 0;
    for (const file of files) sum += measure(file);
    return sum;
  }
}
