import type { FullCause, Reason } from '../../staleness/reasons.js';

export type Status = 'ok' | 'failed' | 'different';
export type Worded<T> = T & { readonly text: string };

/** The JSON report. Its fields are public, and docs/reference.md lists them. */
export interface Report {
  readonly status: Status;
  readonly dryRun: boolean;
  readonly sources: number;
  readonly compiled: readonly { readonly file: string; readonly reason: Worded<Reason> }[];
  readonly removed: readonly string[];
  readonly rounds: number;
  readonly fullCompile: Worded<FullCause> | null;
  readonly changedPackages: readonly string[];
  /** Null unless a verification ran. */
  readonly differences: readonly string[] | null;
  readonly notices: readonly string[];
  /** Milliseconds in each phase. */
  readonly times: Readonly<Record<string, number>>;
  readonly lastFullCompileTimes: Readonly<Record<string, number>>;
}

export const BLANK_REPORT: Report = {
  status: 'ok',
  dryRun: false,
  sources: 0,
  compiled: [],
  removed: [],
  rounds: 0,
  fullCompile: null,
  changedPackages: [],
  differences: null,
  notices: [],
  times: {},
  lastFullCompileTimes: {},
};
