// One run: inputs → plan → rounds → commit → report.
import fs from 'node:fs';
import path from 'node:path';
import { isDiskFull } from '../base/errors.js';
import { plainTemporaryFolder, remove, removeIfEmpty, STATE_FOLDER } from '../base/files.js';
import { isTurnedOff, whyWatched } from '../javac/watchers.js';
import type { FullCause } from '../staleness/reasons.js';
import type { Decoded } from '../state/format.js';
import { type Obstacle, outputsOf } from '../state/model.js';
import { PassingStore, StateStore } from '../state/store.js';
import { commit, nextState } from './commit/commit.js';
import { Compiler, JvmSupply, recoverOutput } from './compile/compile.js';
import type { Inputs } from './inputs/inputs.js';
import { makePlan, type Plan } from './plan/plan.js';
import { Clock, type Outcome, reportDryRun, reportFailure, reportSuccess } from './report/report.js';
import { HandBack, type Request } from './request.js';
import { runRounds } from './rounds/rounds.js';
import { verify, verifyWarnings } from './verify.js';

/** Brings the output folder up to date. The state is given if the caller has just read it. */
export async function update(inputs: Inputs, stored?: Decoded): Promise<Outcome> {
  const { request, javac } = inputs;
  const store = new StateStore(request.stateDir, request.tool !== undefined);
  if (request.dryRun) {
    const clock = new Clock(inputs.scanMs);
    return reportDryRun(makePlan(inputs, store.read(), store.readJournal()), clock);
  }
  const whyPlain =
    request.whyOff ?? (isTurnedOff(javac.env) ? 'UPDATE_PACKAGE is off' : whyWatched(javac.env, javac.options));
  if (whyPlain) return updateWithoutState(inputs, store, whyPlain, { kind: 'plain-javac', name: whyPlain });
  try {
    return await store.exclusively(async () => {
      const clock = new Clock(inputs.scanMs);
      recoverOutput(inputs.destination);
      const plan = makePlan(inputs, stored ?? store.read(), store.readJournal());
      clock.lap('analyse');
      return carryOut(plan, request, store, clock);
    }, request.onWait);
  } catch (error) {
    const trouble = store.troubleIn(error);
    if (trouble === undefined) throw error;
    const problem = `the state folder cannot be used (${trouble})`;
    const outcome = await updateWithoutState(inputs, store, problem, {
      kind: 'unusable-state',
      fault: 'cannot be written',
    });
    const notice = `Everything was compiled, because ${problem}. Make ${store.dir} writable, with room on its disk, or name another with --state-dir.`;
    return { ...outcome, report: { ...outcome.report, notices: [notice, ...outcome.report.notices] } };
  }
}

/** A full compile that leaves the state as it is. That state still tells which of the old outputs are ours. */
async function updateWithoutState(inputs: Inputs, real: StateStore, why: string, full: FullCause): Promise<Outcome> {
  if (inputs.request.tool) throw new HandBack(why);
  const ifPossible = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch (error) {
      if (real.troubleIn(error) === undefined) throw error;
      return undefined;
    }
  };
  recoverOutput(inputs.destination);
  const stored = ifPossible(() => real.read());
  const plan = { ...makePlan(inputs, stored, real.readJournal()), full };
  const compileIn = async (folder: string): Promise<Outcome> => {
    const store = new PassingStore(folder, real.readJournal());
    try {
      const whyPlain = full.kind === 'plain-javac' ? full : undefined;
      const outcome = await carryOut(
        plan,
        { ...inputs.request, stateDir: undefined },
        store,
        new Clock(inputs.scanMs),
        whyPlain,
      );
      if (plan.previous) ifPossible(() => real.addToJournal(outputsOf(store.state?.sources)));
      return { ...outcome, hasNewState: false };
    } finally {
      remove(folder);
    }
  };
  try {
    return await compileIn(plainTemporaryFolder());
  } catch (error) {
    if (!isDiskFull(error)) throw error;
    // Plain javac needs room on no other disk than this one.
    const beside = path.join(inputs.destination.folders.classes, STATE_FOLDER);
    fs.mkdirSync(beside, { recursive: true });
    return await compileIn(fs.mkdtempSync(beside + path.sep)).finally(() => removeIfEmpty(beside));
  }
}

async function carryOut(
  plan: Plan,
  request: Omit<Request, 'stateDir'> & { readonly stateDir: string | undefined },
  store: StateStore,
  clock: Clock,
  whyPlain?: Obstacle,
): Promise<Outcome> {
  const jvms = new JvmSupply(plan.javac, request, plan.scope.sources.size);
  try {
    const compiler = new Compiler(plan, jvms, () => store.scratch(), whyPlain);
    const settled = await runRounds(plan, compiler, request.onProgress);
    if (settled.failure) store.requireRoom();
    const closing = jvms.close(); // The JVM may write its archive while the outputs are written.
    clock.lap('compile');

    const check = request.tool ? verifyWarnings : verify;
    const ended = request.verify ? await check(plan.scope, settled, compiler) : { ...settled, differences: null };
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
    const written = commit(plan, state, store, request);
    await closing;
    clock.lap('write');
    return reportSuccess(plan, ended, state, written, clock);
  } finally {
    await jvms.close();
  }
}
