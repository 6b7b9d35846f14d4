import { digest } from '../base/digest.js';
import { declarationsOf } from '../java-text/summary.js';
import { type Changes, NO_CHANGES } from '../staleness/changes.js';
import { aggregatedSources } from '../staleness/companions.js';
import { isNamed, Project, type Strictness } from '../staleness/project.js';
import type { FullCause, Reason } from '../staleness/reasons.js';
import { findStale } from '../staleness/stale.js';
import type { Decoded } from '../state/format.js';
import type { SourceRecord, State } from '../state/model.js';
import type { Inputs } from './inputs.js';
import type { Scope } from './selection.js';
import { changesSince, isCurrent } from './snapshot.js';
import { type Source, textOf } from './sources.js';
import { surroundingsChange, surroundingsOf } from './surroundings.js';
import { toolchainChange } from './toolchain.js';

/** What is known to be stale before anything is compiled. */
export interface Plan {
  readonly project: Project;
  readonly full: FullCause | undefined;
  /** Inside the scope or not. */
  readonly stale: ReadonlyMap<string, Reason>;
  /** Deleted sources, each with what stays of its record. */
  readonly departures: ReadonlyMap<string, SourceRecord | undefined>;
  readonly isClassPathCurrent: boolean;
}

export function declarationsDigest(source: Source): string {
  return digest(declarationsOf(textOf(source)));
}

export function makePlan(inputs: Inputs, scope: Scope, stored: Decoded | undefined, strictness: Strictness): Plan {
  const state = stored?.state;
  const project = new Project(state?.sources ?? new Map(), name => inputs.classPath.find(name));
  const stale = staleByContent(scope, project);
  const departures = departuresOf(scope, project);
  const plan = { project, stale, departures, full: undefined, isClassPathCurrent: false };
  if (!stored) return { ...plan, stale: new Map(), full: { kind: 'first-build' } };
  if (!stored.state) return { ...plan, stale: new Map(), full: { kind: 'unusable-state', fault: stored.fault } };
  if (stored.isOutdated)
    return { ...plan, full: { kind: 'unusable-state', fault: 'lacks facts that this release needs' } };

  const changedFiles = [...[...stale.keys()].filter(file => scope.active.has(file)), ...departures.keys()];
  const full = fullCause(inputs, stored.state, changedFiles, plan);
  if (full || stored.state.obstacle) return { ...plan, full, isClassPathCurrent: !full };

  const isClassPathCurrent = isCurrent(stored.state.snapshot, inputs.classPath);
  const { libraries } = stored.state.surroundings;
  const hasOtherLibraries =
    !isClassPathCurrent && libraries !== undefined && libraries !== inputs.classPath.packagesDigest();
  if (hasOtherLibraries && strictness.warningsAreErrors) {
    return { ...plan, full: { kind: 'surroundings', what: 'with -Werror, the set of libraries' } };
  }
  const changes: Changes = {
    ...(isClassPathCurrent ? NO_CHANGES : changesSince(stored.state.snapshot, inputs.classPath, project, strictness)),
    declarations: changedDeclarations(changedFiles, scope, project),
  };
  const unchanged = [...scope.sources.keys()].filter(file => !stale.has(file));
  for (const [file, reason] of findStale(project, changes, unchanged, strictness)) stale.set(file, reason);
  // Processors look for libraries by name, which no lookup shows.
  for (const file of hasOtherLibraries ? unchanged : []) {
    if (project.records.get(file)?.origin && !stale.has(file)) stale.set(file, { kind: 'class-path' });
  }
  const lost = [...departures.keys()].find(file => project.records.get(file)?.origin?.isAggregated);
  for (const file of lost === undefined ? [] : aggregatedSources(project)) {
    if (scope.sources.has(file) && !stale.has(file)) stale.set(file, { kind: 'processor-input', source: lost ?? '' });
  }
  return { ...plan, isClassPathCurrent };
}

function staleByContent({ sources }: Scope, { records }: Project): Map<string, Reason> {
  const stale = new Map<string, Reason>();
  for (const [file, source] of sources) {
    const record = records.get(file);
    if (!record || record.isGone) stale.set(file, { kind: 'added' });
    else if (record.digest !== source.digest) stale.set(file, { kind: 'edited' });
    else if (record.pending !== undefined) stale.set(file, { kind: 'deferred', cause: record.pending });
  }
  return stale;
}

function departuresOf({ sources, covers }: Scope, { records }: Project): Map<string, SourceRecord | undefined> {
  const departures = new Map<string, SourceRecord | undefined>();
  for (const [file, record] of records) {
    if (sources.has(file)) continue;
    if (covers(file, record)) departures.set(file, undefined);
    else if (!record.isGone) departures.set(file, { ...record, isGone: true });
  }
  return departures;
}

function fullCause(
  inputs: Inputs,
  state: State,
  changedFiles: readonly string[],
  { stale, departures }: Pick<Plan, 'stale' | 'departures'>,
): FullCause | undefined {
  const ofToolchain = toolchainChange(state.toolchain, inputs.toolchain);
  if (ofToolchain) return ofToolchain;
  const { obstacle } = state;
  const surroundings = surroundingsOf(inputs, state.processing, obstacle !== undefined);
  const ofSurroundings = surroundingsChange(state.surroundings, surroundings, inputs);
  if (ofSurroundings) return ofSurroundings;
  if (obstacle) {
    const hasChanged = changedFiles.length > 0 || surroundings.paths !== state.surroundings.paths;
    return hasChanged || obstacle.kind === 'merged-resource' ? obstacle : undefined;
  }
  const cameOrWent = (file: string): boolean => departures.has(file) || stale.get(file)?.kind === 'added';
  return changedFiles.some(file => isNamed(file, 'module-info') && cameOrWent(file)) ? { kind: 'module' } : undefined;
}

/** Of interest only to origins. */
function changedDeclarations(
  changedFiles: readonly string[],
  { sources }: Scope,
  { records, hasOrigins }: Project,
): Set<string> {
  if (changedFiles.length === 0 || !hasOrigins()) return new Set();
  return new Set(
    changedFiles.filter(file => {
      const source = sources.get(file);
      return !source || records.get(file)?.declarations !== declarationsDigest(source);
    }),
  );
}
