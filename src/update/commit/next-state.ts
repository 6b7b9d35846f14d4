import { sortedUnique } from '../../base/collections.js';
import { unlessAbsent } from '../../base/files.js';
import { hasLine, unitedLookups } from '../../staleness/lookups.js';
import { Project } from '../../staleness/project.js';
import { classPathLookupsOf } from '../../staleness/stale.js';
import { outputsOf, type PluginReads, type SourceRecord, type State } from '../../state/model.js';
import {
  digestsOf,
  digestsOfReads,
  EMPTY_SNAPSHOT,
  globalInputsOf,
  OUTSIDE_INPUTS,
  pathsUnder,
  readSource,
  takeSnapshot,
  withOwnFiles,
} from '../inputs/inputs.js';
import type { Plan } from '../plan/plan.js';
import type { Settled } from '../rounds/rounds.js';

/** The state that follows a successful run. It is the previous one itself if nothing changed. */
export function nextState(plan: Plan, settled: Settled): State {
  const { javac, scope, previous } = plan;
  const { project, results, full, reads } = settled;
  if (previous && project === plan.project && plan.isClassPathCurrent) return previous;
  const written = results.flatMap(result => outputsOf(result.records));
  const { destination, classPath } = withOwnFiles(plan.destination, plan.classPath, written);

  const carried = full ? undefined : previous;
  const obstacle = full ? results[0]?.obstacle : previous?.obstacle;
  // What was seen for the sources that were not compiled still holds.
  const kept = scope.active === scope.sources ? carried : previous;
  const ofPlugins = unitedReads([
    ...(kept?.pluginRun ? [kept.pluginRun] : []),
    ...results.flatMap(({ pluginReads }) => pluginReads ?? []),
  ]);
  const sharedLookups = ofPlugins?.lookups ?? '';
  const asking =
    sharedLookups === project.surroundings.sharedLookups ? withNewLookups(plan, settled) : [...settled.compiled.keys()];
  const withShared = new Project(project.records, { ...project.surroundings, sharedLookups }, project.analysis);
  const lookups = classPathLookupsOf(withShared, obstacle ? [] : asking);
  const mayHaveSeenAll = [{ lookups: Buffer.from(sharedLookups) }, ...project.records.values()].some(
    record => project.analysis.hasChecker && hasLine(record, 'z'),
  );
  const earlier = kept?.snapshot ?? EMPTY_SNAPSHOT;
  const libraries =
    project.analysis.warningsAreErrors &&
    ((plan.isClassPathCurrent ? previous?.surroundings.libraries : undefined) ?? classPath.packagesDigest());
  const { warnings = [], isOrderUnsure } = settled.messages ?? previous ?? {};
  const sources = new Map(
    [...project.records].map(([file, record]) => [file, unlessEditedMeanwhile(file, record, plan, settled)]),
  );
  const isSteady = [...sources].every(([file, record]) => record === project.records.get(file));
  const seen = { javac, destination, classPath, sources: scope.active, project };
  const keptRun = reads === previous?.processorRun ? previous?.processorRun : undefined;
  const hasWarnings = [...sources.values()].some(({ warnings }) => warnings.length > 0);
  const wordings = hasWarnings && (results.find(result => result.wordings) ?? carried)?.wordings;
  const snapshot = obstacle
    ? EMPTY_SNAPSHOT
    : takeSnapshot(earlier, plan.isClassPathCurrent, lookups, classPath, project.readsWholeClasses());
  const globals = globalInputsOf(javac, classPath, scope.sources.keys(), {
    sources,
    snapshot,
    ...(obstacle && { obstacle }),
  });
  return {
    toolchain: plan.setup,
    surroundings: {
      ...globals,
      ...(libraries && { libraries }),
      ...(obstacle ? pathsUnder(obstacle, classPath) : mayHaveSeenAll && { code: classPath.codeDigest() }),
    },
    snapshot,
    ...(reads && isSteady && { processorRun: { ...reads, digests: digestsOfReads(seen, reads, keptRun) } }),
    ...(ofPlugins && { pluginRun: { ...ofPlugins, digests: digestsOf(OUTSIDE_INPUTS, seen, ofPlugins) } }),
    ...(obstacle && { obstacle }),
    warnings,
    ...(isOrderUnsure && { isOrderUnsure }),
    ...(wordings && { wordings }),
    fullCompileTimes: previous?.fullCompileTimes ?? {},
    sources,
  };
}

/** A plugin may have read something for a source that was not compiled again. */
function unitedReads(all: readonly PluginReads[]): PluginReads | undefined {
  if (all.length === 0) return undefined;
  const unbounded = all.findLast(reads => reads.unbounded)?.unbounded;
  return {
    properties: sortedUnique(all.flatMap(({ properties }) => properties)),
    variables: sortedUnique(all.flatMap(({ variables }) => variables)),
    files: sortedUnique(all.flatMap(({ files }) => files)),
    lookups: unitedLookups(all.map(({ lookups }) => lookups)),
    ...(unbounded !== undefined && { unbounded }),
  };
}

/** After a mere body edit, a source mostly asks what it asked before, and the snapshot has the answers. */
function withNewLookups(plan: Plan, { project, compiled, full, hasSpread }: Settled): string[] {
  const files = [...compiled.keys()];
  if (full || hasSpread || !plan.isClassPathCurrent) return files;
  return files.filter(file => {
    const [before, after] = [plan.project, project].map(({ records }) => records.get(file));
    const isKnown = after && before?.digest !== undefined && before.standing.kind === 'settled' && !after.isCopier;
    return !(isKnown && before.lookups.equals(after.lookups));
  });
}

/** If a source changed while javac ran, nobody knows which version its classes are from. */
function unlessEditedMeanwhile(
  file: string,
  record: SourceRecord,
  { scope, stale }: Plan,
  { compiled }: Settled,
): SourceRecord {
  const source = compiled.has(file) || stale.has(file) ? scope.active.get(file) : undefined;
  return source && unlessAbsent(() => readSource(source))?.digest !== source.digest
    ? { ...record, digest: undefined }
    : record;
}
