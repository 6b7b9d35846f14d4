// Work that would follow a full compile, done while javac is busy on another core. It only fills caches.
import os from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Project } from '../../staleness/project.js';
import type { Inputs } from './inputs.js';
import { wholeFacetsOf } from './processor-inputs.js';
import { snapshotOf } from './snapshot.js';
import type { Source } from './sources.js';

const IMPORTED_CLASS = /^import (?:static )?((?:[a-z]\w*\.)+[A-Z]\w*)/gm;

export async function workAheadUntil(
  compiled: Promise<unknown>,
  inputs: Inputs,
  sources: readonly Source[],
  project: Project,
): Promise<void> {
  let isWaiting = os.availableParallelism() > 1;
  const stop = (): boolean => (isWaiting = false);
  compiled.then(stop, stop);
  const steps = stepsAhead(inputs, sources, project);
  try {
    do await nextTurn();
    while (isWaiting && !steps.next().done);
  } catch {
    // Whatever is wrong shows when the work is done for real.
  }
}

function* stepsAhead({ classPath }: Inputs, sources: readonly Source[], project: Project): Generator {
  const { hasGenerators, hasChecker } = project.analysis;
  if (hasGenerators) for (const { file } of sources) yield project.declarationsOf(file);
  // javac may be writing to the folders.
  const jars = classPath.without(() => true);
  yield jars.survey([]);
  const names = new Set<string>();
  for (const { file } of sources) {
    for (const [, name = ''] of project.textOf(file).matchAll(IMPORTED_CLASS)) names.add(name.replaceAll('.', '/'));
    yield;
  }
  for (const name of names) {
    const api = jars.find(name);
    if (!api) continue;
    for (const type of api.headerTypes) names.add(type);
    yield [snapshotOf(api, hasChecker), hasGenerators && wholeFacetsOf(api)];
  }
}
