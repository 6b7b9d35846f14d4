// What annotation processors saw when they last ran, and whether it is still the same.
import os from 'node:os';
import path from 'node:path';
import { remember, sortedUnique } from '../../base/collections.js';
import { digestOfJson } from '../../base/digest.js';
import { digestOfFile, isInside, statIfPresent } from '../../base/files.js';
import { packageOf, qualified } from '../../base/names.js';
import type { ClassApi } from '../../classfile/api.js';
import { facetsOf } from '../../classfile/facets.js';
import type { ClassPath } from '../../classpath/class-path.js';
import { processorCodeDigest } from '../../processors/digests.js';
import { seemsUnseen } from '../../processors/unseen-members.js';
import type { Project } from '../../staleness/project.js';
import type { ProcessorReads, ProcessorRun } from '../../state/model.js';
import type { Destination, Javac } from './parts.js';
import type { Source } from './sources.js';

/** The sources that the processors are given, with the records that may hold their declarations' digests. */
export interface Seen {
  readonly javac: Javac;
  readonly destination: Destination;
  readonly classPath: ClassPath;
  readonly sources: ReadonlyMap<string, Source>;
  readonly project: Project;
}

type Digester = (seen: Seen, reads: ProcessorReads) => unknown;

/** The cheapest first. Each name completes "because … changed", and is stored. */
const INPUTS: Readonly<Record<string, Digester>> = {
  'the sources': (seen, reads) => [...seen.sources.keys()].map(file => [file, versionSeen(file, seen, reads)]),
  'a system property that they read': ({ javac }, { properties }) => properties.map(name => property(name, javac)),
  'an environment variable that they read': ({ javac }, { variables }) => variables.map(name => javac.env[name]),
  'a file that they read': ({ destination }, { files }) => files.map(file => contentOf(file, destination)),
  'their code': ({ javac, classPath }, { loaded }) => processorCodeDigest(javac.addOns, classPath, loaded),
};
/** These can differ only if `quickDigestOfPaths` does, which is quicker to tell. */
const ON_SEARCH_PATHS: Readonly<Record<string, Digester>> = {
  'a resource that they read': ({ classPath }, { resources }) => resources.map(name => classPath.resourceDigest(name)),
  'a class that they could see': ({ classPath }, { classes }) => apisOf(classes, classPath),
  'a package that they could list': ({ classPath }, { packages }) =>
    packages.flatMap(name => {
      const classes = classPath.classesIn(name).filter(inPackage => !/\$\d/.test(inPackage));
      return classes.length > 0 ? [classes.sort(), classPath.resourceDigest(packageInfoOf(name))] : [];
    }),
};
const SEARCH_PATHS = 'paths';

/** `earlier` is the stored run, if the processors did not run again. */
export function digestsOfReads(seen: Seen, reads: ProcessorReads, earlier?: ProcessorRun): ProcessorRun['digests'] {
  const quick = quickDigestOfPaths(seen, reads);
  const known = earlier?.digests[SEARCH_PATHS] === quick ? earlier.digests : undefined;
  const all = Object.entries({ ...INPUTS, ...(known ? {} : ON_SEARCH_PATHS) });
  const digests = all.map(([name, digester]) => [name, digestOfJson(digester(seen, reads))] as const);
  return { ...known, ...Object.fromEntries(digests), [SEARCH_PATHS]: quick };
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
  const changedAmong = (digesters: typeof INPUTS): string | undefined =>
    Object.entries(digesters).find(([name, digester]) => digestOfJson(digester(seen, run)) !== run.digests[name])?.[0];
  const changed =
    changedAmong(INPUTS) ??
    (quickDigestOfPaths(seen, run) === run.digests[SEARCH_PATHS] ? undefined : changedAmong(ON_SEARCH_PATHS));
  return changed === 'the sources' ? changeOfSources(seen, run) : changed && `${changed} changed`;
}

function readsBodies(file: string, { usesInternals, bodies }: ProcessorReads): boolean {
  return usesInternals || bodies.includes(file);
}

function versionSeen(file: string, { sources, project }: Seen, reads: ProcessorReads): string | undefined {
  const [current, record] = [sources.get(file)?.digest, project.records.get(file)];
  if (readsBodies(file, reads)) return current;
  const looksSame = record?.digest === current || seemsUnseen(file, project, reads);
  return (looksSame ? record?.declarations : undefined) ?? project.declarationsOf(file);
}

function changeOfSources(seen: Seen, reads: ProcessorReads): string {
  for (const file of seen.sources.keys()) {
    const record = seen.project.records.get(file);
    if (!record) return `${file} is new`;
    const before = readsBodies(file, reads) ? record.digest : record.declarations;
    if (before === versionSeen(file, seen, reads)) continue;
    return readsBodies(file, reads)
      ? `they may read all of ${file}, which changed`
      : `a declaration in ${file} changed`;
  }
  return 'the set of sources changed';
}

/** Outside a build tool's JVM, a property comes from a flag, or from the machine. */
function property(name: string, { cwd, options, env, systemProperties }: Javac): unknown {
  if (systemProperties) return systemProperties[name];
  const flags = [...options.jvmFlags, env.JAVA_TOOL_OPTIONS, env._JAVA_OPTIONS].filter(flag => flag?.includes(name));
  const machine = [os.release(), os.arch(), env.USER, env.HOME, env.TZ, env.LANG, env.LC_ALL];
  return [flags, name === 'user.dir' ? cwd : /^(user|os)\.|encoding/.test(name) && machine];
}

/** As a clean build finds it, without what we wrote. */
function contentOf(name: string, { cwd, own, folders }: Destination): string | undefined {
  const file = path.resolve(cwd, name);
  const stats = statIfPresent(file);
  if (stats?.isFile()) return own.isOutput(file) ? undefined : digestOfFile(file);
  return stats && !Object.values(folders).some(folder => isInside(folder, file)) ? 'folder' : undefined;
}
