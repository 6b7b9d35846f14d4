// Why the result of a partial compile, good or bad, might differ with more sources.
import { lazy, sortedUnique } from '../base/collections.js';
import { EXIT } from '../base/errors.js';
import { qualified } from '../base/names.js';
import { FACET } from '../classfile/facets.js';
import type { ClassFile } from '../classfile/parse.js';
import { summarize } from '../java-text/summary.js';
import { changesOfFailure } from '../staleness/changes.js';
import { companionsOf, unaccompanied } from '../staleness/companions.js';
import { outerOfInner, withOutdatedNesting } from '../staleness/nesting.js';
import type { Project, Strictness } from '../staleness/project.js';
import type { FullCause, Reason, Tie } from '../staleness/reasons.js';
import { findStale } from '../staleness/stale.js';
import { keyOf } from '../state/model.js';
import type { BatchResult } from './compiler.js';
import { isDoubtful } from './failures.js';
import type { Inputs } from './inputs.js';
import type { Plan } from './plan.js';
import type { Scope } from './selection.js';
import { type Source, textOf } from './sources.js';

/** Without such a companion, only the bytes or the verdict of the tied source itself can be wrong. */
const LOCAL_TIES: readonly Tie[] = ['parameters', 'source-only', 'lambda-bridge', 'wildcard'];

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
    const outdated = withOutdatedNesting(project, replaced, this.leavingTest(round, next), others);
    if (outdated.size > 0) return { kind: 'companions', more: outdated };
    const lacking = this.lackingCompanions(round, next);
    if (lacking || isOk) return lacking;

    const isSeenWhole = result.stage === 'analyse' || !this.hasProcessors;
    if (!result.outlineChanges || !isSeenWhole || !isPlain || this.hasNewDescriptor(round))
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

  /** Tells whether an old member class may now be top-level, or an inner one static or another class's. */
  private leavingTest({ files, result }: PartialRound, next: Project): (member: ClassFile) => boolean {
    // From the text, because what javac made of such a class cannot be trusted to show it.
    const topLevel = lazy(() => new Set(files.flatMap(file => dollarClassesIn(this.scope.active.get(file) as Source))));
    const changedKeys = lazy(() => new Map(Object.entries(result.outlineChanges ?? {})));
    return member => {
      const outer = outerOfInner(member);
      if (topLevel().has(member.name)) return true;
      if (outer === undefined) return false;
      if (result.exitCode !== EXIT.ok) return changedKeys().get(member.name)?.includes(FACET.header) ?? false;
      return next.sourceOf(member.name) !== undefined && outerOfInner(next.find(member.name)?.file) !== outer;
    };
  }

  /** The outline does not show what a new module declaration changes. */
  private hasNewDescriptor({ result, project }: PartialRound): boolean {
    const [before, after] = [project, result].map(({ records }) => records.get(this.descriptor ?? '')?.digest);
    return after !== undefined && after !== before;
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
    const bonds = unaccompanied(round.files, next, strictness);
    const isLocal = bonds.every(({ tie }) => LOCAL_TIES.includes(tie));
    return { kind: 'companions', more, ...(isLocal && { tied: bonds.map(({ source }) => source) }) };
  }
}

/** The classes that a source declares at the top level with a name that could be a member's. */
function dollarClassesIn(source: Source): string[] {
  const text = textOf(source);
  if (!/\$|\\u/.test(text)) return [];
  const { packageName, topLevelNames } = summarize(text);
  return topLevelNames.flatMap(name => (name.includes('$') ? [qualified(packageName, name)] : []));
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
