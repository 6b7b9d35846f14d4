// Up to format 3, Maven was made to fork every compile, and a state belonged to an output folder.
import fs from 'node:fs';
import path from 'node:path';
import { shortId } from '../base/digest.js';
import { relativePath, remove } from '../base/files.js';
import { isNamed } from '../staleness/project.js';
import type { SourceRecord, State } from '../state/model.js';
import { STATE_FILE, StateStore } from '../state/store.js';
import { type Inputs, setupChange, setupOf } from '../update/inputs/inputs.js';
import { executionDir } from './executions.js';
import type { Invocation } from './invocation.js';
import type { SessionSettings } from './session.js';

/** Gives an execution that has no state the one that such a release left for it. Returns whether there was one. */
export function adoptEarlierState({ root, stateDir }: SessionSettings, inputs: Inputs, { way }: Invocation): boolean {
  const { request, options, sources, jdk, env } = inputs;
  if (fs.existsSync(path.join(request.stateDir, STATE_FILE))) return false;
  const traits = [sources.some(({ file }) => isNamed(file, 'module-info')), options.has(/^-proc:only$/)];
  const earlierDir = executionDir(stateDir, shortId([relativePath(root, options.value('-d') ?? ''), traits], 16));
  const stored = new StateStore(earlierDir).read();
  if (!stored?.state || stored.isOutdated || !sources.some(({ file }) => stored.state.sources.has(file))) return false;

  const asForked = setupOf(jdk, options.without('-XDuseUnsharedTable=true'), env);
  const toolchain = setupChange(stored.state.toolchain, asForked) ? stored.state.toolchain : inputs.setup;
  const state = way === 'tool-api' ? withoutPrintedWarnings(stored.state) : stored.state;
  new StateStore(request.stateDir).write({ ...state, toolchain });
  remove(earlierDir);
  return true;
}

/** Printed warnings lack columns, so their sources are compiled again. For those with no source, any one will do. */
function withoutPrintedWarnings(state: State): State {
  const sources = [...state.sources].map(([file, record], index): [string, SourceRecord] => {
    const mustCompile = record.warnings.length > 0 || (index === 0 && state.warnings.length > 0);
    return [file, mustCompile ? { ...record, digest: '', warnings: [] } : record];
  });
  return { ...state, warnings: [], sources: new Map(sources) };
}
