import path from 'node:path';
import { UserError } from '../../base/errors.js';
import { realPath, statIfPresent } from '../../base/files.js';
import { ClassPath } from '../../classpath/class-path.js';
import { foreignDescriptorsOf } from '../../classpath/modules.js';
import { findJdk } from '../../javac/jdk.js';
import { withUsableLocale } from '../../javac/locale.js';
import { classPathOf, splitPath } from '../../javac/search-path.js';
import { findAddOns } from '../../processors/add-ons.js';
import { isNamed } from '../../staleness/project.js';
import type { JavacSetup, OutputPlace } from '../../state/model.js';
import type { OutputFolders } from '../../state/outputs.js';
import type { Request } from '../request.js';
import { OwnFiles } from './own-files.js';
import type { Destination, Javac } from './parts.js';
import { jvmFlagsOf, setupOf } from './setup.js';
import { scanSources, type Source } from './sources.js';

export { globalInputsChange, globalInputsOf, havePathsChanged, pathsUnder } from './global-inputs.js';
export type { Destination, Javac } from './parts.js';
export { digestsOfReads, whyProcessorsMustRun } from './processor-inputs.js';
export { changeAmong, digestsOf, OUTSIDE_INPUTS } from './outside-inputs.js';
export { exposureOf, valueOfSecret } from './secrets.js';
export { changedOption, MODULE_VERSION, PROCESSOR_OPTION, setupChange, setupChangeOfAll, setupOf } from './setup.js';
export { changesSince, EMPTY_SNAPSHOT, isCurrent, takeSnapshot } from './snapshot.js';
export { locateFiles, readSource, type Source, textOf } from './sources.js';

/** All that can be known about a run before its state is read. */
export interface Inputs {
  readonly request: Request;
  readonly javac: Javac;
  readonly destination: Destination;
  readonly setup: JavacSetup;
  readonly sources: readonly Source[];
  readonly classPath: ClassPath;
  readonly notices: readonly string[];
  readonly scanMs: number;
}

export function inspect(request: Request): Inputs {
  const started = performance.now();
  const { cwd, systemProperties, tool } = request;
  const folders = outputFoldersOf(request);
  const [kept, inputFolder] = tool ? [{}, folders.classes] : [folders, undefined];
  const jdk = findJdk(request.env, cwd, request.javaHome);
  const { sources, notices } = scanSources(request);
  const own = new OwnFiles(kept, sources);

  // Spelled out, because a javac inside the driver's JVM would default to the driver's class path.
  const options = request.options.with('-cp', classPathOf(request.options).join(path.delimiter));
  const paths = options.list.flatMap(({ role, value }) =>
    role === 'path' || role === 'destination' ? (value ?? []) : [],
  );
  const files = sources.map(({ file }) => file);
  const env = withUsableLocale(request.env, [cwd, request.stateDir, request.driverJar, ...paths, ...files]);
  const context = {
    cwd,
    release: options.release(jdk),
    repackedJars: tool?.repackedJars,
    buildFolders: tool?.buildFolders,
    inputFolder,
    isOwn: own.has,
    showsPackageInfos: options.has(/^-Xplugin:/),
    opened: new Map(),
  };
  const isModular =
    options.sourceLevel(jdk) > 8 &&
    (foreignDescriptorsOf(options, context).length > 0 || files.some(file => isNamed(file, 'module-info')));
  const classPath = new ClassPath(options, { ...context, isModular, jvmFlags: jvmFlagsOf(options, env) });
  const addOns = findAddOns(options, jdk, classPath.processorPath);
  const readsOutputFolder = splitPath(request.options.value('-cp')).some(
    entry => realPath(path.resolve(cwd, entry)) === folders.classes,
  );
  const javac = { jdk, env, cwd, options, addOns, isModular, systemProperties };
  return {
    request,
    javac,
    destination: { cwd, folders, kept, inputFolder, own, stateDir: request.stateDir, readsOutputFolder, tool },
    setup: setupOf(javac, request.traits),
    sources,
    classPath,
    notices,
    scanMs: performance.now() - started,
  };
}

/** The same two, once it is known which files on the search paths are the project's own. */
export function withOwnFiles(
  destination: Destination,
  classPath: ClassPath,
  outputs: readonly OutputPlace[],
  sources?: readonly Pick<Source, 'realPath'>[],
): Pick<Inputs, 'destination' | 'classPath'> {
  const own = destination.own.plus(outputs, sources);
  return { destination: { ...destination, own }, classPath: classPath.without(own.has) };
}

function outputFoldersOf({ options, cwd }: Request): OutputFolders {
  const [classes, generated, headers] = ['-d', '-s', '-h'].map(option => {
    const folder = options.value(option);
    if (folder === undefined) return undefined;
    if (statIfPresent(path.resolve(cwd, folder))?.isDirectory() === false) {
      throw new UserError(`The output folder ${folder} is a file. Name a folder, or a path that does not exist yet.`);
    }
    return realPath(path.resolve(cwd, folder));
  });
  if (classes === undefined) throw new UserError('No output folder is named. Add -d DIR.');
  return { classes, ...(generated && { generated }), ...(headers && { headers }) };
}
