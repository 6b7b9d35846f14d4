import { readIfPresent } from '../base/files.js';
import type { Decoded } from '../state/format.js';
import type { Output } from '../state/model.js';
import { fileOf } from '../state/outputs.js';
import type { Inputs } from './inputs.js';

/**
 * Maven copies resources into the output folder before it compiles, and a processor such as AutoService
 * adds to one that it finds there. Such a file is an input, so it is taken out of the state as an output.
 */
export function withoutMergedResources(stored: Decoded | undefined, inputs: Inputs): Decoded | undefined {
  const state = stored?.state;
  if (!state || !inputs.readsOutputFolder || inputs.extensions.processors.length === 0) return stored;
  const isMerged = (output: Output): boolean =>
    output.root === 'classes' &&
    !/\.(class|java)$/.test(output.path) &&
    ((state.obstacle?.kind === 'merged-resource' && state.obstacle.name === output.path) ||
      (inputs.request.buildTool !== undefined &&
        readIfPresent(fileOf(output, inputs.folders) ?? '')?.equals(output.bytes) === false));
  const merged = [...state.sources.values()].flatMap(record => record.outputs.filter(isMerged));
  const [first] = merged;
  if (!first) return stored;
  const sources = new Map(
    [...state.sources].map(([file, record]) => [
      file,
      { ...record, outputs: record.outputs.filter(output => !merged.includes(output)) },
    ]),
  );
  return { ...stored, state: { ...state, sources, obstacle: { kind: 'merged-resource', name: first.path } } };
}
