import { readIfPresent } from '../base/files.js';
import type { Output, State } from '../state/model.js';
import { fileOf, type OutputFolders } from '../state/outputs.js';

/**
 * Maven copies resources into the output folder before it compiles, and a processor such as AutoService
 * adds to one that it finds there. Such a file is an input, so it is taken out of the state as an output.
 */
export function withoutMergedResources(state: State, folders: OutputFolders, isUnderBuildTool: boolean): State {
  const isMerged = (output: Output): boolean =>
    output.root === 'classes' &&
    !/\.(class|java)$/.test(output.path) &&
    ((state.obstacle?.kind === 'merged-resource' && state.obstacle.name === output.path) ||
      (isUnderBuildTool && readIfPresent(fileOf(output, folders) ?? '')?.equals(output.bytes) === false));
  const merged = [...state.sources.values()].flatMap(record => record.outputs.filter(isMerged));
  const [first] = merged;
  if (!first) return state;
  const sources = new Map(
    [...state.sources].map(([file, record]) => [
      file,
      { ...record, outputs: record.outputs.filter(output => !merged.includes(output)) },
    ]),
  );
  return { ...state, sources, obstacle: { kind: 'merged-resource', name: first.path } };
}
