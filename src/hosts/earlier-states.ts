// Moves the states that earlier releases kept in other places.
import fs from 'node:fs';
import path from 'node:path';
import { shortId } from '../base/digest.js';
import { namesIn, relativePath, remove, withSlashes } from '../base/files.js';
import { findJdk } from '../javac/jdk.js';
import type { SourceRecord, State } from '../state/model.js';
import { STATE_FILE, StateStore } from '../state/store.js';
import { setupChange, setupOf } from '../update/inputs/inputs.js';
import { executionDir, isExecutionId, readRegister, storedExecutions, writeRegister } from './executions.js';
import type { Invocation } from './host.js';
import type { SessionSettings } from './session.js';

/** The names under which the register was kept as text. */
const TEXT_REGISTERS = ['units.json', 'register'];
const NO_LONGER_USED = /^(timing\.json|report\.json|driver\.jar|javac-.*\.jsa)$/;

export function migrateStateDir(stateDir: string): void {
  for (const name of namesIn(stateDir).filter(found => TEXT_REGISTERS.includes(found))) {
    writeRegister(stateDir, fs.readFileSync(path.join(stateDir, name)));
    for (const old of namesIn(stateDir)) if (old === name || NO_LONGER_USED.test(old)) remove(path.join(stateDir, old));
  }
  keepLatestVariants(stateDir);
}

/** An execution had a state for each of several sets of options. The one that was used last takes its place. */
function keepLatestVariants(stateDir: string): void {
  const register = readRegister(stateDir);
  const lastUsedOf = (id: string): number => register[id]?.lastUsed ?? 0;
  for (const id of storedExecutions(stateDir).sort((a, b) => lastUsedOf(a) - lastUsedOf(b))) {
    const { variantOf, ...entry } = (register[id] ?? {}) as { variantOf?: string };
    if (variantOf === undefined || !isExecutionId(variantOf)) continue;
    if (lastUsedOf(id) > lastUsedOf(variantOf)) {
      remove(executionDir(stateDir, variantOf));
      fs.renameSync(executionDir(stateDir, id), executionDir(stateDir, variantOf));
      register[variantOf] = entry;
      writeRegister(stateDir, JSON.stringify(register));
    }
    remove(executionDir(stateDir, id));
  }
}

/**
 * Up to format 3, Maven was made to fork every compile, and a state belonged to an output folder. This gives it to an
 * execution that has none, and returns whether there was one.
 */
export function adoptForkedState(settings: SessionSettings, dir: string, invocation: Invocation): boolean {
  const { options, files, javaHome, traits, toolApi } = invocation;
  const { env } = process;
  if (fs.existsSync(path.join(dir, STATE_FILE))) return false;
  const kind = [files.some(file => path.basename(file) === 'module-info.java'), options.has(/^-proc:only$/)];
  const earlierId = shortId([relativePath(settings.root, options.value('-d') ?? ''), kind], 16);
  const earlierDir = executionDir(settings.stateDir, earlierId);
  const stored = new StateStore(earlierDir).read();
  if (!stored?.state || stored.isOutdated) return false;
  const isAmongFiles = (source: string): boolean => files.some(file => withSlashes(file).endsWith(`/${source}`));
  if (![...stored.state.sources.keys()].some(isAmongFiles)) return false;

  const javac = { jdk: findJdk(env, settings.root, javaHome), options, env, cwd: settings.root };
  const asForked = setupOf({ ...javac, options: options.without('-XDuseUnsharedTable=true') });
  const toolchain = setupChange(stored.state.toolchain, asForked) ? stored.state.toolchain : setupOf(javac, traits);
  const state = toolApi ? withoutPrintedWarnings(stored.state) : stored.state;
  new StateStore(dir).write({ ...state, toolchain });
  remove(earlierDir);
  return true;
}

/** Printed warnings lack columns, so their sources are compiled again. For those with no source, any one will do. */
function withoutPrintedWarnings(state: State): State {
  const sources = [...state.sources].map(([file, record], index): [string, SourceRecord] => {
    const mustCompile = record.warnings.length > 0 || (index === 0 && state.warnings.length > 0);
    return [file, mustCompile ? { ...record, digest: undefined, warnings: [] } : record];
  });
  return { ...state, warnings: [], sources: new Map(sources) };
}
