// Where the last build spent its time, which tells whether flags that suit javac suit the whole build.
import path from 'node:path';
import { readIfPresent, replaceFile } from '../base/files.js';
import { fullCompileTime, totalTime } from '../update/report/report.js';
import { type BuildLog, latestReports } from './log.js';

export const TIMING_FILE = 'timing.json';
/** Maven's own start, which gains from the flags as javac does. */
const START_MS = 5000;
/** What the flags may cost hot code. JavaCC takes over twice as long without the optimising compiler. */
const MOST_SLOWDOWN = 3;

interface Timing {
  /** Outside compiling, as it would be at worst with the flags. */
  readonly elsewhereMs: number;
  readonly fullCompileMs: number;
}

export function recordTiming(stateDir: string, { compiles, runs }: BuildLog): void {
  if (compiles.length === 0 || runs.length === 0) return;
  const sum = (times: readonly number[]): number => times.reduce((total, time) => total + time, 0);
  const elsewhere = sum(runs.map(({ ms }) => ms)) - sum(compiles.map(({ report }) => totalTime(report.times)));
  const timing: Timing = {
    elsewhereMs: Math.max(0, elsewhere) * (runs.every(({ hadJitFlags }) => hadJitFlags) ? 1 : MOST_SLOWDOWN),
    fullCompileMs: sum(latestReports(compiles).map(fullCompileTime)),
  };
  replaceFile(path.join(stateDir, TIMING_FILE), JSON.stringify(timing));
}

/** Then the flags could cost other plugins more than a warm build saves. False when nothing is known. */
export function isMostlyElsewhere(stateDir: string): boolean {
  try {
    const text = readIfPresent(path.join(stateDir, TIMING_FILE))?.toString() ?? '{}';
    const { elsewhereMs = 0, fullCompileMs = 0 } = JSON.parse(text) as Partial<Timing>;
    return elsewhereMs > fullCompileMs + START_MS;
  } catch {
    return false; // The next build writes it anew.
  }
}
