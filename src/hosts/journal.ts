// What the builds of a session did, as their engines note it.
import fs from 'node:fs';
import path from 'node:path';
import { sortedUnique, totalsByKey } from '../base/collections.js';
import { readIfPresent, realPath, relativePath, replaceFile } from '../base/files.js';
import { jsonFrom, printable } from '../base/text.js';
import {
  BLANK_REPORT,
  describeProcessors,
  describeRead,
  type ExecutionRow,
  headline,
  type Report,
  totalsOf,
  totalTime,
} from '../update/report/report.js';
import type { Execution } from './executions.js';
import type { Session } from './session.js';

export interface Compile {
  readonly execution: Execution;
  readonly report: Report;
  readonly hasNewState: boolean;
}

/** The tool's JVM writes these, for compiles that never reached the engine. */
interface Problem {
  readonly cwd: string;
  readonly problem: string;
}

interface Recorded extends Compile {
  /** As the tool named them. Two executions may share some, and each counts once. */
  readonly sources: readonly string[];
}

type Entry = Recorded | Problem | { readonly loaded: true };

/** What happened in all the compiles of a job. */
export interface BuildLog {
  readonly compiles: readonly Compile[];
  readonly problems: readonly string[];
  /** Whether any build loaded our code. */
  readonly wasLoaded: boolean;
  /** As one report, with paths from the folder that the tool is run from. */
  readonly report: Report;
}

/** Reports have the host's name as the kind of a hand-back. */
export function publishedReport(report: Report, host: string): string {
  return `${JSON.stringify(report, (key, value: unknown) => (key === 'kind' && value === 'handed-back' ? host : value), 2)}\n`;
}

export function writeReport(session: Session): void {
  replaceFile(session.reportFile, publishedReport(readJournal(session).report, session.settings.host));
}

export function recordCompile({ journalFile }: Session, compile: Compile, sources: readonly string[]): void {
  const entry: Entry = { ...compile, report: withPathsFromRoot(compile), sources };
  fs.appendFileSync(journalFile, `${JSON.stringify(entry)}\n`);
}

/** For the tool's own log. */
export function logLineOf(report: Report): string {
  const { fullCompile, differences } = report;
  const cause = fullCompile ? `. Full compile: ${fullCompile.text}` : '';
  const processing = [...describeProcessors(report), ...describeRead(report)].map(line => `. ${line}`);
  return printable(headline(report) + cause + processing.join('') + (differences?.length === 0 ? '. Verified' : ''));
}

function withPathsFromRoot({ execution, report }: Compile): Report {
  const fromRoot = (file: string): string => path.posix.join(execution.module, file);
  const compiled = report.compiled.map(({ file, reason }) => ({
    file: fromRoot(file),
    reason: 'source' in reason && reason.source !== undefined ? { ...reason, source: fromRoot(reason.source) } : reason,
  }));
  const errors = report.errors.map(error => error.replace(/^.+?\.java(?=:\d+: )/, fromRoot));
  return { ...report, compiled, errors };
}

export function readJournal(session: Session): BuildLog {
  const lines = readIfPresent(session.journalFile)?.toString().split('\n').slice(0, -1) ?? [];
  // A full disk may have cut a line short.
  const entries = lines.flatMap(line => (jsonFrom(() => line) as Entry | undefined) ?? []);
  const compiles = entries.filter(entry => 'execution' in entry);
  const problems = entries.flatMap(entry =>
    'problem' in entry ? [`${relativePath(session.settings.root, realPath(entry.cwd)) || '.'}: ${entry.problem}`] : [],
  );
  return { compiles, problems, wasLoaded: entries.length > 0, report: combine(compiles) };
}

/** A job may come to one execution several times. Each source then counts once, with the last reason. */
function byExecution(compiles: readonly Compile[]): Compile[] {
  const merged = new Map<string, Compile>();
  for (const compile of compiles) {
    const { module, title, output } = compile.execution;
    const key = JSON.stringify([module, title, output]);
    const [earlier, later] = [merged.get(key)?.report ?? BLANK_REPORT, compile.report];
    const compiled = eachOnce([...earlier.compiled, ...later.compiled]);
    const report = {
      ...later,
      compiled,
      sources: Math.max(earlier.sources, later.sources, compiled.length),
      fullCompile: later.fullCompile ?? earlier.fullCompile,
      times: sum([earlier.times, later.times]),
    };
    merged.set(key, { ...compile, report });
  }
  return [...merged.values()];
}

function eachOnce(compiled: Report['compiled']): Report['compiled'] {
  return [...new Map(compiled.map(entry => [entry.file, entry])).values()];
}

function rowOf({ execution: { module, title, output }, report }: Compile): ExecutionRow {
  const { status, sources, compiled, fullCompile, times } = report;
  const milliseconds = totalTime(times);
  return {
    module,
    execution: title,
    output,
    status,
    sources,
    compiled: compiled.length,
    causes: compiled,
    fullCompile,
    milliseconds,
  };
}

function sum(times: readonly Report['times'][]): Report['times'] {
  return Object.fromEntries(totalsByKey(times.flatMap(phases => Object.entries(phases))));
}

function combine(compiles: readonly Recorded[]): Report {
  const reports = compiles.map(({ report }) => report);
  const executions = byExecution(compiles);
  const latest = executions.map(({ report }) => report);
  const [first] = reports;
  const compiled = eachOnce(reports.flatMap(report => report.compiled));
  const worst = reports.find(({ status }) => status === 'different') ?? latest.find(({ status }) => status !== 'ok');
  const isAllFull = reports.every(({ fullCompile }) => fullCompile?.text === first?.fullCompile?.text);
  return {
    status: worst?.status ?? 'ok',
    dryRun: false,
    read: latest.reduce((total, { read }) => total + read, 0),
    processors: totalsOf(reports.flatMap(({ processors }) => processors)),
    processorsCause: null,
    sources: new Set(compiles.flatMap(({ sources }) => sources)).size,
    compiled,
    removed: reports.flatMap(({ removed }) => removed),
    rounds: Math.max(0, ...reports.map(({ rounds }) => rounds)),
    fullCompile: (isAllFull && first?.fullCompile) || null,
    changedPackages: sortedUnique(reports.flatMap(({ changedPackages }) => changedPackages)),
    differences: reports.some(({ differences }) => differences)
      ? reports.flatMap(({ differences }) => differences ?? [])
      : null,
    errors: latest.flatMap(({ errors }) => errors),
    notices: [...new Set(reports.flatMap(({ notices }) => notices))],
    times: sum(reports.map(({ times }) => times)),
    lastFullCompileTimes: sum(latest.map(({ lastFullCompileTimes }) => lastFullCompileTimes)),
    executions: executions.map(rowOf),
  };
}
