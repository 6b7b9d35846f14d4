import { sortedUnique } from '../../base/collections.js';
import { shownName } from '../../processors/known.js';
import { changesBetween, isEmpty } from '../../staleness/changes.js';
import { isNamed, type Project } from '../../staleness/project.js';
import type { FullCause, Reason } from '../../staleness/reasons.js';
import { findStale } from '../../staleness/stale.js';
import { isGenerated, type ProcessorReads, type SourceRecord, type State } from '../../state/model.js';
import type { BatchResult } from '../compile/compile.js';
import type { Plan, Scope } from '../plan/plan.js';
import { withLatestMessages, withoutLostOutputs } from './generated.js';
import { withoutMovedClasses } from './out-of-scope.js';
import { RoundSizes } from './round-sizes.js';

/** What stays the same through all rounds. */
export interface Rules {
  readonly scope: Scope;
  readonly sizes: RoundSizes;
  /** Before the first round. */
  readonly start: Project;
  /** module-info.java. */
  readonly descriptor: string | undefined;
  readonly previous: State | undefined;
  readonly isClassPathCurrent: boolean;
  /** javac's cap on the warnings to show. */
  readonly mostWarnings: number;
}

/** Where a run stands between two rounds. */
export interface Progress {
  readonly rules: Rules;
  /** After the last round that succeeded. */
  readonly project: Project;
  readonly stale: ReadonlyMap<string, Reason>;
  /** Those that the project still has records of. */
  readonly deleted: Plan['deleted'];
  readonly compiled: ReadonlyMap<string, Reason>;
  readonly rounds: number;
  /** What those since the last read-all compiled, in full compiles. It is what a misled round can cost. */
  readonly work: number;
  /** The javac runs that count: those that succeeded since the last full compile began. */
  readonly results: readonly BatchResult[];
  /** Whether the API of any class changed. */
  readonly hasSpread: boolean;
  /** The sources that were compiled while javac had all the others, and so got a clean build's verdict. */
  readonly madeBesideAll: ReadonlySet<string>;
  /** Whether every further round is to read all the sources. */
  readonly wantsAll?: true;
  /** Sources that a round lacked, and whose declarations will do. */
  readonly toRead: ReadonlySet<string>;
  /** Why the processors have yet to see all the sources, and what they read when they last did. */
  readonly toProcess: string | undefined;
  readonly reads: ProcessorReads | undefined;
  /** Why they had to, if only a round showed it. */
  readonly lateCause?: string;
}

export function progressAtStart({
  javac,
  scope,
  project,
  stale,
  deleted,
  toProcess,
  previous,
  isClassPathCurrent,
}: Plan): Progress {
  const sizes = new RoundSizes(scope.active, project, previous?.fullCompileTimes.compile ?? 0);
  const descriptor = [...scope.active.keys()].find(file => isNamed(file, 'module-info'));
  const rules = {
    scope,
    sizes,
    start: project,
    descriptor,
    previous,
    isClassPathCurrent,
    mostWarnings: javac.options.mostWarnings(),
  };
  const untouched = { rounds: 0, work: 0, results: [], hasSpread: false };
  const reads = previous?.processorRun;
  return {
    rules,
    project,
    stale,
    deleted,
    compiled: new Map(),
    toRead: new Set(),
    madeBesideAll: new Set(),
    toProcess,
    reads,
    ...untouched,
  };
}

/** The sources that this run answers for, generated ones included. */
export function filesInScope({ rules, project }: Progress): string[] {
  return [...rules.scope.active.keys(), ...project.generated()];
}

export function isInScope({ rules, project }: Progress, file: string): boolean {
  return rules.scope.active.has(file) || project.generated().has(file);
}

/** A source keeps the first reason that it was given. */
export function withStale(progress: Progress, found: Iterable<readonly [string, Reason]>): Progress {
  const { stale, rules, project } = progress;
  const isSource = (file: string): boolean => rules.scope.sources.has(file) || project.generated().has(file);
  const fresh = [...found].filter(([file]) => !stale.has(file) && isSource(file));
  return fresh.length === 0 ? progress : { ...progress, stale: new Map([...progress.stale, ...fresh]) };
}

/** Counts a round that is about to compile these files. */
export function withRound(progress: Progress, files: readonly string[], full?: FullCause): Progress {
  const compiled = new Map(progress.compiled);
  for (const file of files) {
    const reason = compiled.get(file) ?? progress.stale.get(file) ?? full;
    if (reason) compiled.set(file, reason);
  }
  const work = progress.work + progress.rules.sizes.shareOf(files);
  return { ...progress, compiled, rounds: progress.rounds + 1, work };
}

/** Takes in the records of a round that succeeded, and drops those of the deleted sources. */
export function withRecords(progress: Progress, result: BatchResult | undefined): Progress {
  const records = result?.records ?? new Map<string, SourceRecord>();
  const project = progress.project.with([...progress.deleted, ...records]);
  return {
    ...progress,
    project: withoutMovedClasses(project, records, progress.rules.scope),
    stale: new Map([...progress.stale].filter(([file]) => !records.has(file))),
    deleted: new Map(),
    results: result ? [...progress.results, result] : progress.results,
  };
}

/** The same for a round in which javac read all the sources, and so the processors made all that they make. */
export function withRecordsOfAll(before: Progress, result: BatchResult | undefined): Progress {
  const lost = withoutLostOutputs(before.project, result, before.rules.scope);
  const progress = withRecords(before, result);
  const project = progress.project.with([...lost, ...(result ? withLatestMessages(progress.project, result) : [])]);
  const reason = { kind: 'processed', processors: sortedUnique(result?.processors.map(shownName) ?? []) } as const;
  const processed = [...(result?.records.keys() ?? [])].map(file => [file, reason] as const);
  return {
    ...progress,
    project,
    stale: new Map([...progress.stale].filter(([file]) => !isGenerated(file))),
    compiled: new Map([...processed, ...progress.compiled]),
    madeBesideAll: new Set([...progress.madeBesideAll, ...(result?.records.keys() ?? [])]),
    toProcess: undefined,
    reads: result?.reads,
  };
}

/** Marks the sources that these files, compiled since `before`, have made stale. */
export function withDependents(before: Progress, after: Progress, files: readonly string[]): Progress {
  const { scope } = after.rules;
  const changes = changesBetween(before.project, after.project, [...files, ...before.deleted.keys()]);
  const justCompiled = new Set(files);
  const candidates = [...scope.sources.keys(), ...after.project.generated()].filter(
    file => !after.stale.has(file) && !justCompiled.has(file),
  );
  const spread = { ...after, hasSpread: after.hasSpread || !isEmpty(changes) };
  return withStale(spread, findStale(after.project, changes, candidates));
}
