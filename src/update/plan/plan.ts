import { declarationsDigest } from '../../java-text/declarations.js';
import { withoutMergedResources } from '../../processors/merged-resources.js';
import { type Changes, NO_CHANGES } from '../../staleness/changes.js';
import { aggregatedSources } from '../../staleness/companions/companions.js';
import { isNamed, Project } from '../../staleness/project.js';
import type { FullCause, Reason } from '../../staleness/reasons.js';
import { findStale } from '../../staleness/stale.js';
import type { Decoded } from '../../state/format.js';
import { type OutputPlace, outputsOf, type SourceRecord, type State } from '../../state/model.js';
import {
  changesSince,
  globalInputsChange,
  globalInputsOf,
  type Inputs,
  isCurrent,
  setupChange,
  type Source,
  textOf,
  withOwnFiles,
} from '../inputs/inputs.js';
import { analysisOptionsOf } from './analysis-options.js';
import { type Scope, selectSources } from './scope.js';

export type { Scope } from './scope.js';

/** What is known to be stale before anything is compiled. */
export interface Plan {
  /** With the project's own files off the search paths. */
  readonly inputs: Inputs;
  readonly scope: Scope;
  readonly previous: State | undefined;
  readonly project: Project;
  readonly full: FullCause | undefined;
  /** Inside the scope or not. */
  readonly stale: ReadonlyMap<string, Reason>;
  /** Each with what stays of its record. */
  readonly deleted: ReadonlyMap<string, SourceRecord | undefined>;
  readonly isClassPathCurrent: boolean;
}

export function makePlan(found: Inputs, stored: Decoded | undefined, journal: readonly OutputPlace[]): Plan {
  const { options, jdk, extensions, folders, request, readsOutputFolder } = found;
  const mayMerge = stored?.state && readsOutputFolder && extensions.processors.length > 0;
  const state = mayMerge
    ? withoutMergedResources(stored.state, folders, request.buildTool !== undefined)
    : stored?.state;
  // With other options, a build tool may have given the making of our old outputs to an earlier step.
  const isRearranged = request.buildTool && state && setupChange(state.toolchain, found.setup);
  const scope = selectSources(found, isRearranged ? undefined : state, request.buildTool ? [] : journal);
  const previous = state && withoutRecords(state, scope.disowned);
  const written = isRearranged ? [] : [...journal, ...outputsOf(previous?.sources)];
  const inputs = withOwnFiles(found, written, [...scope.sources.values()]);
  const readers = {
    findOnClassPath: (name: string) => inputs.classPath.find(name),
    textOf: (file: string) => (scope.sources.has(file) ? textOf(scope.sources.get(file) as Source) : ''),
  };
  const analysis = analysisOptionsOf(options, jdk, extensions.processors, previous?.processing.askedTypes ?? []);
  const project = new Project(state?.sources ?? new Map(), readers, analysis);
  const plan: Plan = {
    inputs,
    scope,
    previous,
    project,
    full: undefined,
    stale: staleByContent(scope, project),
    deleted: deletedSources(scope, project),
    isClassPathCurrent: false,
  };
  if (!stored) return { ...plan, stale: new Map(), full: { kind: 'first-build' } };
  if (!stored.state) return { ...plan, stale: new Map(), full: { kind: 'unusable-state', fault: stored.fault } };
  if (stored.isOutdated)
    return { ...plan, full: { kind: 'unusable-state', fault: 'lacks facts that this release needs' } };
  return withChangesOutside(plan, state ?? stored.state);
}

function withoutRecords(state: State, files: readonly string[]): State {
  if (files.length === 0) return state;
  const sources = new Map(state.sources);
  for (const file of files) sources.delete(file);
  return { ...state, sources };
}

/** Adds what follows from the JDK, the options and the class path. */
function withChangesOutside(plan: Plan, state: State): Plan {
  const { inputs, scope, project, deleted } = plan;
  const stale = new Map(plan.stale);
  const changedFiles = [...[...stale.keys()].filter(file => scope.active.has(file)), ...deleted.keys()];
  const full = fullCause(plan, state, changedFiles);
  if (full || state.obstacle) return { ...plan, full, isClassPathCurrent: !full };

  const isClassPathCurrent = isCurrent(state.snapshot, inputs.classPath);
  const { libraries } = state.surroundings;
  const hasOtherLibraries =
    !isClassPathCurrent && libraries !== undefined && libraries !== inputs.classPath.packagesDigest();
  if (hasOtherLibraries && project.analysis.warningsAreErrors) {
    return { ...plan, full: { kind: 'surroundings', what: 'with -Werror, the set of libraries' } };
  }
  const changes: Changes = {
    ...(isClassPathCurrent ? NO_CHANGES : changesSince(state.snapshot, inputs.classPath, project)),
    declarations: changedDeclarations(changedFiles, plan),
  };
  const unchanged = [...scope.sources.keys()].filter(file => !stale.has(file));
  for (const [file, reason] of findStale(project, changes, unchanged)) stale.set(file, reason);
  // Processors look for libraries by name, which no lookup shows.
  for (const file of hasOtherLibraries ? unchanged : []) {
    if (project.records.get(file)?.origin && !stale.has(file)) stale.set(file, { kind: 'class-path' });
  }
  const lost = [...deleted.keys()].find(file => project.records.get(file)?.origin?.isAggregated);
  for (const file of lost === undefined ? [] : aggregatedSources(project)) {
    if (scope.sources.has(file) && !stale.has(file)) stale.set(file, { kind: 'processor-input', source: lost ?? '' });
  }
  return { ...plan, stale, isClassPathCurrent };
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

function deletedSources({ sources, covers }: Scope, { records }: Project): Map<string, SourceRecord | undefined> {
  const deleted = new Map<string, SourceRecord | undefined>();
  for (const [file, record] of records) {
    if (sources.has(file)) continue;
    if (covers(file, record)) deleted.set(file, undefined);
    else if (!record.isGone) deleted.set(file, { ...record, isGone: true });
  }
  return deleted;
}

function fullCause(plan: Plan, state: State, changedFiles: readonly string[]): FullCause | undefined {
  const { inputs, stale, deleted } = plan;
  const ofSetup = setupChange(state.toolchain, inputs.setup);
  if (ofSetup) return ofSetup;
  const { obstacle } = state;
  const globals = globalInputsOf(inputs, state.processing, obstacle !== undefined);
  const ofGlobals = globalInputsChange(state.surroundings, globals, inputs.extensions);
  if (ofGlobals) return ofGlobals;
  if (obstacle) {
    const hasChanged = changedFiles.length > 0 || globals.paths !== state.surroundings.paths;
    return hasChanged || obstacle.kind === 'merged-resource' ? obstacle : undefined;
  }
  const cameOrWent = (file: string): boolean => deleted.has(file) || stale.get(file)?.kind === 'added';
  return changedFiles.some(file => isNamed(file, 'module-info') && cameOrWent(file)) ? { kind: 'module' } : undefined;
}

/** Of interest only to origins. */
function changedDeclarations(changedFiles: readonly string[], { scope, project }: Plan): Set<string> {
  const { records, hasOrigins, readers } = project;
  const hasChanged = (file: string): boolean =>
    !scope.sources.has(file) || records.get(file)?.declarations !== declarationsDigest(readers.textOf(file));
  return new Set(changedFiles.length > 0 && hasOrigins() ? changedFiles.filter(hasChanged) : []);
}
