import path from 'node:path';
import { asUserError } from '../base/errors.js';
import { namesIn, remove } from '../base/files.js';
import { makeStateDir } from '../state/store.js';
import { dropUnusedExecutions } from './executions.js';
import { type BuildLog, readLog, writeReport } from './log.js';
import { Session, type SessionSettings } from './session.js';
import { recordTiming } from './timing.js';

const NEVER_CALLED =
  'Maven never called update-package. Either no mvn command compiled anything (Maven skips a module whose target/ ' +
  'looks current), or the extension was not loaded: the command ran in a container or under mvnd, set its own ' +
  'maven.ext.class.path, or replaced MAVEN_OPTS for a Maven before 3.9.';

export function prepareBuild(settings: SessionSettings): Session {
  makeStateDir(settings.stateDir);
  const session = Session.create(settings);
  writeReport(session, settings);
  return session;
}

export interface Finished extends BuildLog {
  readonly hasNewState: boolean;
}

/** Drops unused state, keeps the timing, and tells what the build did. */
export function finishBuild(session: Session, { root, stateDir }: SessionSettings): Finished {
  const log = readLog(session, root);
  const { compiles } = log;
  const problems = compiles.length + log.problems.length > 0 ? [...log.problems] : [NEVER_CALLED];
  let hasNewState = compiles.some(compile => compile.hasNewState);
  try {
    const used = compiles.map(({ execution }) => execution);
    if (used.length > 0 && dropUnusedExecutions(stateDir, root, used) > 0) hasNewState = true;
    recordTiming(stateDir, log);
    for (const name of namesIn(stateDir)) if (name.endsWith('.tmp')) remove(path.join(stateDir, name));
    remove(session.dir);
  } catch (error) {
    problems.push(`Could not tidy up: ${asUserError(error).message}`);
  }
  return { ...log, problems, hasNewState };
}
