import { byText, sortedUnique } from '../base/collections.js';
import { EXIT } from '../base/errors.js';
import { namesIn } from '../base/files.js';
import type { Diagnostic } from '../javac/diagnostics.js';
import type { Reason } from '../staleness/reasons.js';
import { Draft } from '../state/draft.js';
import { type Decoded, seemsToLack } from '../state/format.js';
import { outputsOf, type State } from '../state/model.js';
import type { HeadStart } from '../state/read-ahead.js';
import { StateStore } from '../state/store.js';
import { commit, nextState, type Run } from './commit.js';
import { Compiler } from './compiler.js';
import type { Inputs } from './inputs.js';
import { JvmSupply } from './jvm-supply.js';
import { withoutMergedResources } from './merged-resources.js';
import { makePlan } from './plan.js';
import { type Report, worded } from './report.js';
import { Rounds, type Settled } from './rounds.js';
import { selectSources } from './selection.js';
import { strictnessOf } from './strictness.js';
import { verify } from './verify.js';
import { hintsFor, replayWarnings } from './warnings.js';

export interface Outcome {
  readonly exitCode: number;
  readonly report: Report;
  /** With the warnings of files that were not compiled. */
  readonly diagnostics: readonly Diagnostic[];
  /** javac's cap on the warnings to show. */
  readonly mostWarnings: number;
  /** By processors, plugins and the JVM. */
  readonly printed: string;
  readonly hasNewState: boolean;
}

/** Measures the phases of a run, one after the other. */
class Clock {
  readonly times: Record<string, number>;
  private last = performance.now();

  constructor(scanMs: number) {
    this.times = { scan: Math.round(scanMs) };
  }

  lap(phase: string): void {
    const now = performance.now();
    this.times[phase] = (this.times[phase] ?? 0) + Math.round(now - this.last);
    this.last = now;
  }
}

/** Brings the output folder up to date. */
export async function update(inputs: Inputs, headStart?: HeadStart): Promise<Outcome> {
  const { request } = inputs;
  const store = new StateStore(request.stateDir);
  if (request.dryRun) return dryRun(inputs, store);
  return store.exclusively(
    async () => {
      const clock = new Clock(inputs.scanMs);
      const jvms = new JvmSupply(inputs);
      try {
        const justRead = await headStart?.(bytes => {
          if (seemsToLack(bytes, inputs.sources)) jvms.startEarly();
        });
        const run = prepare(inputs, store, justRead);
        clock.lap('analyse');
        return await compileAndCommit(run, jvms, store, clock);
      } finally {
        await jvms.close();
      }
    },
    () => request.onWait?.(),
  );
}

function prepare(inputs: Inputs, store: StateStore, justRead?: Decoded): Run {
  const stored = withoutMergedResources(justRead ?? store.read(), inputs);
  const journal = store.readJournal();
  const scope = selectSources(inputs, stored?.state, journal);
  const previous = stored?.state && withoutRecords(stored.state, scope.disowned);
  inputs.own.setSources([...scope.sources.values()]);
  inputs.own.addOutputs([...outputsOf(previous?.sources), ...journal]);
  const strictness = strictnessOf(inputs, scope.sources, previous?.processing.askedTypes ?? []);
  return { inputs, scope, strictness, previous, plan: makePlan(inputs, scope, stored, strictness) };
}

function withoutRecords(state: State, files: readonly string[]): State {
  if (files.length === 0) return state;
  const sources = new Map(state.sources);
  for (const file of files) sources.delete(file);
  return { ...state, sources };
}

async function compileAndCommit(run: Run, jvms: JvmSupply, store: StateStore, clock: Clock): Promise<Outcome> {
  const { inputs, scope, plan, strictness, previous } = run;
  // After a change of processors or options, they get another chance to be observed.
  const needsOwnEnvironment = !plan.full && (previous?.processing.needsOwnEnvironment ?? false);
  const compiler = new Compiler(inputs, jvms, () => store.scratch(), needsOwnEnvironment);
  const rounds = new Rounds(inputs, scope, plan, strictness, compiler).run();
  const prefill = prefillFor(run, store);
  let settled = await rounds;
  const closing = jvms.close(); // The JVM may write its archive while the outputs are written.
  clock.lap('compile');
  let differences: readonly string[] | null = null;
  if (inputs.request.verify) {
    ({ settled, differences } = await verify(run, settled, compiler));
    clock.lap('verify');
  }
  const isDifferent = (differences?.length ?? 0) > 0;
  const { failure } = settled;
  if (failure) {
    if (isDifferent) store.replaceWith(undefined); // It would pass again.
    inputs.notices.push(...hintsFor(failure.diagnostics));
    const untouched = new Map([...scope.active].filter(([file]) => !failure.records.has(file)));
    const earlier =
      failure.stage === 'analyse' ? replayWarnings([], settled.project.records, untouched, inputs.request.cwd) : [];
    const report = {
      ...reportOf(run, settled, clock),
      differences,
      status: isDifferent ? 'different' : 'failed',
    } as const;
    const exitCode = isDifferent ? EXIT.system : Math.min(failure.exitCode, EXIT.system);
    return outcomeOf(run, exitCode, report, [...earlier, ...failure.diagnostics], failure.printed, false);
  }

  let state = nextState(run, settled);
  clock.lap('analyse');
  if (settled.full) state = { ...state, fullCompileTimes: { ...clock.times } };
  const written = commit(run, state, store, fullCompileDraft(settled) ?? prefill);
  await closing;
  clock.lap('write');
  const fresh = settled.results.flatMap(result => result.diagnostics);
  const diagnostics = settled.full
    ? fresh
    : [
        ...replayWarnings(state.warnings, state.sources, scope.active, inputs.request.cwd),
        ...fresh.filter(({ severity }) => severity === 'other'),
      ];
  const report = {
    ...reportOf(run, settled, clock),
    ...written,
    differences,
    status: isDifferent ? 'different' : 'ok',
  } as const;
  const printed = settled.results.map(result => result.printed).join('');
  return outcomeOf(run, isDifferent ? EXIT.system : EXIT.ok, report, diagnostics, printed, state !== previous);
}

/** A fresh checkout has no classes. Those that will probably stay are written while javac works on another core. */
function prefillFor({ inputs, scope, plan }: Run, store: StateStore): Draft | undefined {
  if (plan.full || plan.stale.size === 0 || namesIn(inputs.folders.classes).length > 0) return undefined;
  const fresh = [...scope.active.keys()].filter(file => !plan.stale.has(file));
  const outputs = fresh.flatMap(file => plan.project.records.get(file)?.outputs ?? []);
  return Draft.write(outputs, () => store.scratch());
}

function fullCompileDraft({ full, results: [result] }: Settled): Draft | undefined {
  return full && result && new Draft(result.classesDir, outputsOf(result.records));
}

function dryRun(inputs: Inputs, store: StateStore): Outcome {
  const clock = new Clock(inputs.scanMs);
  const run = prepare(inputs, store);
  const { project, stale, full, departures } = run.plan;
  const compiled = new Map<string, Reason>();
  for (const file of run.scope.active.keys()) {
    const reason = stale.get(file) ?? full;
    if (reason) compiled.set(file, reason);
  }
  const deleted = [...departures].flatMap(([file, remains]) =>
    remains ? [] : (project.records.get(file)?.outputs ?? []),
  );
  clock.lap('analyse');
  const report = reportOf(run, { compiled, rounds: 0, full }, clock);
  return outcomeOf(
    run,
    EXIT.ok,
    { ...report, dryRun: true, removed: sortedUnique(deleted.map(({ path }) => path)) },
    [],
    '',
    false,
  );
}

function reportOf(
  { inputs, scope, previous }: Run,
  { compiled, rounds, full }: Pick<Settled, 'compiled' | 'rounds' | 'full'>,
  clock: Clock,
): Report {
  return {
    status: 'ok',
    dryRun: false,
    sources: scope.active.size,
    compiled: [...compiled]
      .map(([file, reason]) => ({ file, reason: worded(reason) }))
      .sort(byText(({ file }) => file)),
    removed: [],
    rounds,
    fullCompile: full ? worded(full) : null,
    changedPackages: [],
    differences: null,
    notices: inputs.notices,
    times: clock.times,
    lastFullCompileTimes: previous?.fullCompileTimes ?? {},
  };
}

function outcomeOf(
  { inputs }: Run,
  exitCode: number,
  report: Report,
  diagnostics: readonly Diagnostic[],
  printed: string,
  hasNewState: boolean,
): Outcome {
  const cap = Number(inputs.options.value('-Xmaxwarns') ?? 100);
  return { exitCode, report, diagnostics, printed, hasNewState, mostWarnings: cap > 0 ? cap : Infinity };
}
