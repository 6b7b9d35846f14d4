// A job may run one execution with several sets of options in turn, as two profiles do. Each set keeps a state.
import fs from 'node:fs';
import path from 'node:path';
import { shortId } from '../base/digest.js';
import { replaceFile, statIfPresent } from '../base/files.js';
import type { Decoded } from '../state/format.js';
import type { State } from '../state/model.js';
import { STATE_FILE, StateStore } from '../state/store.js';
import { type Execution, executionDir } from './executions.js';

const MOST_VARIANTS = 3;

export interface Variant {
  readonly execution: Execution;
  /** What is in its folder, if that has been read. */
  readonly stored?: Decoded | undefined;
}

/** The one whose state fits. Otherwise a new one, or the one that was written longest ago. */
export function chooseVariant(whole: Execution, stateDir: string, fits: (state: State) => boolean): Variant {
  const all = Array.from({ length: MOST_VARIANTS }, (_, at) =>
    at === 0 ? whole : { ...whole, id: shortId([whole.id, 'variant', at], 16), variantOf: whole.id },
  );
  const fileOf = ({ id }: Execution): string => path.join(executionDir(stateDir, id), STATE_FILE);
  const taken: Execution[] = [];
  for (const execution of all) {
    const stored = new StateStore(executionDir(stateDir, execution.id)).read();
    if (stored?.state && fits(stored.state)) return { execution, stored };
    if (stored?.state) taken.push(execution);
  }
  const timeOf = (execution: Execution): number => statIfPresent(fileOf(execution))?.mtimeMs ?? 0;
  const [oldest, ...later] = taken.toSorted((a, b) => timeOf(a) - timeOf(b));
  if (!oldest) return { execution: whole };
  const free = all.find(execution => !taken.includes(execution));
  // It starts from the latest state, so that the log can say what changed.
  if (free) replaceFile(fileOf(free), fs.readFileSync(fileOf(later.at(-1) ?? oldest)));
  return { execution: free ?? oldest };
}
