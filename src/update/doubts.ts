// Why the result of a partial compile, good or bad, might differ with more sources.
import { sortedUnique } from '../base/collections.js';
import { EXIT } from '../base/errors.js';
import { FACET } from '../classfile/facets.js';
import { changesOfFailure } from '../staleness/changes.js';
import { companionsOf, unaccompanied } from '../staleness/companions.js';
import { hasLeftOuter, withOutdatedNesting } from '../staleness/nesting.js';
import type { Project, Strictness } from '../staleness/project.js';
import type { FullCause, Reason, Tie } from '../staleness/reasons.js';
import { findStale } from '../staleness/stale.js';
import { keyOf } from '../state/model.js';
import type { BatchResult } from './compiler.js';
import { isDoubtful } from './failures.js';
import type { Inputs } from './inputs.js';
import type { Plan } from './plan.js';
import type { Scope } from './selection.js';

/** Without such a companion, only the bytes or the verdict of the tied source itself can be wrong. */
const LOCAL_TIES: readonly Tie[] = ['parameters', 'source-only'];

export interface PartialRound {
  readonly files: readonly string[];
  readonly result: BatchResult;
  /** As it was before the round. */
  readonly project: Project;
  readonly departures: Plan['departures'];
}

export type Doubt =
  /** Only all sources can tell. */
  | { readonly kind: 'whole'; readonly cause: FullCause }
  /** javac needs these sources as well. If the tied ones are known, the round counts for all the others. */
  | { readonly kind: 'companions'; readonly more: ReadonlyMap<string, Reason>; readonly tied?: readonly string[] }
  /** It failed, and the cause may be the old classes of these sources, which it made stale. */
  | { readonly kind: 'stale-classes'; readonly more: ReadonlyMap<string, Reason> };

export class Doubts {
  constructor(
    private readonly inputs: Inputs,
    private readonly scope: Scope,
    private readonly strictness: Strictness,
    private readonly descriptor: string | undefined,
  ) {}

  private get hasProcessors(): boolean {
    return this.inputs.extensions.processors.length > 0;
  }

  about(round: PartialRound): Doubt | undefined {
    const { files, result, project, departures } = round;
    const isOk = result.exitCode === EXIT.ok;
    const isPlain = !isDoubtful(result.diagnostics, this.strictness.warningsAreErrors);
    if (result.exitCode === EXIT.usage || (!isOk && result.stage === 'parse' && isPlain)) return undefined;
    const next = project.with([...departures, ...result.records]);
    const cause = result.obstacle ?? (isOk ? this.changeOfAll(project, next) : undefined);
    if (cause) return { kind: 'whole', cause };
    const others = [...this.scope.active.keys()].filter(file => !result.records.has(file));
    const replaced = [...files, ...departures.keys()];
    const mayHaveLeft = (name: string): boolean =>
      isOk ? hasLeftOuter(name, project, next) : hasNewHeader(name, result);
    const outdated = withOutdatedNesting(project, replaced, mayHaveLeft, others);
    if (outdated.size > 0) return { kind: 'companions', more: outdated };
    const lacking = this.lackingCompanions(round, next);
    if (lacking || isOk) return lacking;

    const isSeenWhole = result.stage === 'analyse' || !this.hasProcessors;
    if (!result.outlineChanges || !isSeenWhole || !isPlain)
      return { kind: 'whole', cause: { kind: 'unclear-failure' } };
    const changes = changesOfFailure(project, replaced, result.outlineChanges);
    const more = findStale(project, changes, others, this.strictness);
    return more.size > 0 ? { kind: 'stale-classes', more } : undefined;
  }

  /** Changes that concern every source, or the run as a whole. */
  changeOfAll(previous: Project, next: Project): FullCause | undefined {
    const [before, after] = [previous, next].map(
      ({ records }) => records.get(this.descriptor ?? '')?.outputs[0]?.bytes,
    );
    if (before && after && !before.equals(after)) return { kind: 'module' };
    // javac warns of an option when no processor that knows it is called.
    const awake = ({ records }: Project): string =>
      sortedUnique([...records.values()].flatMap(record => record.origin?.processors ?? [])).join();
    const hasOthersAwake = this.inputs.options.has(/^-A/) && awake(previous) !== awake(next);
    return hasOthersAwake
      ? { kind: 'surroundings', what: 'the set of annotation processors that have work' }
      : undefined;
  }

  private lackingCompanions(round: PartialRound, next: Project): Doubt | undefined {
    const { strictness } = this;
    const rivals = rivalsOf(round);
    const more = new Map([...rivals, ...companionsOf(round.files, next, strictness)]);
    const isOk = round.result.exitCode === EXIT.ok;
    // Those outside the named packages are left to the run that wants them.
    if (![...more.keys()].some(file => this.scope.active.has(file)))
      return isOk && more.size > 0 ? { kind: 'companions', more, tied: [] } : undefined;
    if (!isOk || rivals.length > 0 || this.hasProcessors) return { kind: 'companions', more };
    const tied = unaccompanied(round.files, next, strictness);
    const isLocal = [...tied.values()].flat().every(tie => LOCAL_TIES.includes(tie));
    return { kind: 'companions', more, ...(isLocal && { tied: [...tied.keys()] }) };
  }
}

function hasNewHeader(name: string, { outlineChanges = {} }: BatchResult): boolean {
  return Object.hasOwn(outlineChanges, name) && outlineChanges[name]?.includes(FACET.header) === true;
}

/** Two sources that yield one file are an error, or get other names, only when javac sees both. */
function rivalsOf({ result: { records, outlineChanges = {} }, project, departures }: PartialRound): [string, Reason][] {
  const claims = new Map(
    [...records].flatMap(([file, { outputs }]) => outputs.map(output => [keyOf(output), file] as const)),
  );
  const [first = ''] = records.keys();
  for (const name of Object.keys(outlineChanges)) claims.set(`classes/${name}.class`, first);
  return [...project.records].flatMap<[string, Reason]>(([file, { outputs }]) => {
    if (records.has(file) || departures.has(file)) return [];
    const source = outputs.map(output => claims.get(keyOf(output))).find(claimant => claimant !== undefined);
    return source === undefined ? [] : [[file, { kind: 'compiled-with', source, tie: 'same-output' }]];
  });
}
