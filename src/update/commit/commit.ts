import path from 'node:path';
import { sortedUnique } from '../../base/collections.js';
import { statIfPresent } from '../../base/files.js';
import { dotted, packageOf } from '../../base/names.js';
import { classNameOf } from '../../staleness/project.js';
import { updateJar } from '../../state/jar.js';
import { keyOf, type OutputPlace, outputsOf, type State } from '../../state/model.js';
import { dateAsJavacWould, fileOf, OutputWriter } from '../../state/outputs.js';
import { seal } from '../../state/sealing.js';
import type { StateStore } from '../../state/store.js';
import { exposureOf } from '../inputs/inputs.js';
import { outputsInScope, type Plan } from '../plan/plan.js';
import type { Request } from '../request.js';
import { findUntrackedClasses } from './untracked-classes.js';

export { nextState } from './next-state.js';

export interface Written {
  readonly notices: readonly string[];
  readonly removed: readonly string[];
  readonly changedPackages: readonly string[];
}

/**
 * Stores the state, and makes the output folders a copy of it. The journal comes first, so that after a
 * kill at any point the next run knows every file that is ours.
 */
export function commit(
  { javac, destination, scope, project, previous }: Plan,
  state: State,
  store: StateStore,
  { selection, jar }: Pick<Request, 'selection' | 'jar'>,
): Written {
  const { cwd, folders, own, tool } = destination;
  const before = new Map(state === previous ? [] : outputsOf(previous?.sources).map(output => [keyOf(output), output]));
  const journal = store.readJournal();
  const all = outputsOf(state.sources);
  const listed = new Set(before.size + journal.length === 0 ? [] : all.map(keyOf));
  const dropped = [...before.values()].filter(output => !listed.has(keyOf(output)));
  if (state !== previous) {
    store.addToJournal(dropped);
    store.write(seal(state, exposureOf(javac, state, project.surroundings.textOf)));
  }

  const { leftovers, notices } = findUntrackedClasses(
    { ...destination, own: state === previous ? own : own.plus(all) },
    selection,
    scope,
    state.sources,
  );
  // In a build tool's folders, a file of the same name may be an earlier compile's.
  const isKept = ({ root }: OutputPlace): boolean => root in destination.kept;
  const obsolete = [...dropped, ...journal.filter(place => !listed.has(keyOf(place))), ...leftovers].filter(isKept);
  const current = outputsInScope(state.sources, scope);
  new OutputWriter(folders, file => own.isSource(file)).apply(current, obsolete);
  if (tool?.datesAllOutputs) dateAsJavacWould(current, folders);
  if (dropped.length + journal.length > 0) store.clearJournal();
  if (jar !== undefined) updateJar(path.resolve(cwd, jar), current);

  const rewritten =
    state === previous ? [] : all.filter(output => !before.get(keyOf(output))?.bytes.equals(output.bytes));
  const changedClasses = [...rewritten, ...dropped].flatMap(output => classNameOf(output) ?? []);
  // Or another step may have put such a file there.
  const gone = [...dropped, ...leftovers].filter(
    place => isKept(place) || !statIfPresent(fileOf(place, folders) ?? ''),
  );
  return {
    notices,
    removed: sortedUnique(gone.map(place => place.path)),
    changedPackages: sortedUnique(changedClasses.map(name => dotted(packageOf(name)))),
  };
}
