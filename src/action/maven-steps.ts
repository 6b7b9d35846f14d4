import { exportVariable, saveState, setOutput } from '@actions/core';
import { UserError } from '../base/errors.js';
import { digestOfFile, relativePath } from '../base/files.js';
import { Cache, type CacheService, type CacheSettings } from '../cache/cache.js';
import { CacheKeys, type KeyParts } from '../cache/keys.js';
import { describeRestore, describeSave, type Restore, type Save } from '../cache/outcomes.js';
import { findJdk } from '../javac/jdk.js';
import { finishBuild, prepareBuild } from '../maven/build.js';
import { mavenStateDir } from '../maven/executions.js';
import { extensionArgument, usersExtensions } from '../maven/extension-path.js';
import { flagsForMaven, suitedToLastBuild } from '../maven/jvm-flags.js';
import { reportFile } from '../maven/log.js';
import { Session, type SessionSettings } from '../maven/session.js';
import { describe } from '../update/report/report.js';
import { adoptForMaven, filesOfMaven, statesOfMaven } from './cache-entry.js';
import type { Log } from './log.js';
import { annotateMavensLog } from './maven-matcher.js';
import { inputsThatMavenOverrides, type Settings } from './settings.js';
import { writeSummary } from './summary.js';

export const HANDOVER_STATE = 'maven';
/** Maven's script splits its variables at spaces, and Maven 4's evaluates them. */
const SPECIAL_TO_SHELL = /[\s$`'&|;<>()]/;

/** From the step to its post step, whose inputs may evaluate differently. */
export interface Handover {
  readonly sessionDir: string;
  readonly session: SessionSettings;
  readonly cache: CacheSettings;
  readonly keyParts: KeyParts;
  readonly restore: Restore;
  readonly waitedMs: number;
}

/** Restores the state, and points the job's later mvn commands at update-package. */
export async function beforeMaven(given: Settings, service: CacheService, log: Log): Promise<void> {
  const { cwd, workspace, verify, keyPrefix, leg, cache: cacheSettings } = given;
  const ignored = inputsThatMavenOverrides();
  if (ignored.length > 0)
    log.warn(
      `With build-tool: maven, the POM and JAVA_HOME decide, so these inputs are ignored: ${ignored.join(', ')}.`,
    );
  const jdk = findJdk(process.env, cwd);
  setOutput('cache-hit', false);
  const theirs = usersExtensions(cwd, process.env);
  const odd = SPECIAL_TO_SHELL.exec(theirs.join(''))?.[0];
  if (odd) throw new UserError(`Your maven.ext.class.path has "${odd}" in it, which MAVEN_OPTS cannot carry.`);

  const stateDir = mavenStateDir(cwd);
  // What Maven will compile is not known yet.
  const step = ['maven', relativePath(workspace, cwd)];
  const keyParts = { prefix: keyPrefix, step, setup: jdk.digest, ...leg, content: null };
  // While the cache client loads.
  const flags = flagsForMaven(cwd, process.env);
  const cache = new Cache(service, cacheSettings);
  const keys = new CacheKeys(keyParts);
  const restore = await cache.restore(keys, files => adoptForMaven(files, stateDir));

  const settings = { root: cwd, stateDir, verify };
  const session = prepareBuild(settings);
  const argument = extensionArgument(theirs, session.extensionJar);
  // Every Maven reads the first. From 3.9 on, the second outlasts a step that sets its own MAVEN_OPTS.
  const { MAVEN_OPTS = '', MAVEN_ARGS = '' } = process.env;
  exportVariable('MAVEN_OPTS', [...suitedToLastBuild(flags, stateDir), MAVEN_OPTS, argument].filter(Boolean).join(' '));
  exportVariable('MAVEN_ARGS', `${MAVEN_ARGS} ${argument}`.trimStart());
  annotateMavensLog(session.dir);
  const handover: Handover = {
    sessionDir: session.dir,
    session: settings,
    cache: cacheSettings,
    keyParts,
    restore,
    waitedMs: cache.waitedMs,
  };
  saveState(HANDOVER_STATE, handover);
  setOutput('cache-matched-key', restore.kind === 'restored' ? restore.key : '');
  setOutput('report', reportFile(stateDir));
  log.print([describeRestore(restore), "This job's mvn commands now compile through update-package."]);
}

/** Saves whatever compiled, however the job ended, and writes one summary. */
export async function afterMaven(handover: Handover, service: CacheService, log: Log): Promise<void> {
  const { session, restore, waitedMs } = handover;
  const { stateDir } = session;
  const { compiles, problems, report, hasNewState } = finishBuild(new Session(handover.sessionDir), session);
  if (compiles.length > 0) log.print(describe(report, false));
  for (const problem of [...problems, ...report.notices]) log.warn(problem);

  const started = performance.now();
  let save: Save = { kind: 'skipped', why: 'nothing changed' };
  if (hasNewState || (restore.kind !== 'restored' && compiles.some(compile => compile.report.status === 'ok'))) {
    const content = statesOfMaven(stateDir).map(([id, file]) => [id, digestOfFile(file)]);
    const cache = new Cache(service, handover.cache, waitedMs);
    const key = new CacheKeys({ ...handover.keyParts, content }).keyAfter(restore, true);
    save = await cache.save(key, () => filesOfMaven(stateDir));
  }
  log.print([describeSave(save)]);
  await writeSummary({
    title: 'Maven',
    report,
    notes: [...problems, describeRestore(restore), describeSave(save)],
    cacheTimes: { restore: waitedMs, save: performance.now() - started },
    compiles,
  });
}
