import path from 'node:path';
import { setOutput } from '@actions/core';
import { shortId } from '../base/digest.js';
import { EXIT, UserError } from '../base/errors.js';
import { plainTemporaryFolder, relativePath, replaceFile, statIfPresent } from '../base/files.js';
import { installation } from '../base/installation.js';
import { printable } from '../base/text.js';
import { type Adopt, Cache, type CacheService } from '../cache/cache.js';
import { CacheKeys, type KeyParts } from '../cache/keys.js';
import { describeRestore, describeSave, type Save } from '../cache/outcomes.js';
import { renderDiagnostics } from '../javac/diagnostics.js';
import { explain } from '../staleness/reasons.js';
import type { Decoded } from '../state/format.js';
import { defaultStateDir, STATE_FILE } from '../state/store.js';
import { type Inputs, inspect, setupChangeOfAll } from '../update/inputs/inputs.js';
import { describe, describeDifferences, type Outcome, type Report } from '../update/report/report.js';
import { update } from '../update/update.js';
import { adoptForStep, filesOfStep } from './cache-entry.js';
import { describeStart } from './cold-start.js';
import type { Log } from './log.js';
import { readCompileSettings, type Settings } from './settings.js';
import { writeSummary } from './summary.js';

const STEP_IS_OFF = 'the step is off in this job';

/** Restores, compiles and saves. */
export async function compileStep(settings: Settings, service: CacheService, log: Log): Promise<void> {
  const { cwd, workspace, verify } = settings;
  const { roots, packages, outputDir, options, javaHome, jar } = readCompileSettings(cwd, text => log.warn(text));
  const step = {
    cwd: relativePath(workspace, cwd),
    roots: roots.map(root => relativePath(cwd, root)),
    outputDir: relativePath(cwd, outputDir),
    packages: packages.map(pattern => JSON.stringify(pattern)).sort(),
  };
  // Steps that share an output folder must not take each other's classes for leftovers.
  const stateDir = `${defaultStateDir(cwd, outputDir)}-${shortId(step, 8)}`;
  const selection = { kind: 'roots', roots, packages } as const;
  const inputs = inspect({
    cwd,
    env: process.env,
    javaHome,
    options,
    selection,
    stateDir,
    jar,
    verify,
    whyOff: settings.offNotice && STEP_IS_OFF,
    driverJar: installation().driverJar,
  });
  if (inputs.sources.length === 0) {
    throw new UserError(
      `There is no .java file under ${roots.join(', ')}. Set source-path, and run actions/checkout first.`,
    );
  }
  await restoreCompileSave(inputs, keyPartsOf(inputs, step, settings), new Cache(service, settings.cache), log);
}

function keyPartsOf(inputs: Inputs, step: unknown, { keyPrefix, leg }: Settings): KeyParts {
  const { setup, sources, classPath, javac } = inputs;
  const processors = javac.addOns.isOnClassPath ? [] : classPath.processorPath.map(entry => entry.digest());
  const content = [sources.map(({ file, digest }) => [file, digest]), classPath.librariesDigest(), processors];
  return { prefix: keyPrefix, step, setup, ...leg, content };
}

async function restoreCompileSave(inputs: Inputs, parts: KeyParts, cache: Cache, log: Log): Promise<void> {
  const { cwd, stateDir, options } = inputs.request;
  const outputDir = path.resolve(cwd, options.value('-d') ?? '');
  const keys = new CacheKeys(parts);
  let restored: Decoded | undefined;
  const adopt: Adopt = async files => {
    const decoded = await adoptForStep(files, stateDir);
    restored = decoded.state && decoded;
    return decoded.state ? undefined : decoded.fault;
  };
  const restore = await cache.restore(keys, adopt);
  const change = restored?.state && setupChangeOfAll(restored.state, inputs.setup, inputs.javac.addOns);
  if (!cache.settings.isOff) log.print([describeStart(restore, cache.settings, change && printable(explain(change)))]);

  // The clock began with the process, so the Action's own start counts against it too.
  const restoreMs = performance.now() - inputs.scanMs;
  const outcome = await update(inputs, restored);
  const saveStarted = performance.now();
  const { report, hasNewState } = outcome;
  show(outcome, cwd, log);
  const key = keys.keyAfter(restore, hasNewState);
  const reportFile = writeReportBeside(stateDir, report);
  const outputs = {
    'cache-hit': restore.kind === 'restored' && restore.isExact && !hasNewState && report.status === 'ok',
    'cache-key': key,
    'cache-matched-key': restore.kind === 'restored' ? restore.key : '',
    'source-count': report.sources,
    'compiled-count': report.compiled.length,
    'changed-packages': report.changedPackages,
    'output-dir': outputDir,
    report: reportFile,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);

  let save: Save = { kind: 'skipped', why: 'nothing changed' };
  if (outcome.exitCode !== EXIT.ok && !hasNewState) save = { kind: 'skipped', why: 'the compile failed' };
  else if (hasNewState || (restore.kind !== 'restored' && statIfPresent(path.join(stateDir, STATE_FILE))))
    save = await cache.save(key, () => filesOfStep(stateDir));
  if (!cache.settings.isOff) log.print([describeSave(save)]);
  await writeSummary({
    title: relativePath(cwd, outputDir),
    report,
    restore,
    cache: cache.settings,
    notes: [describeRestore(restore), describeSave(save)],
    cacheTimes: { restore: restoreMs, save: performance.now() - saveStarted },
  });
}

/** Returns the file. */
export function writeReport(report: Report, folder = plainTemporaryFolder()): string {
  replaceFile(path.join(folder, 'report.json'), `${JSON.stringify(report, null, 2)}\n`);
  return path.join(folder, 'report.json');
}

function writeReportBeside(stateDir: string, report: Report): string {
  try {
    return writeReport(report, stateDir);
  } catch {
    return writeReport(report); // The run has warned of the folder.
  }
}

function show({ printed, diagnostics, mostWarnings, report, exitCode }: Outcome, cwd: string, log: Log): void {
  log.printFromJavac(printed + renderDiagnostics(diagnostics, mostWarnings));
  log.print(describe(report, false));
  if (report.differences?.length) log.fail(describeDifferences(report.differences));
  log.annotateAll('error', diagnostics, cwd);
  for (const notice of report.notices) log.warn(notice);
  log.annotateAll('warning', diagnostics, cwd);
  if (exitCode === EXIT.ok) return;
  // An error annotation of our own would take the place of one of javac's.
  if (report.differences?.length || diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
  else log.fail(`javac ended with code ${exitCode}. Its output is in the log.`);
}
