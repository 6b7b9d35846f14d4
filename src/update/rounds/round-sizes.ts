import { lazy } from '../../base/collections.js';
import type { Project } from '../../staleness/project.js';
import type { Source } from '../inputs/inputs.js';

/** Below this much source, the recorded time is mostly that of starting javac, and says nothing of the work. */
const LARGE_PROJECT_BYTES = 200_000;
/** How much longer than a full compile the rounds may take: this share of its time, or a time too short to matter. */
const EXCESS_SHARE = 0.25;
const NEGLIGIBLE_MS = 1000;
/** A JVM gets quicker as it works: a second compile of everything takes 0.6 of the first one's time. */
const WARMING_EXPONENT = 0.7;

/** Weighs rounds against a full compile, so that a warm run does not take much longer than a cold one. */
export class RoundSizes {
  private readonly isLarge = lazy(() => this.total(this.sources.keys(), file => this.text(file)) > LARGE_PROJECT_BYTES);
  private readonly allCode = lazy(() => this.total(this.sources.keys(), file => this.code(file)));

  constructor(
    private readonly sources: ReadonlyMap<string, Source>,
    private readonly project: Project,
    /** javac's time in the last full compile. */
    private readonly fullMs: number,
  ) {}

  /** Of the work of a full compile. */
  shareOf(files: Iterable<string>): number {
    return this.isLarge() ? this.total(files, file => this.code(file)) / this.allCode() : 0;
  }

  /** Whether there is time to compile everything after this share of the work, should it turn out to be lost. */
  canAffordToLose(share: number): boolean {
    const excessMs = this.fullMs * ((share + 1) ** WARMING_EXPONENT - 1);
    return excessMs <= Math.max(EXCESS_SHARE * this.fullMs, NEGLIGIBLE_MS);
  }

  private text(file: string): number {
    return this.sources.get(file)?.size ?? 0;
  }

  /** Class files tell javac's work better than text does, much of which is comments. */
  private code(file: string): number {
    return this.project.records.get(file)?.outputs.reduce((sum, { bytes }) => sum + bytes.length, 0) ?? this.text(file);
  }

  private total(files: Iterable<string>, measure: (file: string) => number): number {
    return [...files].reduce((sum, file) => sum + measure(file), 0);
  }
}
