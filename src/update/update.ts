// One run: inputs → plan → rounds → commit → report.
import { seemsToLack } from '../state/format.js';
import type { HeadStart } from '../state/read-ahead.js';
import { StateStore } from '../state/store.js';
import { commit, draftOfFullCompile, draftOfUnchanged, nextState } from './commit/commit.js';
import { Compiler, JvmSupply } from './compile/compile.js';
import type { Inputs } from './inputs/inputs.js';
import { makePlan, type Plan } from './plan/plan.js';
import { Clock, type Outcome, reportDryRun, reportFailure, reportSuccess } from './report/report.js';
import { runRounds } from './rounds/rounds.js';
import { verify } from './verify.js';

/** What the caller has under way. */
export interface Prefetch {
  readonly state?: HeadStart | undefined;
  /** Resolves when the files that a JVM starts from are in the state folder. */
  readonly beforeJvm?: () => Promise<void>;
}

/** Brings the output folder up to date. */
export async function update(inputs: Inputs, prefetch: Prefetch = {}): Promise<Outcome> {
  const { stateDir, dryRun, onWait } = inputs.request;
  const store = new StateStore(stateDir);
  if (dryRun) {
    const clock = new Clock(inputs.scanMs);
    return reportDryRun(makePlan(inputs, store.read(), store.readJournal()), clock);
  }
  return store.exclusively(async () => {
    const clock = new Clock(inputs.scanMs);
    const jvms = new JvmSupply(inputs);
    try {
      const justRead = await prefetch.state?.(bytes => {
        if (seemsToLack(bytes, inputs.sources)) jvms.startEarly();
      });
      const plan = makePlan(inputs, justRead ?? store.read(), store.readJournal());
      clock.lap('analyse');
      if (mayCompile(plan)) await prefetch.beforeJvm?.();
      if (!plan.full && plan.stale.size > 0) jvms.startEarly();
      return await carryOut(plan, jvms, store, clock);
    } finally {
      await jvms.close();
    }
  }, onWait);
}

function mayCompile({ full, stale, deleted, toProcess }: Plan): boolean {
  return full !== undefined || stale.size + deleted.size > 0 || toProcess !== undefined;
}

async function carryOut(plan: Plan, jvms: JvmSupply, store: StateStore, clock: Clock): Promise<Outcome> {
  const { inputs } = plan;
  const compiler = new Compiler(inputs, jvms, () => store.scratch());

  const rounds = runRounds(plan, compiler, inputs.request.onProgress);
  const unchanged = draftOfUnchanged(plan, store);
  const settled = await rounds;
  const closing = jvms.close(); // The JVM may write its archive while the outputs are written.
  clock.lap('compile');

  const ended = inputs.request.verify ? await verify(plan.scope, settled, compiler) : { ...settled, differences: null };
  if (ended.differences) clock.lap('verify');
  if (ended.failure) {
    // Otherwise it would pass again.
    const hasNewState = Boolean(ended.differences?.length) && plan.previous !== undefined;
    if (hasNewState) store.distrust();
    return { ...reportFailure(plan, ended, ended.failure, clock), hasNewState };
  }

  const next = nextState(plan, ended);
  clock.lap('analyse');
  const state = ended.full ? { ...next, fullCompileTimes: { ...clock.times } } : next;
  const written = commit(plan, state, store, draftOfFullCompile(ended) ?? unchanged);
  await closing;
  clock.lap('write');
  return reportSuccess(plan, ended, state, written, clock);
}
