import { EXIT } from '../base/errors.js';
import { changesBetween, isEmpty } from '../staleness/changes.js';
import { companionsOf } from '../staleness/companions.js';
import { mayHideDeprecation } from '../staleness/lookups.js';
import { precautionsFor } from '../staleness/precautions.js';
import { isNamed, type Project, type Strictness } from '../staleness/project.js';
import type { FullCause, Reason } from '../staleness/reasons.js';
import { findStale } from '../staleness/stale.js';
import type { SourceRecord } from '../state/model.js';
import { withAskedTypesJudged } from './asked-types.js';
import type { Batch, BatchResult, Compiler } from './compiler.js';
import { type Doubt, Doubts, type PartialRound } from './doubts.js';
import type { Inputs } from './inputs.js';
import { withDeferred, withoutMovedClasses } from './out-of-scope.js';
import { declarationsDigest, type Plan } from './plan.js';
import type { Scope } from './selection.js';
import type { Source } from './sources.js';
import { provenFailure } from './survey.js';
import { Workload } from './workload.js';

const MOST_ROUNDS = 12;

export interface Settled {
  /** As it stands after the last round that succeeded. */
  readonly project: Project;
  readonly compiled: ReadonlyMap<string, Reason>;
  readonly rounds: number;
  readonly full: FullCause | undefined;
  /** Whether the API of any class changed. */
  readonly hasSpread: boolean;
  /** The javac runs that count: those that succeeded since the last full compile began. */
  readonly results: readonly BatchResult[];
  readonly failure?: BatchResult;
}

/** Compiles what is stale, finds what that made stale, and goes on until nothing is. */
export class Rounds {
  private project: Project;
  private full: FullCause | undefined;
  private departures: Plan['departures'];
  private readonly stale: Map<string, Reason>;
  private readonly compiled = new Map<string, Reason>();
  private readonly descriptor: string | undefined;
  private readonly doubts: Doubts;
  private readonly workload: Workload;
  private readonly canSurvey: boolean;
  private results: BatchResult[] = [];
  private rounds = 0;
  private hasSpread = false;
  private hasRechecked = false;

  constructor(
    private readonly inputs: Inputs,
    private readonly scope: Scope,
    private readonly plan: Plan,
    private readonly strictness: Strictness,
    private readonly compiler: Compiler,
  ) {
    ({ project: this.project, full: this.full, departures: this.departures } = plan);
    this.stale = new Map(plan.stale);
    this.descriptor = [...scope.active.keys()].find(file => isNamed(file, 'module-info'));
    this.doubts = new Doubts(inputs, scope, strictness, this.descriptor);
    // A survey would run the processors again. Under -Werror, the warnings that it confirms could hide real errors.
    this.canSurvey = !strictness.warningsAreErrors && inputs.extensions.processors.length === 0;
    this.workload = new Workload(scope.active, plan.project, !this.canSurvey);
  }

  async run(): Promise<Settled> {
    for (;;) {
      const files = this.nextBatch();
      if (files.length === 0 && this.departures.size === 0) {
        if (this.mustRecheckDeprecations()) continue;
        return this.settled();
      }
      const outcome = files.length === 0 ? undefined : await this.compile(files);
      const result = outcome && 'records' in outcome ? withAskedTypesJudged(outcome, this.project) : outcome;
      if (result && 'kind' in result) this.full = result;
      else {
        const settled = await this.conclude(files, result);
        if (settled) return settled;
      }
    }
  }

  /** Undefined if there may be more to compile. */
  private async conclude(files: readonly string[], result: BatchResult | undefined): Promise<Settled | undefined> {
    const round = result && { files, result, project: this.project, departures: this.departures };
    const doubt = round && !this.full ? this.doubts.about(round) : undefined;
    if (round && round.result.exitCode !== EXIT.ok) {
      const failure = doubt ? await this.provenFailure(round, doubt) : round.result;
      if (failure) return { ...this.settled(), failure };
    }
    if (!doubt) return this.accept(files, result) ? this.settled() : undefined;
    if (doubt.kind === 'whole') this.full = doubt.cause;
    else this.mark(doubt.more);
    if (doubt.kind === 'companions' && doubt.tied) {
      this.accept(files, result);
      this.mark(doubt.tied.map(file => [file, this.compiled.get(file) as Reason]));
    }
    return undefined;
  }

  /** A small round is simply repeated with more sources, which shows their errors too. */
  private async provenFailure(round: PartialRound, doubt: Doubt): Promise<BatchResult | undefined> {
    const isCostly = this.canSurvey && this.workload.isCostlyToRepeat(this.compiled.keys());
    return isCostly ? provenFailure(round, doubt, this.scope, this.compiler) : undefined;
  }

  /**
   * Whether javac misses such a deprecation depends on all the other sources, so under -Werror any change could
   * fail a clean build. Against class files the warning is either suppressed, for good, or leads to a full compile.
   */
  private mustRecheckDeprecations(): boolean {
    if (!this.strictness.warningsAreErrors || this.full || this.project === this.plan.project) return false;
    const doubtful = [...this.project.records].filter(
      ([file, record]) => this.scope.active.has(file) && mayHideDeprecation(record),
    );
    if (doubtful.length === 0) return false;
    if (this.hasRechecked) this.full = { kind: 'unclear-failure' };
    this.hasRechecked = true;
    return this.mark(doubtful.map(([file]) => [file, { kind: 'deprecation' }]));
  }

  private nextBatch(): string[] {
    const { active } = this.scope;
    const inScope = (): string[] => [...active.keys()].filter(file => this.stale.has(file));
    if (!this.full && inScope().length > 0) {
      if (this.workload.isCostlyToRepeat(inScope()))
        this.mark([...precautionsFor(inScope(), this.project, this.strictness)].filter(([file]) => active.has(file)));
      this.mark(companionsOf(inScope(), this.project, this.strictness));
      if (this.rounds >= MOST_ROUNDS) this.full = { kind: 'too-many-rounds' };
      else if (this.workload.isTooMuch(inScope(), this.compiled.keys())) this.full = { kind: 'mostly-stale' };
    }
    return this.full ? [...active.keys()] : inScope();
  }

  private compile(files: readonly string[]): ReturnType<Compiler['compile']> {
    const round = ++this.rounds;
    for (const file of files) {
      if (!this.compiled.has(file)) this.compiled.set(file, this.stale.get(file) ?? (this.full as FullCause));
    }
    const recordsOf = (names: Iterable<string>): SourceRecord[] =>
      [...names].flatMap(file => this.project.records.get(file) ?? []);
    const batch: Batch = {
      sources: files.map(file => this.source(file)),
      onProgress: done =>
        this.inputs.request.onProgress?.({ round, done: Math.min(done, files.length), total: files.length }),
    };
    batch.onProgress(0);
    if (this.full) return this.compiler.compile(batch);
    const visible = recordsOf([...this.scope.active.keys()].filter(file => !this.stale.has(file)));
    const replaced = recordsOf([...files, ...this.departures.keys()]);
    const descriptor = this.scope.active.get(this.descriptor ?? '');
    return this.compiler.compile({ ...batch, partial: { visible, replaced, descriptor } });
  }

  /** Takes in a successful round. Returns whether it is sure to be the last. */
  private accept(files: readonly string[], result: BatchResult | undefined): boolean {
    const before = this.project;
    const touched = [...files, ...this.departures.keys()];
    const records = this.withDeclarations(result?.records ?? new Map());
    this.project = withoutMovedClasses(before.with([...this.departures, ...records]), records, this.scope);
    this.departures = new Map();
    for (const file of files) this.stale.delete(file);
    if (result) this.results = this.full ? [result] : [...this.results, result];
    if (this.full) {
      const { full } = this;
      const outside = [...this.scope.sources.keys()].filter(file => !this.scope.active.has(file));
      const isOwnChoice = ['mostly-stale', 'too-many-rounds', 'unclear-failure'].includes(full.kind);
      if (!isOwnChoice) this.mark(outside.map(file => [file, full]));
      if (!isOwnChoice || outside.length === 0) return true;
    }
    if (!result) this.full = this.doubts.changeOfAll(before, this.project);
    const changes = changesBetween(before, this.project, touched, this.strictness);
    this.hasSpread ||= !isEmpty(changes);
    const justCompiled = new Set(files);
    const candidates = [...this.scope.sources.keys()].filter(file => !this.stale.has(file) && !justCompiled.has(file));
    this.mark(findStale(this.project, changes, candidates, this.strictness));
    return result !== undefined && this.full !== undefined;
  }

  private withDeclarations(records: ReadonlyMap<string, SourceRecord>): ReadonlyMap<string, SourceRecord> {
    const hasOrigins = this.project.hasOrigins() || [...records.values()].some(record => record.origin);
    if (!hasOrigins) return records;
    return new Map(
      [...records].map(([file, record]) => [file, { ...record, declarations: declarationsDigest(this.source(file)) }]),
    );
  }

  /** Returns whether there is more to compile in this run. */
  private mark(found: Iterable<readonly [string, Reason]>): boolean {
    const fresh = [...found].filter(([file]) => !this.stale.has(file) && this.scope.sources.has(file));
    for (const [file, reason] of fresh) this.stale.set(file, reason);
    return fresh.some(([file]) => this.scope.active.has(file));
  }

  private source(file: string): Source {
    return this.scope.active.get(file) as Source;
  }

  private settled(): Settled {
    // After a success, what is still stale is outside the named packages.
    const project = withDeferred(this.project, this.stale);
    const { compiled, rounds, full, hasSpread, results } = this;
    return { project, compiled, rounds, full, hasSpread, results };
  }
}
