import { remember } from '../../base/collections.js';
import type { ClassPath } from '../../classpath/class-path.js';
import { type DeclarationDigests, declarationDigests } from '../../java-text/declarations.js';
import { runsPlugins } from '../../processors/add-ons.js';
import { withoutMergedResources } from '../../processors/merged-resources.js';
import { type Changes, NO_CHANGES } from '../../staleness/changes.js';
import { isNamed, Project, type Surroundings } from '../../staleness/project.js';
import type { FullCause, Reason } from '../../staleness/reasons.js';
import { findStale } from '../../staleness/stale.js';
import type { Decoded } from '../../state/format.js';
import {
  declarationsIn,
  isGenerated,
  isGone,
  type JavacSetup,
  type Obstacle,
  type OutputPlace,
  outputsOf,
  type SourceRecord,
  type State,
} from '../../state/model.js';
import { unseal } from '../../state/sealing.js';
import {
  changeAmong,
  changedOption,
  changesSince,
  globalInputsChange,
  globalInputsOf,
  type Destination,
  havePathsChanged,
  type Inputs,
  type Javac,
  isCurrent,
  MODULE_VERSION,
  OUTSIDE_INPUTS,
  PROCESSOR_OPTION,
  setupChangeOfAll,
  type Source,
  textOf,
  valueOfSecret,
  whyProcessorsMustRun,
  withOwnFiles,
} from '../inputs/inputs.js';
import { analysisOptionsOf } from './analysis-options.js';
import { type Scope, selectSources } from './scope.js';

export { outputsInScope, type Scope } from './scope.js';

/** What is known to be stale before anything is compiled. */
export interface Plan {
  readonly javac: Javac;
  readonly setup: JavacSetup;
  readonly destination: Destination;
  /** Without the project's own files. */
  readonly classPath: ClassPath;
  readonly notices: readonly string[];
  readonly scope: Scope;
  readonly previous: State | undefined;
  readonly project: Project;
  readonly full: FullCause | undefined;
  /** Inside the scope or not. */
  readonly stale: ReadonlyMap<string, Reason>;
  /** Each with what stays of its record. */
  readonly deleted: ReadonlyMap<string, SourceRecord | undefined>;
  readonly isClassPathCurrent: boolean;
  /** Why the annotation processors must see all the sources again, if they must. */
  readonly toProcess: string | undefined;
}

export function makePlan(inputs: Inputs, stored: Decoded | undefined, journal: readonly OutputPlace[]): Plan {
  const { javac, setup, sources } = inputs;
  const { options, jdk, addOns } = javac;
  const { folders, readsOutputFolder, inputFolder } = inputs.destination;
  const opened = stored?.state && unseal(stored.state, name => valueOfSecret(name, javac));
  const state = opened && withoutMergedResources(opened, folders, readsOutputFolder && inputFolder !== undefined);
  const found = { selection: inputs.request.selection, sources, setup, addOns };
  const scope = selectSources(found, inputs.destination, state, journal);
  const previous = state && withoutRecords(state, scope.disowned);
  const outputs = [...journal, ...outputsOf(previous?.sources)];
  const { destination, classPath } = withOwnFiles(inputs.destination, inputs.classPath, outputs, [
    ...scope.sources.values(),
  ]);
  const project = new Project(
    state?.sources ?? new Map(),
    surroundingsOf(classPath, scope, state?.pluginRun?.lookups ?? ''),
    analysisOptionsOf(options, jdk, addOns),
  );
  const plan: Plan = {
    javac,
    setup,
    destination,
    classPath,
    notices: [...inputs.notices, ...scope.notices],
    scope,
    previous,
    project,
    full: undefined,
    stale: staleByContent(scope, project),
    deleted: deletedSources(scope, project),
    isClassPathCurrent: false,
    toProcess: undefined,
  };
  if (!stored) return { ...plan, stale: new Map(), full: { kind: 'first-build' } };
  if (!stored.state) return { ...plan, stale: new Map(), full: { kind: 'unusable-state', fault: stored.fault } };
  if (stored.isOutdated)
    return { ...plan, full: { kind: 'unusable-state', fault: 'lacks facts that this release needs' } };
  return withChangesOutside(plan, state ?? stored.state);
}

function surroundingsOf(classPath: ClassPath, { sources }: Scope, sharedLookups: string): Surroundings {
  const text = (file: string): string => (sources.has(file) ? textOf(sources.get(file) as Source) : '');
  const digests = new Map<string, DeclarationDigests>();
  return {
    findOnClassPath: name => classPath.find(name),
    listOnClassPath: name => classPath.classesIn(name),
    textOf: text,
    digestsOf: file => remember(digests, file, () => declarationDigests(text(file))),
    sharedLookups,
  };
}

function withoutRecords(state: State, files: readonly string[]): State {
  if (files.length === 0) return state;
  const sources = new Map(state.sources);
  for (const file of files) sources.delete(file);
  return { ...state, sources };
}

/** Adds what follows from the JDK, the options and the class path. */
function withChangesOutside(plan: Plan, state: State): Plan {
  const { javac, setup, classPath, scope, project, deleted } = plan;
  const stale = new Map(plan.stale);
  const changedFiles = [...[...stale.keys()].filter(file => scope.active.has(file)), ...deleted.keys()];
  const ofSetup = setupChangeOfAll(state, setup, javac.addOns);
  if (ofSetup) return { ...plan, full: ofSetup };
  const globals = globalInputsOf(javac, classPath, scope.sources.keys(), state);
  const ofGlobals = globalInputsChange(state.surroundings, globals);
  if (ofGlobals) return { ...plan, full: ofGlobals };
  const ofPlugins = state.obstacle?.kind === 'plain-javac' ? undefined : whyPluginsMustRun(plan, state);
  if (ofPlugins !== undefined) return { ...plan, full: { kind: 'plugin-input', cause: ofPlugins } };
  if (state.obstacle) return withObstacle(plan, state, state.obstacle, changedFiles);
  const cameOrWent = (file: string): boolean => deleted.has(file) || stale.get(file)?.kind === 'added';
  if (changedFiles.some(file => isNamed(file, 'module-info') && cameOrWent(file)))
    return { ...plan, full: { kind: 'module' } };

  const versioned =
    changedOption(state.toolchain, setup, MODULE_VERSION) ??
    (state.surroundings.layout !== globals.layout && state.surroundings.moduleVersions !== globals.moduleVersions
      ? classPath.culpritSince(state.surroundings.entries)
      : undefined);
  for (const file of scope.sources.keys())
    if (versioned && isNamed(file, 'module-info') && !stale.has(file))
      stale.set(file, { kind: 'module-version', what: versioned });

  const { libraries, code, entries } = state.surroundings;
  const isClassPathCurrent =
    isCurrent(state.snapshot, classPath) && (code === undefined || code === classPath.codeDigest());
  const hasOtherLibraries = !isClassPathCurrent && libraries !== undefined && libraries !== classPath.packagesDigest();
  if (hasOtherLibraries && project.analysis.warningsAreErrors) {
    return {
      ...plan,
      full: {
        kind: 'surroundings',
        what: `with -Werror, the packages on the class path, where ${classPath.culpritSince(entries)}`,
      },
    };
  }
  const changes: Changes = {
    ...(isClassPathCurrent
      ? NO_CHANGES
      : { ...changesSince(state.snapshot, classPath, project), onClassPath: classPath.culpritSince(entries) }),
    declarations: changedDeclarations(changedFiles, plan),
  };
  const unchanged = [...scope.sources.keys(), ...project.generated()].filter(file => !stale.has(file));
  for (const [file, reason] of findStale(project, changes, unchanged)) stale.set(file, reason);
  return { ...plan, stale, isClassPathCurrent, toProcess: whyToProcess(plan, state) };
}

/** Any change that javac could notice means a full compile. */
function withObstacle(plan: Plan, state: State, obstacle: Obstacle, [changedFile]: readonly string[]): Plan {
  const { javac } = plan;
  const trigger =
    (javac.options.list.some(({ role }) => role === 'query') ? 'it has something to print' : undefined) ??
    (changedFile && `${changedFile} changed`) ??
    (havePathsChanged(state.surroundings, plan.classPath)
      ? `on a search path, ${plan.classPath.culpritSince(state.surroundings.entries)} changed`
      : undefined) ??
    whyToProcess(plan, state)?.replace(/^/, 'the processors must run, since ');
  if (trigger === undefined) return { ...plan, isClassPathCurrent: true };
  return { ...plan, full: obstacle.kind === 'plain-javac' ? obstacle : { ...obstacle, trigger } };
}

/** Completes "because". */
function whyPluginsMustRun({ javac, destination }: Plan, { pluginRun }: State): string | undefined {
  if (!runsPlugins(javac.addOns)) return undefined;
  if (!pluginRun) return 'what they read could not be watched';
  return pluginRun.unbounded ?? changeAmong(OUTSIDE_INPUTS, { javac, destination }, pluginRun);
}

function whyToProcess(
  { javac, setup, destination, classPath, scope, project }: Plan,
  state: State,
): string | undefined {
  if (!javac.addOns.hasGenerators) return undefined;
  const option = changedOption(state.toolchain, setup, PROCESSOR_OPTION);
  if (option !== undefined) return `${option} changed`;
  return whyProcessorsMustRun({ javac, destination, classPath, sources: scope.active, project }, state.processorRun);
}

function staleByContent({ sources }: Scope, { records }: Project): Map<string, Reason> {
  const stale = new Map<string, Reason>();
  for (const [file, source] of sources) {
    const record = records.get(file);
    if (!record || isGone(record)) stale.set(file, { kind: 'added' });
    else if (record.digest !== source.digest) stale.set(file, { kind: 'edited' });
    else if (record.standing.kind === 'deferred') stale.set(file, record.standing);
  }
  return stale;
}

function deletedSources({ sources, covers }: Scope, { records }: Project): Map<string, SourceRecord | undefined> {
  const deleted = new Map<string, SourceRecord | undefined>();
  for (const [file, record] of records) {
    if (sources.has(file) || isGenerated(file)) continue;
    if (covers(file, record)) deleted.set(file, undefined);
    else if (!isGone(record)) deleted.set(file, { ...record, standing: { kind: 'gone' } });
  }
  return deleted;
}

function changedDeclarations(changedFiles: readonly string[], { scope, project }: Plan): Set<string> {
  const hasChanged = (file: string): boolean =>
    !scope.sources.has(file) || declarationsIn(project.records.get(file)) !== project.declarationsOf(file);
  return new Set(changedFiles.length > 0 && project.hasCopiers() ? changedFiles.filter(hasChanged) : []);
}
