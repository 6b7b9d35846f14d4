import path from 'node:path';
import { sortedUnique } from '../base/collections.js';
import { namesIn, unlessAbsent } from '../base/files.js';
import { dotted, packageOf } from '../base/names.js';
import { classNameOf, type Strictness } from '../staleness/project.js';
import { visitDependencies } from '../staleness/stale.js';
import type { Draft } from '../state/draft.js';
import { updateJar } from '../state/jar.js';
import { keyOf, outputsOf, type OutputPlace, type SourceRecord, type State } from '../state/model.js';
import { OutputWriter } from '../state/outputs.js';
import type { StateStore } from '../state/store.js';
import { generalMessagesAfter } from './general-messages.js';
import type { Inputs } from './inputs.js';
import type { Plan } from './plan.js';
import type { Settled } from './rounds.js';
import type { Scope } from './selection.js';
import { EMPTY_SNAPSHOT, takeSnapshot } from './snapshot.js';
import { readSource } from './sources.js';
import { findStrays } from './strays.js';
import { surroundingsOf } from './surroundings.js';

export interface Run {
  readonly inputs: Inputs;
  readonly scope: Scope;
  readonly strictness: Strictness;
  readonly previous: State | undefined;
  readonly plan: Plan;
}

export interface Written {
  readonly removed: readonly string[];
  readonly changedPackages: readonly string[];
}

/** The state that follows a successful run. It is the previous one itself if nothing changed. */
export function nextState({ inputs, scope, strictness, previous, plan }: Run, settled: Settled): State {
  const { project, results, full } = settled;
  if (previous && project === plan.project && plan.isClassPathCurrent) return previous;
  inputs.own.addOutputs(results.flatMap(result => outputsOf(result.records)));

  const carried = full ? undefined : previous;
  const obstacle = full ? results[0]?.obstacle : previous?.obstacle;
  const processings = [...(previous && (carried || scope.active !== scope.sources) ? [previous] : []), ...results].map(
    ({ processing }) => processing,
  );
  const processing = {
    loaded: sortedUnique(processings.flatMap(({ loaded }) => loaded)),
    resources: sortedUnique(processings.flatMap(({ resources }) => resources)),
    askedTypes: sortedUnique(processings.flatMap(({ askedTypes }) => askedTypes)).filter(
      name => project.sourceOf(name) === undefined,
    ),
    needsOwnEnvironment: processings.some(({ needsOwnEnvironment }) => needsOwnEnvironment),
  };
  const earlier = previous && (carried || scope.active !== scope.sources) ? previous.snapshot : EMPTY_SNAPSHOT;
  if (!obstacle) visitDependencies(project, withNewLookups(plan, settled), strictness);
  const hasOrigins = project.hasOrigins();
  const watchesLibraries = strictness.warningsAreErrors || hasOrigins;
  const libraries =
    (plan.isClassPathCurrent ? previous?.surroundings.libraries : undefined) ??
    (watchesLibraries && inputs.classPath.packagesDigest());
  return {
    toolchain: inputs.toolchain,
    surroundings: { ...surroundingsOf(inputs, processing, obstacle !== undefined), ...(libraries && { libraries }) },
    snapshot: obstacle
      ? EMPTY_SNAPSHOT
      : takeSnapshot(earlier, plan.isClassPathCurrent, inputs.classPath, strictness.hasProcessors || hasOrigins),
    processing,
    ...(obstacle && { obstacle }),
    warnings: carried
      ? generalMessagesAfter(carried, project.records, results)
      : results.flatMap(result => result.warnings),
    fullCompileTimes: previous?.fullCompileTimes ?? {},
    sources: new Map(
      [...project.records].map(([file, record]) => [file, unlessEditedMeanwhile(file, record, scope, settled)]),
    ),
  };
}

/** After a mere body edit, a source mostly asks what it asked before, and the snapshot has the answers. */
function withNewLookups(plan: Plan, { project, compiled, full, hasSpread }: Settled): string[] {
  const files = [...compiled.keys()];
  if (full || hasSpread || !plan.isClassPathCurrent) return files;
  return files.filter(file => {
    const [before, after] = [plan.project, project].map(({ records }) => records.get(file));
    const isKnown = before && after && before.digest !== '' && before.pending === undefined && !after.origin;
    return !(isKnown && before.lookups.equals(after.lookups));
  });
}

/** If a source changed while javac ran, nobody knows which version its classes are from. */
function unlessEditedMeanwhile(
  file: string,
  record: SourceRecord,
  { active }: Scope,
  { compiled }: Settled,
): SourceRecord {
  const source = compiled.has(file) ? active.get(file) : undefined;
  return source && unlessAbsent(() => readSource(source))?.digest !== source.digest
    ? { ...record, digest: '' }
    : record;
}

/**
 * Stores the state, and makes the output folders a copy of it. The journal comes first, so that after a
 * kill at any point the next run knows every file that is ours.
 */
export function commit({ inputs, scope, previous }: Run, state: State, store: StateStore, draft?: Draft): Written {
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
  const strays = request.buildTool ? [] : findStrays(inputs, scope, state.sources);
  const obsolete: OutputPlace[] = request.buildTool
    ? []
    : [...dropped, ...journal.filter(place => !kept.has(keyOf(place))), ...strays];
  const current = [...scope.active.keys()].flatMap(file => state.sources.get(file)?.outputs ?? []);
  // Where a file system ignores case, an obsolete file's folder must go before its successor comes.
  const written =
    obsolete.length === 0 || namesIn(folders.classes).length === 0 ? draft?.moveInto(folders.classes) : undefined;
  const missing = written ? current.filter(output => !written.has(output)) : current;
  new OutputWriter(folders, file => own.isSource(file)).apply(missing, obsolete);
  if (dropped.length + journal.length > 0) store.clearJournal();
  if (request.jar !== undefined) updateJar(path.resolve(request.cwd, request.jar), current);

  const rewritten =
    state === previous ? [] : all.filter(output => !before.get(keyOf(output))?.bytes.equals(output.bytes));
  const changedClasses = [...rewritten, ...dropped].flatMap(output => classNameOf(output) ?? []);
  return {
    removed: sortedUnique([...dropped, ...strays].map(place => place.path)),
    changedPackages: sortedUnique(changedClasses.map(name => dotted(packageOf(name)))),
  };
}
