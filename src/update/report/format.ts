import { totalsByKey } from '../../base/collections.js';
import type { FullCause, Reason } from '../../staleness/reasons.js';

export type Status = 'ok' | 'failed' | 'different';
export type Worded<T> = T & { readonly text: string };

export interface ProcessorTime {
  readonly name: string;
  readonly milliseconds: number;
}

/** One compile of a build tool's, with paths from the folder that the tool is run from. */
export interface ExecutionRow {
  readonly module: string;
  readonly execution: string;
  readonly output: string;
  readonly status: Status;
  readonly sources: number;
  readonly compiled: number;
  /** Those sources, each with its reason in this compile. */
  readonly causes: Report['compiled'];
  readonly fullCompile: Worded<FullCause> | null;
  readonly milliseconds: number;
}

/** The JSON report. Its fields are public, and docs/reference.md lists them. */
export interface Report {
  readonly status: Status;
  readonly dryRun: boolean;
  readonly sources: number;
  readonly compiled: readonly { readonly file: string; readonly reason: Worded<Reason> }[];
  /** How many other sources javac read, for a processor or a plugin, without compiling them. */
  readonly read: number;
  /** The annotation processors that ran, and why if they were given more than the stale sources. */
  readonly processors: readonly ProcessorTime[];
  readonly processorsCause: string | null;
  readonly removed: readonly string[];
  readonly rounds: number;
  readonly fullCompile: Worded<FullCause> | null;
  readonly changedPackages: readonly string[];
  /** Null unless a verification ran. */
  readonly differences: readonly string[] | null;
  /** The first of javac's errors, as it prints them. */
  readonly errors: readonly string[];
  readonly notices: readonly string[];
  /** Milliseconds in each phase. */
  readonly times: Readonly<Record<string, number>>;
  readonly lastFullCompileTimes: Readonly<Record<string, number>>;
  /** Only under a build tool. */
  readonly executions?: readonly ExecutionRow[];
}

export const BLANK_REPORT: Report = {
  status: 'ok',
  dryRun: false,
  sources: 0,
  compiled: [],
  read: 0,
  processors: [],
  processorsCause: null,
  removed: [],
  rounds: 0,
  fullCompile: null,
  changedPackages: [],
  differences: null,
  errors: [],
  notices: [],
  times: {},
  lastFullCompileTimes: {},
};

/** Each processor once, with all its time. */
export function totalsOf(times: readonly ProcessorTime[]): ProcessorTime[] {
  const totals = totalsByKey(times.map(({ name, milliseconds }) => [name, milliseconds]));
  return totals.map(([name, milliseconds]) => ({ name, milliseconds }));
}
