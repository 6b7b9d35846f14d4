import { remember, totalsByKey } from '../../base/collections.js';
import { count, listSome, printable, seconds } from '../../base/text.js';
import { isLombok } from '../../processors/known.js';
import { explain, type Reason } from '../../staleness/reasons.js';
import type { Report, Worded } from './format.js';

export function worded<T extends Reason>(reason: T): Worded<T> {
  return { ...reason, text: explain(reason) };
}

export function totalTime(times: Report['times']): number {
  return Object.values(times).reduce((sum, time) => sum + time, 0);
}

export function headline({ status, dryRun, sources, compiled, rounds, times }: Report): string {
  const share = `${compiled.length} of ${count(sources, 'source')}`;
  if (dryRun) return `${share} known to be stale`;
  const time = seconds(totalTime(times));
  if (status === 'failed') return `Compilation failed after ${share} (${time})`;
  if (compiled.length === 0) return `Up to date: compiled ${share} (${time})`;
  return `Compiled ${share}${rounds > 1 ? ` in ${rounds} rounds` : ''} (${time})`;
}

/** So that a shortened list still shows where the changes began. */
export function editsFirst(compiled: Report['compiled']): Report['compiled'] {
  const rank = ({ reason }: Report['compiled'][number]): number =>
    reason.kind === 'edited' || reason.kind === 'added' ? 0 : 1;
  return compiled.toSorted((a, b) => rank(a) - rank(b));
}

const MOST_FILES_SHOWN = 10;
const MOST_PROCESSORS_SHOWN = 4;
const MOST_EXECUTIONS_SHOWN = 3;

/** The output folders of each cause, unless one cause holds for all. */
function fullCompilesByCause({ fullCompile, executions = [] }: Report): Map<string, string[]> {
  if (fullCompile) return new Map([[fullCompile.text, []]]);
  const causes = new Map<string, string[]>();
  for (const row of executions) if (row.fullCompile) remember(causes, row.fullCompile.text, () => []).push(row.output);
  return causes;
}

/** For a log. Unless every file is asked for, long lists are shortened. */
export function describe(report: Report, everyFile: boolean): string[] {
  const { compiled, removed, differences, dryRun } = report;
  const most = everyFile ? Infinity : MOST_FILES_SHOWN;
  const causes = fullCompilesByCause(report);
  const listed = editsFirst(compiled).filter(({ reason }) => everyFile || !causes.has(reason.text));
  const where = (names: readonly string[]): string =>
    names.length > 0 ? ` of ${listSome(names, everyFile ? Infinity : MOST_EXECUTIONS_SHOWN)}` : '';
  const lines = [
    ...[...causes].map(([cause, names]) => `Full compile${where(names)}: ${cause}`),
    ...listed.slice(0, most).map(({ file, reason }) => `  ${file}: ${reason.text}`),
    ...(listed.length > most ? [`  and ${listed.length - most} more`] : []),
    ...(removed.length > 0 ? [`${dryRun ? 'To remove' : 'Removed'}: ${listSome(removed, most)}`] : []),
    ...describeProcessors(report),
    headline(report),
    ...(differences?.length === 0 ? ['Verified: a clean javac gives the same result'] : []),
  ];
  return lines.map(printable);
}

/** At most one line. */
export function describeProcessors({ processors, processorsCause, read, dryRun }: Report): string[] {
  // The classes behind which Lombok hides mean nothing to its users.
  const totals = totalsByKey(
    processors.map(({ name, milliseconds }) => [isLombok(name) ? 'Lombok' : name, milliseconds]),
  );
  const slowestFirst = totals.sort(([, a], [, b]) => b - a);
  const times = slowestFirst.map(([name, milliseconds]) => `${name.replace(/.*\./, '')} (${seconds(milliseconds)})`);
  const ran =
    times.length > 0
      ? `Processors ran: ${listSome(times, MOST_PROCESSORS_SHOWN)}`
      : 'Processors were offered every source';
  const cause = processorsCause === null ? '' : `, because ${processorsCause}`;
  const parts = [
    ...(dryRun && cause !== '' ? [`Processors must run${cause}`] : []),
    ...(!dryRun && (times.length > 0 || cause !== '') ? [ran + cause] : []),
    ...(read > 0 ? [`${count(read, 'more source')} only read`] : []),
  ];
  return parts.length > 0 ? [parts.join('; ')] : [];
}

export function describeDifferences(differences: readonly string[]): string {
  return (
    `A clean javac gives another result, which was kept: ${listSome(differences, 20)}. ` +
    "Unless javac's own bytes depend on file order here (see docs/correctness.md), please report this."
  );
}
