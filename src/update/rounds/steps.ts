// What to do next, as a function of where the run stands and of what javac last said. Nothing here runs javac.
import { EXIT } from '../../base/errors.js';
import { companionsOf } from '../../staleness/companions/companions.js';
import { precautionsFor } from '../../staleness/companions/precautions.js';
import { mayHideDeprecation } from '../../staleness/lookups.js';
import type { FullCause, Reason } from '../../staleness/reasons.js';
import type { BatchResult, DeclarationCheck } from '../compile/compile.js';
import type { Plan } from '../plan/plan.js';
import { type Progress, type Rules, withDependents, withRecords, withRound, withStale } from './progress.js';
import { changeOfAll, type PartialRound, type Retry, retryAfter } from './retry.js';

const MOST_ROUNDS = 12;
/** With these causes we chose a full compile, and nothing outside the named packages need follow. */
const OWN_CHOICES: readonly FullCause['kind'][] = ['mostly-stale', 'too-many-rounds', 'unclear-failure'];

export type Step =
  | { readonly kind: 'compile'; readonly progress: Progress; readonly files: readonly string[] }
  | { readonly kind: 'compile-all'; readonly progress: Progress; readonly full: FullCause }
  | {
      readonly kind: 'check-declarations';
      readonly progress: Progress;
      readonly round: PartialRound;
      readonly retry: Retry;
    }
  | { readonly kind: 'done'; readonly progress: Progress; readonly full?: FullCause }
  | { readonly kind: 'failed'; readonly progress: Progress; readonly full?: FullCause; readonly failure: BatchResult };

export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;

export function firstStep(
  { project, stale, deleted, full }: Pick<Plan, 'project' | 'stale' | 'deleted' | 'full'>,
  rules: Rules,
): Step {
  const untouched = { compiled: new Map(), rounds: 0, results: [], hasSpread: false, hasRecheckedDeprecations: false };
  const progress = { project, stale, deleted, ...untouched };
  return full ? compileAll(progress, full, rules) : nextStep(progress, rules);
}

export function afterCompile({ progress, files }: StepOf<'compile'>, result: BatchResult, rules: Rules): Step {
  const round = { files, result, project: progress.project, deleted: progress.deleted };
  const retry = retryAfter(round, rules);
  if (result.exitCode === EXIT.ok)
    return retry ? again(progress, round, retry, rules) : nextStep(accepted(progress, round, rules), rules);
  if (!retry) return { kind: 'failed', progress, failure: result };
  // A small round is simply repeated with more sources, which shows their errors too.
  const isWorthChecking =
    rules.canCheckDeclarations && !result.obstacle && rules.policy.isCostlyToRepeat(progress.compiled.keys());
  return isWorthChecking
    ? { kind: 'check-declarations', progress, round, retry }
    : again(progress, round, retry, rules);
}

/** Reading the declarations of all the sources takes a tenth of a compile, and nearly always proves the failure. */
export function afterDeclarationCheck(
  { progress, round, retry }: StepOf<'check-declarations'>,
  check: DeclarationCheck | undefined,
  rules: Rules,
): Step {
  const wasMisleading = ([name, changedKeys]: [string, readonly string[]]): boolean => {
    const source = round.project.sourceOf(name) ?? '';
    return changedKeys.length > 0 && rules.scope.active.has(source) && !round.result.records.has(source);
  };
  // If the old classes that javac saw declare just what their sources do, they caused none of the errors.
  const changes = retry.kind === 'stale-classes' ? check?.outlineChanges : undefined;
  const failure = changes && !Object.entries(changes).some(wasMisleading) ? round.result : check?.failure;
  return failure ? { kind: 'failed', progress, failure } : again(progress, round, retry, rules);
}

/** Without a result, there was no source to compile. */
export function afterCompileAll(
  { progress, full }: StepOf<'compile-all'>,
  result: BatchResult | undefined,
  rules: Rules,
): Step {
  if (result && result.exitCode !== EXIT.ok) return { kind: 'failed', progress, full, failure: result };
  const { sources, active } = rules.scope;
  const after = withRecords({ ...progress, results: [] }, result, rules);
  const outside = [...sources.keys()].filter(file => !active.has(file));
  const isSelective = OWN_CHOICES.includes(full.kind) && outside.length > 0;
  const marked = isSelective
    ? withDependents(progress, after, [...active.keys()], rules)
    : withStale(
        after,
        outside.map(file => [file, full]),
        rules,
      );
  return { kind: 'done', progress: marked, full };
}

export function compileAll(progress: Progress, full: FullCause, rules: Rules): Step {
  const files = [...rules.scope.active.keys()];
  const step = { kind: 'compile-all', progress: withRound(progress, files, full), full } as const;
  return files.length > 0 ? step : afterCompileAll({ ...step, progress }, undefined, rules);
}

function nextStep(progress: Progress, rules: Rules): Step {
  if (staleInScope(progress, rules).length > 0) return compileStale(progress, rules);
  if (progress.deleted.size === 0) return recheckDeprecations(progress, rules) ?? { kind: 'done', progress };
  const after = withDependents(progress, withRecords(progress, undefined, rules), [], rules);
  const full = changeOfAll(progress.project, after.project, rules);
  return full ? compileAll(after, full, rules) : nextStep(after, rules);
}

function compileStale(before: Progress, rules: Rules): Step {
  const { scope, analysis, policy } = rules;
  const stale = staleInScope(before, rules);
  const precautions = policy.isCostlyToRepeat(stale) ? precautionsFor(stale, before.project, analysis) : [];
  const careful = withStale(
    before,
    [...precautions].filter(([file]) => scope.active.has(file)),
    rules,
  );
  const progress = withStale(careful, companionsOf(staleInScope(careful, rules), careful.project, analysis), rules);
  const files = staleInScope(progress, rules);
  if (progress.rounds >= MOST_ROUNDS) return compileAll(progress, { kind: 'too-many-rounds' }, rules);
  if (policy.isTooMuch(files, progress.compiled.keys())) return compileAll(progress, { kind: 'mostly-stale' }, rules);
  return { kind: 'compile', progress: withRound(progress, files), files };
}

function again(progress: Progress, round: PartialRound, retry: Retry, rules: Rules): Step {
  if (retry.kind === 'all') return compileAll(progress, retry.cause, rules);
  const widened = withStale(progress, retry.more, rules);
  if (retry.kind === 'stale-classes' || !retry.tied) return nextStep(widened, rules);
  const tied = new Set(retry.tied);
  const toRepeat = [...progress.compiled].filter(([file]) => tied.has(file));
  return nextStep(withStale(accepted(widened, round, rules), toRepeat, rules), rules);
}

function accepted(progress: Progress, { files, result }: PartialRound, rules: Rules): Progress {
  return withDependents(progress, withRecords(progress, result, rules), files, rules);
}

/**
 * Whether javac misses such a deprecation depends on all the other sources, so under -Werror any change could
 * fail a clean build. Against class files the warning is either suppressed, for good, or leads to a full compile.
 */
function recheckDeprecations(progress: Progress, rules: Rules): Step | undefined {
  const { scope, analysis, start } = rules;
  if (!analysis.warningsAreErrors || progress.project === start) return undefined;
  const suspects = [...progress.project.records].flatMap<[string, Reason]>(([file, record]) =>
    scope.active.has(file) && mayHideDeprecation(record) ? [[file, { kind: 'deprecation' }]] : [],
  );
  if (suspects.length === 0) return undefined;
  const marked = withStale({ ...progress, hasRecheckedDeprecations: true }, suspects, rules);
  return progress.hasRecheckedDeprecations
    ? compileAll(marked, { kind: 'unclear-failure' }, rules)
    : nextStep(marked, rules);
}

function staleInScope({ stale }: Progress, { scope }: Rules): string[] {
  return [...scope.active.keys()].filter(file => stale.has(file));
}
