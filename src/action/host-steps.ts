// The step and its post step around a build tool.
import { EOL, tmpdir } from 'node:os';
import path from 'node:path';
import { exportVariable, saveState, setOutput } from '@actions/core';
import { shortId } from '../base/digest.js';
import { asUserError } from '../base/errors.js';
import { digestOfFile, realPath, relativePath } from '../base/files.js';
import { installation } from '../base/installation.js';
import { Cache, type CacheService, type CacheSettings } from '../cache/cache.js';
import { CacheKeys, type KeyParts } from '../cache/keys.js';
import { describeRestore, describeSave, type Restore, type Save } from '../cache/outcomes.js';
import { hostNamed } from '../hosts/all.js';
import { finishBuild, neverCalled, prepareBuild } from '../hosts/build.js';
import { stateDirInProject } from '../hosts/executions.js';
import type { Host } from '../hosts/host.js';
import { Session } from '../hosts/session.js';
import { findJdk } from '../javac/jdk.js';
import { isTurnedOff } from '../javac/watchers.js';
import { describe } from '../update/report/report.js';
import { isOnDefaultBranch } from './branch.js';
import { adoptForBuild, filesOfBuild, statesOfBuild } from './cache-entry.js';
import { describeStart } from './cold-start.js';
import type { Log } from './log.js';
import { inputsThatHostsOverride, type Settings } from './settings.js';
import { writeSummary } from './summary.js';

export const HANDOVER_STATE = 'host';
/** Where the tool's own cache always hits, the states that pull requests start from may fall this far behind. */
const MOST_MS_BEHIND = 24 * 3600 * 1000;

/** From the step to its post step, whose inputs may evaluate differently. */
export interface Handover {
  readonly sessionDir: string;
  readonly host: string;
  /** For the host's `unhookJob`. */
  readonly trace: unknown;
  readonly cache: CacheSettings;
  readonly keyParts: KeyParts;
  readonly restore: Restore;
  readonly waitedMs: number;
  /** All that the step took, from the start of its process. */
  readonly stepMs: number;
}

/** Restores the state, and points the job's later commands of the tool at update-package. */
export async function beforeBuild(host: Host, given: Settings, service: CacheService, log: Log): Promise<void> {
  const { cwd, workspace, verify, keyPrefix, leg, cache: cacheSettings } = given;
  const ignored = inputsThatHostsOverride();
  if (ignored.length > 0)
    log.warn(
      `With build-tool: ${host.name}, the build and JAVA_HOME decide, so these inputs are ignored: ${ignored.join(', ')}.`,
    );
  const jdk = findJdk(process.env, cwd);
  setOutput('cache-hit', false);

  const root = realPath(cwd);
  const step = [host.name, relativePath(workspace, cwd)];
  // In the workspace, the job's other tools would see it.
  const stateDir = service.isAvailable
    ? path.join(process.env.RUNNER_TEMP || tmpdir(), `update-package.${shortId([step, keyPrefix], 8)}`)
    : stateDirInProject(root, host.name);
  // What the tool will compile is not known yet.
  const keyParts = { prefix: keyPrefix, step, setup: jdk.digest, ...leg, content: null };
  const cache = new Cache(service, cacheSettings);
  const keys = new CacheKeys(keyParts);
  const restore = await cache.restore(keys, files => adoptForBuild(files, stateDir));

  const isOfOtherJdk = restore.kind === 'restored' && !keys.isOfSetup(restore.key);
  // A failed restore says nothing of what the cache holds.
  const isStartOfOthers = isOnDefaultBranch() && !cache.refusalToSave() && ['restored', 'miss'].includes(restore.kind);
  const wantsStatesSince = isStartOfOthers ? Date.now() - (isOfOtherJdk ? 0 : MOST_MS_BEHIND) : undefined;
  const session = prepareBuild(host, { root, stateDir, verify, wantsStatesSince });
  const { variables, trace } = host.hookJob(session, process.env);
  const handover: Handover = {
    sessionDir: session.dir,
    host: host.name,
    trace,
    cache: cacheSettings,
    keyParts,
    restore,
    waitedMs: cache.waitedMs,
    stepMs: performance.now(),
  };
  saveState(HANDOVER_STATE, handover);
  for (const [name, value] of Object.entries(variables)) exportVariable(name, value);
  // The runner reads the file itself, as another user and outside any container. Its owners replace setup-java's.
  process.stdout.write(`::add-matcher::${path.join(installation().folderOf(host.name), 'matcher.json')}${EOL}`);
  setOutput('cache-matched-key', restore.kind === 'restored' ? restore.key : '');
  setOutput('report', session.reportFile);
  log.print([
    describeStart(
      restore,
      cacheSettings,
      isOfOtherJdk ? `the job's JDK changed to another build, ${jdk.version}` : undefined,
    ),
    isTurnedOff(process.env)
      ? `${host.title} compiles by itself while UPDATE_PACKAGE is off.`
      : `${host.title} now compiles through update-package in this job.`,
  ]);
}

/** Trouble with it must not cost the save. */
function unhook(host: Host, trace: unknown): string | undefined {
  try {
    return host.unhookJob(trace, process.env);
  } catch (error) {
    return `Could not tidy up: ${asUserError(error).message}`;
  }
}

/** Saves whatever compiled, however the job ended, and writes one summary. */
export async function afterBuild(handover: Handover, service: CacheService, log: Log): Promise<void> {
  const { restore, waitedMs } = handover;
  const host = hostNamed(handover.host);
  const spoilt = unhook(host, handover.trace);
  const session = new Session(handover.sessionDir);
  const { stateDir } = session.settings;
  const { compiles, report, hasNewState, wasLoaded, ...finished } = finishBuild(session);
  const problems = [...(spoilt ? [spoilt] : wasLoaded ? [] : [neverCalled(host)]), ...finished.problems];
  if (compiles.length > 0) log.print(describe(report, false));
  for (const problem of [...problems, ...report.notices]) log.warn(problem);

  let save: Save = { kind: 'skipped', why: report.status === 'failed' ? 'the compile failed' : 'nothing changed' };
  const states = statesOfBuild(stateDir);
  if (hasNewState || (restore.kind !== 'restored' && compiles.length > 0 && states.length > 0)) {
    const content = states.map(([name, file]) => [name, digestOfFile(file)]);
    const cache = new Cache(service, handover.cache, waitedMs);
    const key = new CacheKeys({ ...handover.keyParts, content }).keyAfter(restore, true);
    save = await cache.save(key, () => filesOfBuild(stateDir));
  }
  log.print([describeSave(save)]);
  await writeSummary({
    title: host.title,
    report,
    restore,
    cache: handover.cache,
    notes: [...problems, describeRestore(restore), describeSave(save)],
    cacheTimes: { restore: handover.stepMs, save: performance.now() },
    compiles,
  });
}
