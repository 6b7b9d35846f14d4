// The start and the end of a session, for the Action and the command line alike.
import { asUserError } from '../base/errors.js';
import { removeIfPossible } from '../base/files.js';
import { makeStateDir } from '../state/store.js';
import { migrateStateDir } from './earlier-states.js';
import { passedSince, registerExecutions } from './executions.js';
import type { Host } from './host.js';
import { type BuildLog, readJournal, writeReport } from './journal.js';
import { Session, type SessionSettings } from './session.js';

export function prepareBuild(host: Host, settings: Omit<SessionSettings, 'host'>): Session {
  makeStateDir(settings.stateDir);
  migrateStateDir(settings.stateDir);
  const session = Session.create({ ...settings, host: host.name }, host.title);
  writeReport(session);
  return session;
}

export function neverCalled({ title, whyNeverCalled }: Host): string {
  return `${title} never called update-package. ${whyNeverCalled}`;
}

export interface Finished extends BuildLog {
  readonly hasNewState: boolean;
}

/** Drops unused state and the session's folder, and tells what the builds did. */
export function finishBuild(session: Session): Finished {
  const { root, stateDir, wantsStatesSince } = session.settings;
  const log = readJournal(session);
  const problems = [...log.problems];
  let hasNewState = log.compiles.some(compile => compile.hasNewState);
  try {
    removeIfPossible(session.dir);
    const used = log.compiles.map(({ execution, report }) => ({ execution, hasPassed: report.status === 'ok' }));
    // Unless the register is saved, the next such job would run these again.
    const isFresh = wantsStatesSince === undefined ? undefined : new Set(passedSince(stateDir, wantsStatesSince));
    hasNewState ||= used.some(({ execution, hasPassed }) => hasPassed && isFresh?.has(execution.title) === false);
    if (used.length > 0 && registerExecutions(stateDir, root, used) > 0) hasNewState = true;
  } catch (error) {
    problems.push(`Could not tidy up: ${asUserError(error).message}`);
  }
  return { ...log, problems, hasNewState };
}
