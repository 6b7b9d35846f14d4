import { sortedUnique } from '../base/collections.js';
import { EXIT } from '../base/errors.js';
import { FOUND_WRONG, isGenerated, isGone, keyOf, outputsOf, type SourceRecord } from '../state/model.js';
import type { BatchResult, Compiler } from './compile/compile.js';
import { outputsInScope, type Scope } from './plan/plan.js';
import type { Settled } from './rounds/rounds.js';

/** The clean result where the two differ. */
interface Verified extends Settled {
  readonly differences: readonly string[];
}

export async function verify(scope: Scope, ours: Settled, compiler: Compiler): Promise<Verified> {
  const sources = [...scope.active.values()];
  if (sources.length === 0) return { ...ours, differences: [] };
  const clean = await compiler.plain({ sources, project: ours.project }, FOUND_WRONG, outputsOf(ours.project.records));
  const hasFailed = clean.exitCode !== EXIT.ok;
  const bytesIn = (records: ReadonlyMap<string, SourceRecord>): Map<string, Buffer> =>
    new Map(outputsInScope(records, scope).map(output => [keyOf(output), output.bytes]));
  const differences =
    hasFailed || ours.failure
      ? verdictDifference(ours.failure !== undefined, hasFailed)
      : differencesBetween(bytesIn(ours.project.records), bytesIn(clean.records), key =>
          key.replace(/^\w+\//, ''),
        ).concat(warningDifferences(scope, ours, clean));
  if (differences.length === 0) return { ...ours, differences };
  const deleted = [...ours.project.records].filter(
    ([file, record]) => isGenerated(file) || (!scope.sources.has(file) && scope.covers(file, record)),
  );
  return {
    differences,
    project: ours.project.with([...deleted.map(([file]) => [file, undefined] as const), ...clean.records]),
    compiled: new Map(sources.map(({ file }) => [file, ours.compiled.get(file) ?? FOUND_WRONG])),
    rounds: ours.rounds + 1,
    full: FOUND_WRONG,
    hasSpread: true,
    results: [clean],
    reads: undefined,
    messages: { warnings: clean.warnings },
    ...(hasFailed && { failure: clean }),
  };
}

/** A build tool's own compiler confirms the files and the verdict. It does not tell us its warnings, so a clean run must. */
export async function verifyWarnings(scope: Scope, ours: Settled, compiler: Compiler): Promise<Verified> {
  const sources = [...scope.active.values()];
  if (ours.full ?? ours.failure) return { ...ours, differences: [] };
  const clean = await compiler.compile({ sources, project: ours.project, onProgress: () => undefined });
  const hasPassed = !('kind' in clean) && clean.exitCode === EXIT.ok;
  return { ...ours, differences: hasPassed ? warningDifferences(scope, ours, clean) : [] };
}

/** Of those that have a position, in any order and however often they come. */
function warningDifferences({ active }: Scope, ours: Settled, clean: BatchResult): string[] {
  const placedIn = (records: Iterable<SourceRecord>): Map<string, string> =>
    new Map(
      [...records]
        .flatMap(record => (isGone(record) ? [] : record.warnings))
        .flatMap(({ severity, place, text }) => {
          const where = `${place?.file ?? ''}:${place?.line ?? 0}`;
          return severity === 'warning' && place?.line ? [[`${where} ${text}`, where] as const] : [];
        }),
    );
  const shown = [...ours.project.records].flatMap(([file, record]) =>
    active.has(file) || isGenerated(file) ? [record] : [],
  );
  const [mine, theirs] = [placedIn(shown), placedIn(clean.records.values())];
  return sortedUnique([
    ...[...mine].flatMap(([key, where]) => (theirs.has(key) ? [] : [`a warning at ${where} was left over`])),
    ...[...theirs].flatMap(([key, where]) => (mine.has(key) ? [] : [`a warning at ${where} was missing`])),
  ]);
}

export function verdictDifference(weFailed: boolean, cleanFailed: boolean): string[] {
  const [theirs, mine] = cleanFailed ? ['fails', 'passed'] : ['passes', 'failed'];
  return weFailed === cleanFailed ? [] : [`a clean javac ${theirs}, and update-package ${mine}`];
}

export function differencesBetween(
  ours: ReadonlyMap<string, Buffer>,
  clean: ReadonlyMap<string, Buffer>,
  nameOf: (key: string) => string,
): string[] {
  const differences = [...new Set([...ours.keys(), ...clean.keys()])].flatMap(key => {
    const [mine, theirs] = [ours.get(key), clean.get(key)];
    if (!mine || !theirs) return [`${nameOf(key)} was ${mine ? 'left over' : 'missing'}`];
    return mine.equals(theirs) ? [] : [`${nameOf(key)} had other bytes`];
  });
  return differences.sort();
}
