// What annotation processors saw when they last ran, and whether it is still the same.
import { remember, sortedUnique } from '../../base/collections.js';
import { digestOfJson } from '../../base/digest.js';
import { dotted, packageOf, qualified } from '../../base/names.js';
import type { ClassApi } from '../../classfile/api.js';
import { apartFromMethods, facetsOf } from '../../classfile/facets.js';
import type { ClassPath } from '../../classpath/class-path.js';
import { changedCode, processorCode } from '../../processors/digests.js';
import { seemsUnseen, withSeenMembers } from '../../processors/unseen-members.js';
import type { Project } from '../../staleness/project.js';
import {
  declarationsIn,
  type Digests,
  isGenerated,
  type ProcessorReads,
  type ProcessorRun,
} from '../../state/model.js';
import { changeAmong, digestsOf, type Inputs, type Outside, OUTSIDE_INPUTS } from './outside-inputs.js';
import type { Source } from './sources.js';

/** The sources that the processors are given, with the records that may hold their declarations' digests. */
export interface Seen extends Outside {
  readonly classPath: ClassPath;
  readonly sources: ReadonlyMap<string, Source>;
  readonly project: Project;
}

interface OnPaths {
  readonly classPath: ClassPath;
  /** Undefined for all classes. */
  readonly showingMethods: ReadonlySet<string> | undefined;
}

function onPaths({ classPath, project }: Seen, reads: ProcessorReads): OnPaths {
  return { classPath, showingMethods: withSeenMembers(project, reads) };
}

/** These can differ only if `quickDigestOfPaths` does, which is quicker to tell. */
const ON_SEARCH_PATHS: Inputs<OnPaths, ProcessorReads> = {
  resources: {
    names: reads => reads.resources,
    valueOf: (name, { classPath }) => classPath.resourceDigest(name),
    subject: name => `the resource ${name}`,
  },
  classes: {
    names: reads => reads.classes,
    valueOf: (name, { classPath, showingMethods }) => {
      const api = classPath.find(name);
      return api && showingMethods?.has(name) === false ? apartFromMethods(api) : apisOf([name], classPath);
    },
    subject: name => `the class ${dotted(name)}, which they could see,`,
  },
  packages: {
    names: reads => reads.packages,
    valueOf: (name, { classPath }) => {
      const classes = classPath.classesIn(name).filter(inPackage => !/\$\d/.test(inPackage));
      return classes.length > 0 && [classes.sort(), classPath.resourceDigest(packageInfoOf(name))];
    },
    subject: name => `the package ${dotted(name) || 'without a name'}, which they could list,`,
  },
};

/** `earlier` is the stored run, if the processors did not run again. */
export function digestsOfReads(seen: Seen, reads: ProcessorReads, earlier?: ProcessorRun): Digests {
  // They will run again whatever these say.
  if (reads.unbounded !== undefined) return {};
  const paths = quickDigestOfPaths(seen, reads);
  return {
    ...(earlier?.digests.paths === paths ? earlier.digests : digestsOf(ON_SEARCH_PATHS, onPaths(seen, reads), reads)),
    ...digestsOf(OUTSIDE_INPUTS, seen, reads),
    sources: digestOfSources(seen, reads),
    code: processorCode(seen.javac.addOns, seen.classPath, reads.loaded),
    paths,
  };
}

function digestOfSources(seen: Seen, reads: ProcessorReads): string {
  if (reads.view.kind === 'nothing') return '';
  return digestOfJson([...seen.sources.keys()].map(file => [file, versionSeen(file, seen, reads)]));
}

/** It stays the same through a body edit in another module, and through a new resource that they did not read. */
function quickDigestOfPaths({ classPath }: Seen, { classes, packages, resources }: ProcessorReads): string {
  const summary = classPath.summarize(sortedUnique([...packages, ...classes.map(packageOf)]));
  const fresh = classes.filter(name => summary.freshClasses.has(name));
  const files = [...resources, ...packages.map(packageInfoOf)];
  return digestOfJson([summary.layout, apisOf(fresh, classPath), summary.digestOfResources(files)]);
}

function apisOf(classes: readonly string[], classPath: ClassPath): unknown[] {
  return classes.map(name => classPath.find(name)).map(api => api && wholeFacetsOf(api));
}

const wholeFacets = new WeakMap<ClassApi, [string, string][]>();

function wholeFacetsOf(api: ClassApi): [string, string][] {
  return remember(wholeFacets, api, () => [...facetsOf(api)]);
}

function packageInfoOf(packageName: string): string {
  return qualified(packageName, 'package-info.class');
}

/** Completes "because". Undefined if they would do just what they did last time. */
export function whyProcessorsMustRun(seen: Seen, run: ProcessorRun | undefined): string | undefined {
  if (!run) return 'what they read has not been watched';
  if (run.unbounded !== undefined) return run.unbounded;
  const { sources, code = '', paths } = run.digests;
  if (digestOfSources(seen, run) !== sources) return changeOfSources(seen, run);
  return (
    changeAmong(OUTSIDE_INPUTS, seen, run) ??
    changedCode(code, processorCode(seen.javac.addOns, seen.classPath, run.loaded))?.concat(' changed') ??
    (quickDigestOfPaths(seen, run) === paths ? undefined : changeAmong(ON_SEARCH_PATHS, onPaths(seen, run), run))
  );
}

function readsBodies(file: string, { usesInternals, bodies }: ProcessorReads): boolean {
  return usesInternals || bodies.includes(file);
}

function versionSeen(file: string, { sources, project }: Seen, reads: ProcessorReads): string | undefined {
  const [current, record] = [sources.get(file)?.digest, project.records.get(file)];
  if (readsBodies(file, reads)) return current;
  const looksSame = record?.digest === current || seemsUnseen(file, project, reads);
  return (looksSame ? declarationsIn(record) : undefined) ?? project.declarationsOf(file);
}

function changeOfSources(seen: Seen, reads: ProcessorReads): string {
  for (const file of seen.sources.keys()) {
    const record = seen.project.records.get(file);
    if (!record) return `${file} is new`;
    const before = readsBodies(file, reads) ? record.digest : declarationsIn(record);
    if (before === versionSeen(file, seen, reads)) continue;
    return readsBodies(file, reads)
      ? `they may read all of ${file}, which changed`
      : `a declaration in ${file} changed`;
  }
  const gone = [...seen.project.records.keys()].find(file => !seen.sources.has(file) && !isGenerated(file));
  return gone === undefined ? 'the set of sources changed' : `${gone} is gone`;
}
