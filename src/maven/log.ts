import fs from 'node:fs';
import path from 'node:path';
import { sortedUnique } from '../base/collections.js';
import { readIfPresent, relativePath, replaceFile } from '../base/files.js';
import { printable } from '../base/text.js';
import { describeProcessors, headline, type Report, totalsOf } from '../update/report/report.js';
import type { Execution } from './executions.js';
import type { Session, SessionSettings } from './session.js';

export interface Compile {
  readonly execution: Execution;
  readonly report: Report;
  readonly hasNewState: boolean;
}

/** The extension writes these, for compiles that never reached the engine. */
interface Problem {
  readonly cwd: string;
  readonly problem: string;
}

/** One mvn command, from when it loaded the extension. */
export interface Run {
  readonly ms: number;
  readonly hadJitFlags: boolean;
}

type Entry = Compile | Problem | Run;

/** What happened in all the compiles of a job. */
export interface BuildLog {
  readonly compiles: readonly Compile[];
  readonly problems: readonly string[];
  readonly runs: readonly Run[];
  /** As one report, with paths from the folder that Maven is run from. */
  readonly report: Report;
}

export function reportFile(stateDir: string): string {
  return path.join(stateDir, 'report.json');
}

export function writeReport(session: Session, { root, stateDir }: SessionSettings): void {
  replaceFile(reportFile(stateDir), `${JSON.stringify(readLog(session, root).report)}\n`);
}

export function recordCompile(session: Session, compile: Compile): void {
  append(session, { ...compile, report: withPathsFromRoot(compile) });
}

export function recordRun(session: Session, run: Run): void {
  append(session, run);
}

function append({ logFile }: Session, entry: Entry): void {
  fs.appendFileSync(logFile, `${JSON.stringify(entry)}\n`);
}

/** For Maven's own log. */
export function logLineOf(report: Report): string {
  const { fullCompile, differences } = report;
  const cause = fullCompile ? `. Full compile: ${fullCompile.text}` : '';
  const processing = describeProcessors(report).map(line => `. ${line}`);
  return printable(headline(report) + cause + processing.join('') + (differences?.length === 0 ? '. Verified' : ''));
}

function withPathsFromRoot({ execution, report }: Compile): Report {
  const fromRoot = (file: string): string => path.posix.join(execution.module, file);
  const compiled = report.compiled.map(({ file, reason }) => ({
    file: fromRoot(file),
    reason: 'source' in reason && reason.source !== undefined ? { ...reason, source: fromRoot(reason.source) } : reason,
  }));
  return { ...report, compiled };
}

export function readLog(session: Session, root: string): BuildLog {
  const lines = readIfPresent(session.logFile)?.toString().split('\n').slice(0, -1) ?? [];
  const entries = lines.flatMap(parseEntry);
  const compiles = entries.filter(entry => 'execution' in entry);
  const problems = entries.flatMap(entry =>
    'problem' in entry ? [`${relativePath(root, entry.cwd) || '.'}: ${entry.problem}`] : [],
  );
  return { compiles, problems, runs: entries.filter(entry => 'ms' in entry), report: combine(compiles) };
}

/** A full disk may have cut a line short. */
function parseEntry(line: string): Entry[] {
  try {
    return [JSON.parse(line) as Entry];
  } catch {
    return [];
  }
}

/** One for each execution, since a job may compile it several times. */
export function latestReports(compiles: readonly Compile[]): Report[] {
  return [...new Map(compiles.map(({ execution, report }) => [execution.id, report])).values()];
}

function combine(compiles: readonly Compile[]): Report {
  const reports = compiles.map(({ report }) => report);
  const latest = latestReports(compiles);
  const sum = (times: Report['times'][]): Record<string, number> => {
    const total: Record<string, number> = {};
    for (const [phase, time] of times.flatMap(phases => Object.entries(phases)))
      total[phase] = (total[phase] ?? 0) + time;
    return total;
  };
  const compiled = reports.flatMap(report => report.compiled);
  const [first] = reports;
  const worst = reports.find(({ status }) => status === 'different') ?? latest.find(({ status }) => status !== 'ok');
  const isAllFull = reports.every(({ fullCompile }) => fullCompile?.text === first?.fullCompile?.text);
  return {
    status: worst?.status ?? 'ok',
    dryRun: false,
    read: latest.reduce((total, { read }) => total + read, 0),
    processors: totalsOf(reports.flatMap(({ processors }) => processors)),
    processorsCause: null,
    sources: latest.reduce((total, { sources }) => total + sources, 0),
    compiled: [...new Map(compiled.map(entry => [entry.file, entry])).values()],
    removed: reports.flatMap(({ removed }) => removed),
    rounds: Math.max(0, ...reports.map(({ rounds }) => rounds)),
    fullCompile: (isAllFull && first?.fullCompile) || null,
    changedPackages: sortedUnique(reports.flatMap(({ changedPackages }) => changedPackages)),
    differences: reports.some(({ differences }) => differences)
      ? reports.flatMap(({ differences }) => differences ?? [])
      : null,
    notices: [...new Set(reports.flatMap(({ notices }) => notices))],
    times: sum(reports.map(({ times }) => times)),
    lastFullCompileTimes: sum(latest.map(({ lastFullCompileTimes }) => lastFullCompileTimes)),
  };
}
