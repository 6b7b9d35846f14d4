// What to do next, as a function of where the run stands and of what javac last said. Nothing here runs javac.
import { EXIT } from '../../base/errors.js';
import { tiedByTrees } from '../../staleness/checker-view.js';
import { companionsOf } from '../../staleness/companions/companions.js';
import { precautionsFor } from '../../staleness/companions/precautions.js';
import { explain, type FullCause } from '../../staleness/reasons.js';
import { withEarlierRanks } from '../../state/messages.js';
import type { BatchResult } from '../compile/compile.js';
import {
  hidesMessages,
  type Messages,
  messagesAfter,
  messagesOfFullCompile,
  type Run,
  suspectsOfDeprecation,
} from '../messages/messages.js';
import type { Plan } from '../plan/plan.js';
import { namesWrittenClass, withEarlierMessages } from './generated.js';
import {
  filesInScope,
  isInScope,
  type Progress,
  progressAtStart,
  withDependents,
  withRecords,
  withRecordsOfAll,
  withRound,
  withStale,
} from './progress.js';
import { changeOfAll, misfitsAfter, type Retry, retryAfter, type Round, usersOfRedeclared } from './retry.js';

const MOST_ROUNDS = 12;
/** With these causes we chose a full compile, and nothing outside the named packages need follow. */
const OWN_CHOICES: readonly FullCause['kind'][] = ['mostly-stale', 'too-many-rounds', 'unclear-failure', 'messages'];

const FAILED_WITH_MESSAGES: FullCause = { kind: 'messages', cause: 'the compile failed, and others had some before' };

export type Step =
  | ({ readonly kind: 'compile'; readonly progress: Progress } & Pick<Round, 'files' | 'read'>)
  /** javac reads all the sources, with every processor and plugin, and compiles these and any that come out changed. */
  | { readonly kind: 'read-all'; readonly progress: Progress; readonly files: readonly string[] }
  | { readonly kind: 'compile-all'; readonly progress: Progress; readonly full: FullCause }
  /** Without messages, those of the state stand. */
  | { readonly kind: 'done'; readonly progress: Progress; readonly full?: FullCause; readonly messages?: Messages }
  | { readonly kind: 'failed'; readonly progress: Progress; readonly full?: FullCause; readonly failure: BatchResult };

export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;

export function firstStep(plan: Plan): Step {
  const progress = progressAtStart(plan);
  return plan.full ? compileAll(progress, plan.full) : nextStep(withTies(progress, [...plan.deleted.keys()]));
}

export function afterCompile({ progress, files, read }: StepOf<'compile'>, result: BatchResult): Step {
  const round = { files, read, result, before: progress };
  const retry = retryAfter(round);
  if (retry) return again(round, retry);
  if (result.exitCode === EXIT.ok) return nextStep(accepted(round));
  if (!lacksMessages(progress, result)) return { kind: 'failed', progress, failure: result };
  // Until javac analyses, reading the sources is all that it does.
  return result.reached === 'analyse' ? compileAll(progress, FAILED_WITH_MESSAGES) : readAll(progress);
}

function lacksMessages(progress: Progress, failure: BatchResult): boolean {
  const run = runOf(progress);
  return (
    run !== undefined &&
    failure.exitCode === EXIT.compileErrors &&
    answersForAll(progress) &&
    hidesMessages(run, failure)
  );
}

/** No old class took part, so no source was lacking, and the errors are real. */
export function afterReadAll({ progress, files: given }: StepOf<'read-all'>, result: BatchResult): Step {
  if (result.obstacle) return compileAll(progress, result.obstacle);
  const tied = withTies(progress, given, progress.project.with(result.records));
  if (tied !== progress) return nextStep(tied);
  if (result.exitCode !== EXIT.ok) {
    if (result.reached !== 'analyse' || result.unchanged.size === 0)
      return { kind: 'failed', progress, failure: result };
    if (lacksMessages(progress, result)) return compileAll(progress, FAILED_WITH_MESSAGES);
    const wider = withStale(progress, usersOfRedeclared({ files: given, result, before: progress }));
    return wider === progress ? { kind: 'failed', progress, failure: result } : readAll(wider);
  }
  const after = withRecordsOfAll(progress, withRanksOf(progress, result));
  const full = changeOfAll(progress.project, after.project, progress.rules);
  if (full) return compileAll(progress, full);
  const files = replacedBy(result, progress, after);
  const misfits = misfitsAfter({ files, result, before: progress }, after.project);
  return nextStep(withStale(withDependents(progress, after, files), misfits));
}

function replacedBy({ records }: BatchResult, before: Progress, after: Progress): string[] {
  return [...records.keys(), ...[...before.project.generated()].filter(key => !after.project.generated().has(key))];
}

/** Without a result, there was no source to compile. */
export function afterCompileAll({ progress, full }: StepOf<'compile-all'>, result: BatchResult | undefined): Step {
  if (result && result.exitCode !== EXIT.ok) return { kind: 'failed', progress, full, failure: result };
  const { sources, active } = progress.rules.scope;
  const after = withRecordsOfAll({ ...progress, results: [] }, result);
  const outside = [...sources.keys()].filter(file => !active.has(file));
  const isSelective = OWN_CHOICES.includes(full.kind) && outside.length > 0;
  const forced = outside.map(file => [file, full] as const);
  const marked =
    isSelective && result
      ? withDependents(progress, after, replacedBy(result, progress, after))
      : withStale(after, forced);
  return { kind: 'done', progress: marked, full, messages: messagesOfFullCompile(result, after.project) };
}

export function compileAll(progress: Progress, full: FullCause): Step {
  const files = [...progress.rules.scope.active.keys()];
  const step = { kind: 'compile-all', progress: withRound(progress, files, full), full } as const;
  return files.length > 0 ? step : afterCompileAll({ ...step, progress }, undefined);
}

function nextStep(progress: Progress): Step {
  if (staleInScope(progress).length > 0 || progress.toProcess !== undefined) return compileStale(progress);
  if (progress.deleted.size === 0) return recheckDeprecations(progress) ?? recheckMessages(progress);
  const after = withDependents(progress, withRecords(progress, undefined), []);
  const full = changeOfAll(progress.project, after.project, progress.rules);
  return full ? compileAll(after, full) : nextStep(after);
}

function compileStale(before: Progress): Step {
  if (before.rounds >= MOST_ROUNDS)
    return compileAll(before, { kind: 'too-many-rounds', file: staleInScope(before)[0] ?? '' });
  if (before.rules.scope.active.size === 0) return compileAll(before, { kind: 'mostly-stale' });
  if (needsAllSources(before)) return readAll(before);
  const { progress, read } = withCompanions(before);
  const files = staleInScope(progress);
  const counted = withRound(progress, files);
  // Old classes can mislead javac, and then the round is lost. Sources cannot.
  if (before.rules.sizes.canAffordToLose(counted.work)) return { kind: 'compile', progress: counted, files, read };
  const precautions = [...precautionsFor(files, progress.project)].filter(([file]) => isInScope(progress, file));
  const careful = withStale(progress, precautions);
  if (!filesInScope(careful).every(file => careful.stale.has(file))) return readAll(careful);
  const [first] = careful.compiled.size > 0 ? careful.compiled : careful.stale;
  return compileAll(careful, { kind: 'mostly-stale', ...(first && { first: `${first[0]} (${explain(first[1])})` }) });
}

function withTies(progress: Progress, files: readonly string[], project = progress.project): Progress {
  return project.analysis.hasChecker
    ? withStale(
        progress,
        [...tiedByTrees(files, project)].filter(([file]) => isInScope(progress, file)),
      )
    : progress;
}

function readAll(before: Progress): Step {
  const progress = withTies(before, staleInScope(before));
  const files = staleInScope(progress);
  return { kind: 'read-all', progress: { ...withRound(progress, files), work: 0 }, files };
}

/** A checker sees less in a class file than in its source, and a processor that rewrites trees must do so each time. */
function needsAllSources(progress: Progress): boolean {
  const { toProcess, reads, project, wantsAll } = progress;
  const isNeeded =
    wantsAll === true || toProcess !== undefined || project.analysis.hasChecker || reads?.usesInternals === true;
  return isNeeded || namesWrittenClass(staleInScope(progress), project);
}

function withCompanions(before: Progress): Pick<StepOf<'compile'>, 'progress' | 'read'> {
  const wanted = new Set(before.toRead);
  const progress = withStale(before, companionsOf(staleInScope(before), before.project, wanted));
  return { progress, read: new Set([...wanted].filter(file => isInScope(before, file) && !progress.stale.has(file))) };
}

function again(round: Round, retry: Retry): Step {
  const progress = round.before;
  if (retry.kind === 'all') {
    // Reading all settles that too, and keeps what an earlier such round has made.
    const isWorthKeeping = retry.cause.kind === 'unclear-failure' && progress.madeBesideAll.size > 0;
    return isWorthKeeping ? readAll(progress) : compileAll(progress, retry.cause);
  }
  if (retry.kind === 'processors') return nextStep({ ...progress, toProcess: retry.cause, lateCause: retry.cause });
  const toRead = new Set([...progress.toRead, ...(retry.kind === 'companions' ? (retry.toRead ?? []) : [])]);
  const widened = { ...withStale(progress, retry.more), toRead };
  if (retry.kind === 'stale-classes' || !retry.needy) return nextStep(widened);
  const needy = new Set(retry.needy);
  const toRepeat = [...progress.compiled].filter(([file]) => needy.has(file));
  return nextStep(withStale(accepted({ ...round, before: widened }), toRepeat));
}

function accepted({ files, read, result, before }: Round): Progress {
  const ranked = withRanksOf(before, result);
  const records = new Map(
    [...ranked.records].map(([file, record]) => [file, withEarlierMessages(record, before.project.records.get(file))]),
  );
  const after = withDependents(before, withRecords(before, { ...result, records }), files);
  // A source that was read and is now stale showed the round what no class file ever held.
  const isMisled = [...read].some(file => after.stale.has(file));
  const repeated = isMisled ? [...before.compiled].filter(([file]) => files.includes(file)) : [];
  return withStale(after, repeated);
}

function withRanksOf({ project }: Progress, result: BatchResult): BatchResult {
  const records = [...result.records].map(
    ([file, record]) => [file, withEarlierRanks(record, project.records.get(file))] as const,
  );
  return { ...result, records: new Map(records) };
}

function recheckDeprecations(progress: Progress): Step | undefined {
  const { rules, project, madeBesideAll } = progress;
  const suspects = project === rules.start ? [] : suspectsOfDeprecation(rules.start, project);
  const unchecked = suspects.filter(([file]) => isInScope(progress, file) && !madeBesideAll.has(file));
  return unchecked.length > 0 ? nextStep(withStale({ ...progress, wantsAll: true }, unchecked)) : undefined;
}

function recheckMessages(progress: Progress): Step {
  const run = runOf(progress);
  if (!run || (run.project === run.start && !run.previous.isOrderUnsure && progress.rules.isClassPathCurrent))
    return { kind: 'done', progress };
  const messages = messagesAfter(run, progress.rules.mostWarnings);
  if (!messages.doubt || !answersForAll(progress)) return { kind: 'done', progress, messages };
  const { cause, witnesses = [] } = messages.doubt;
  const marked = withStale(
    progress,
    [...witnesses].filter(([file]) => !progress.compiled.has(file)),
  );
  return marked === progress ? compileAll(progress, { kind: 'messages', cause }) : nextStep(marked);
}

function runOf({ rules: { previous, start }, project, results }: Progress): Run | undefined {
  return previous && { previous, start, project, results };
}

/** A run for some packages has no clean compile to be held against. */
function answersForAll({ rules: { scope } }: Progress): boolean {
  return scope.active === scope.sources;
}

function staleInScope(progress: Progress): string[] {
  return filesInScope(progress).filter(file => progress.stale.has(file));
}
