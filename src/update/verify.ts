import { EXIT } from '../base/errors.js';
import { keyOf, type Output } from '../state/model.js';
import type { Compiler } from './compile/compile.js';
import type { Scope } from './plan/plan.js';
import type { Settled } from './rounds/rounds.js';

/** The clean result where the two differ. */
interface Verified extends Settled {
  readonly differences: readonly string[];
}

export async function verify(scope: Scope, ours: Settled, compiler: Compiler): Promise<Verified> {
  const sources = [...scope.active.values()];
  if (sources.length === 0) return { ...ours, differences: [] };
  const obstacle = { kind: 'plain-javac', name: 'a verification found a difference' } as const;
  const clean = await compiler.plain(sources, obstacle);
  const hasFailed = clean.exitCode !== EXIT.ok;
  const differences =
    hasFailed || ours.failure
      ? verdictDifference(ours.failure !== undefined, hasFailed)
      : outputDifferences(
          sources.flatMap(({ file }) => ours.project.records.get(file)?.outputs ?? []),
          [...clean.records.values()].flatMap(record => record.outputs),
        );
  if (differences.length === 0) return { ...ours, differences };
  const deleted = [...ours.project.records].filter(
    ([file, record]) => !scope.sources.has(file) && scope.covers(file, record),
  );
  return {
    differences,
    project: ours.project.with([...deleted.map(([file]) => [file, undefined] as const), ...clean.records]),
    compiled: new Map(sources.map(({ file }) => [file, ours.compiled.get(file) ?? obstacle])),
    rounds: ours.rounds + 1,
    full: obstacle,
    hasSpread: true,
    results: [clean],
    ...(hasFailed && { failure: clean }),
  };
}

function verdictDifference(weFailed: boolean, cleanFailed: boolean): string[] {
  if (weFailed === cleanFailed) return [];
  return [
    cleanFailed ? 'a clean javac fails, and update-package passed' : 'a clean javac passes, and update-package failed',
  ];
}

function outputDifferences(ours: readonly Output[], clean: readonly Output[]): string[] {
  const unmatched = new Map(ours.map(output => [keyOf(output), output]));
  const differences = clean.flatMap(output => {
    const mine = unmatched.get(keyOf(output));
    unmatched.delete(keyOf(output));
    if (!mine) return [`${output.path} was missing`];
    return mine.bytes.equals(output.bytes) ? [] : [`${output.path} had other bytes`];
  });
  return [...differences, ...[...unmatched.values()].map(output => `${output.path} was left over`)].sort();
}
