import { remember, totalsByKey } from '../../base/collections.js';
import { count, listSome, printable, seconds } from '../../base/text.js';
import { shownName } from '../../processors/known.js';
import { explain, type Reason } from '../../staleness/reasons.js';
import type { Report, Worded } from './format.js';

export function worded<T extends Reason>(reason: T): Worded<T> {
  return { ...reason, text: explain(reason) };
}

export function totalTime(times: Report['times']): number {
  return Object.values(times).reduce((sum, time) => sum + time, 0);
}

/** The sources that were not compiled were up to date, so nothing was left undone. */
export function describeFailure({ sources, compiled }: Report): string {
  return `Compilation failed, with ${compiled.length} of ${count(sources, 'source')} to compile`;
}

export function headline(report: Report): string {
  const { status, dryRun, sources, compiled, rounds, times } = report;
  const share = `${compiled.length} of ${count(sources, 'source')}`;
  if (dryRun) return `${share} known to be stale`;
  const time = seconds(totalTime(times));
  if (status === 'failed') return `${describeFailure(report)} (${time})`;
  if (compiled.length === 0) return `Up to date: compiled ${share} (${time})`;
  return `Compiled ${share}${rounds > 1 ? ` in ${rounds} rounds` : ''} (${time})`;
}

/** So that a shortened list still shows where the changes began. */
function editsFirst(compiled: Report['compiled']): Report['compiled'] {
  const rank = ({ reason }: Report['compiled'][number]): number =>
    reason.kind === 'edited' || reason.kind === 'added' ? 0 : 1;
  return compiled.toSorted((a, b) => rank(a) - rank(b));
}

/** A source that several executions compiled stands once for each, with the output folder. */
export function causesOf({ compiled, executions = [] }: Report): Report['compiled'] {
  const all = executions.flatMap(({ causes, output }) => causes.map(entry => ({ ...entry, output })));
  if (all.length <= compiled.length) return editsFirst(compiled);
  const times = new Map(totalsByKey(all.map(({ file }) => [file, 1])));
  return editsFirst(
    all.map(({ file, reason, output }) => ({ file: times.get(file) === 1 ? file : `${file} (to ${output})`, reason })),
  );
}

/** Why the executions' counts add up to more than the build's. */
export function describeRepeats({ compiled, executions = [] }: Report): string[] {
  const total = executions.reduce((sum, row) => sum + row.compiled, 0);
  return total > compiled.length
    ? [`Some sources go to several output folders, so ${total} compiles count as ${compiled.length}`]
    : [];
}

export function describeRead({ read }: Report): string[] {
  return read > 0 ? [`${count(read, 'more source')} only read`] : [];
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
  const { removed, differences, dryRun } = report;
  const most = everyFile ? Infinity : MOST_FILES_SHOWN;
  const causes = fullCompilesByCause(report);
  const listed = causesOf(report).filter(({ reason }) => everyFile || !causes.has(reason.text));
  const where = (names: readonly string[]): string =>
    names.length > 0 ? ` of ${listSome(names, everyFile ? Infinity : MOST_EXECUTIONS_SHOWN)}` : '';
  const lines = [
    ...[...causes].map(([cause, names]) => `Full compile${where(names)}: ${cause}`),
    ...listed.slice(0, most).map(({ file, reason }) => `  ${file}: ${reason.text}`),
    ...(listed.length > most ? [`  and ${listed.length - most} more`] : []),
    ...(removed.length > 0 ? [`${dryRun ? 'To remove' : 'Removed'}: ${listSome(removed, most)}`] : []),
    ...describeProcessors(report),
    ...describeRead(report),
    ...describeRepeats(report),
    headline(report),
    ...(differences?.length === 0 ? ['Verified: a clean javac gives the same result'] : []),
  ];
  return lines.map(printable);
}

/** At most one line. */
export function describeProcessors({ processors, processorsCause, dryRun }: Report): string[] {
  const totals = totalsByKey(processors.map(processor => [shownName(processor), processor.milliseconds]));
  const slowestFirst = totals.sort(([, a], [, b]) => b - a);
  const times = slowestFirst.map(([name, milliseconds]) => `${name} (${seconds(milliseconds)})`);
  const ran =
    times.length > 0
      ? `Processors ran: ${listSome(times, MOST_PROCESSORS_SHOWN)}`
      : 'Processors were offered every source';
  const cause = processorsCause === null ? '' : `, because ${processorsCause}`;
  if (dryRun) return cause === '' ? [] : [`Processors must run${cause}`];
  return times.length > 0 || cause !== '' ? [ran + cause] : [];
}

export function describeDifferences(differences: readonly string[]): string {
  return (
    `A clean javac gives another result, which was kept: ${listSome(differences, 20)}. ` +
    "Unless javac's own bytes depend on file order here (see docs/correctness.md), please report this."
  );
}
