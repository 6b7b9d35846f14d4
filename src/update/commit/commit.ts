import path from 'node:path';
import { sortedUnique } from '../../base/collections.js';
import { namesIn, statIfPresent } from '../../base/files.js';
import { dotted, packageOf } from '../../base/names.js';
import { classNameOf } from '../../staleness/project.js';
import { Draft } from '../../state/draft.js';
import { updateJar } from '../../state/jar.js';
import { keyOf, type OutputPlace, outputsOf, type State } from '../../state/model.js';
import { dateAsJavacWould, fileOf, OutputWriter } from '../../state/outputs.js';
import type { StateStore } from '../../state/store.js';
import { outputsInScope, type Plan } from '../plan/plan.js';
import type { Settled } from '../rounds/rounds.js';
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
export function commit({ inputs, scope, previous }: Plan, state: State, store: StateStore, draft?: Draft): Written {
  const { folders, own, request } = inputs;
  const before = new Map(state === previous ? [] : outputsOf(previous?.sources).map(output => [keyOf(output), output]));
  const journal = store.readJournal();
  const all = outputsOf(state.sources);
  const kept = new Set(before.size + journal.length === 0 ? [] : all.map(keyOf));
  const dropped = [...before.values()].filter(output => !kept.has(keyOf(output)));
  if (state !== previous) {
    store.addToJournal(dropped);
    store.write(state);
  }

  // Under a build tool, a file of the same name may be an earlier compile's.
  const { leftovers, notices } = request.buildTool
    ? { leftovers: [], notices: [] }
    : findUntrackedClasses(request, folders, scope, state.sources, state === previous ? own : own.plus(all));
  const obsolete: OutputPlace[] = request.buildTool
    ? []
    : [...dropped, ...journal.filter(place => !kept.has(keyOf(place))), ...leftovers];
  const current = outputsInScope(state.sources, scope);
  // Where a file system ignores case, an obsolete file's folder must go before its successor comes.
  const written =
    obsolete.length === 0 || namesIn(folders.classes).length === 0 ? draft?.moveInto(folders.classes) : undefined;
  const missing = written ? current.filter(output => !written.has(output)) : current;
  const unwanted = dropped.filter(output => written?.has(output));
  new OutputWriter(folders, file => own.isSource(file)).apply(missing, [...obsolete, ...unwanted]);
  if (request.buildTool) dateAsJavacWould(current, folders);
  if (dropped.length + journal.length > 0) store.clearJournal();
  if (request.jar !== undefined) updateJar(path.resolve(request.cwd, request.jar), current);

  const rewritten =
    state === previous ? [] : all.filter(output => !before.get(keyOf(output))?.bytes.equals(output.bytes));
  const changedClasses = [...rewritten, ...dropped].flatMap(output => classNameOf(output) ?? []);
  // Under a build tool, another step may have put such a file there.
  const gone = [...dropped, ...leftovers].filter(
    place => !request.buildTool || !statIfPresent(fileOf(place, folders) ?? ''),
  );
  return {
    notices,
    removed: sortedUnique(gone.map(place => place.path)),
    changedPackages: sortedUnique(changedClasses.map(name => dotted(packageOf(name)))),
  };
}

/** A fresh checkout has no classes. Those that will probably stay are written while javac works on another core. */
export function draftOfUnchanged({ inputs, scope, project, stale, full }: Plan, store: StateStore): Draft | undefined {
  if (full || stale.size === 0 || namesIn(inputs.folders.classes).length > 0) return undefined;
  const unchanged = new Map([...project.records].filter(([file]) => !stale.has(file)));
  return Draft.write(outputsInScope(unchanged, scope), () => store.scratch());
}

export function draftOfFullCompile({ full, results: [result] }: Settled): Draft | undefined {
  return full && result && new Draft(result.classesDir, outputsOf(result.records));
}
