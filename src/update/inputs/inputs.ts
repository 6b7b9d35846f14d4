import path from 'node:path';
import { UserError } from '../../base/errors.js';
import { realPath, statIfPresent } from '../../base/files.js';
import { ClassPath } from '../../classpath/class-path.js';
import { type Environment, findJdk, type Jdk } from '../../javac/jdk.js';
import { withUsableLocale } from '../../javac/locale.js';
import type { Options } from '../../javac/options.js';
import { classPathOf, splitPath } from '../../javac/search-path.js';
import { type Extensions, findExtensions } from '../../processors/extensions.js';
import { isNamed } from '../../staleness/project.js';
import type { JavacSetup, OutputPlace } from '../../state/model.js';
import type { OutputFolders } from '../../state/outputs.js';
import type { Request } from '../request.js';
import { OwnFiles } from './own-files.js';
import { setupOf } from './setup.js';
import { scanSources, type Source } from './sources.js';

export { globalInputsChange, globalInputsOf } from './global-inputs.js';
export { workAheadUntil } from './work-ahead.js';
export type { OwnFiles } from './own-files.js';
export { digestsOfReads, whyProcessorsMustRun } from './processor-inputs.js';
export { setupChange, setupOf } from './setup.js';
export { changesSince, EMPTY_SNAPSHOT, isCurrent, takeSnapshot } from './snapshot.js';
export { locateFiles, readSource, type Source, textOf } from './sources.js';

/** All that can be known about a run before its state is read. */
export interface Inputs {
  readonly request: Request;
  readonly jdk: Jdk;
  readonly env: Environment;
  readonly options: Options;
  readonly setup: JavacSetup;
  readonly folders: OutputFolders;
  /** The user put the output folder on the class path, as Maven and Ant do. */
  readonly readsOutputFolder: boolean;
  readonly sources: readonly Source[];
  readonly own: OwnFiles;
  readonly classPath: ClassPath;
  /** javac takes the sources for a named module. */
  readonly isModular: boolean;
  readonly extensions: Extensions;
  readonly notices: readonly string[];
  readonly scanMs: number;
}

export function inspect(request: Request): Inputs {
  const started = performance.now();
  const { cwd } = request;
  const folders = outputFoldersOf(request);
  const jdk = findJdk(request.env, cwd, request.javaHome);
  const { sources, notices } = scanSources(request);
  const own = new OwnFiles(folders, sources);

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
    isUnderBuildTool: !!request.buildTool,
    isOwn: own.has,
    showsPackageInfos: options.has(/^-Xplugin:/),
    opened: new Map(),
  };
  const classPath = new ClassPath(options, context);
  return {
    request,
    jdk,
    env,
    options,
    setup: setupOf(jdk, options, env, request.buildTool?.traits),
    folders,
    readsOutputFolder: splitPath(request.options.value('-cp')).some(
      entry => realPath(path.resolve(cwd, entry)) === folders.classes,
    ),
    sources,
    own,
    classPath,
    isModular:
      options.sourceLevel(jdk) > 8 &&
      (classPath.foreignDescriptors().length > 0 || sources.some(({ file }) => isNamed(file, 'module-info'))),
    extensions: findExtensions(options, jdk, classPath.processorPath),
    notices,
    scanMs: performance.now() - started,
  };
}

/**
 * The same inputs, once it is known which files on the search paths are the project's own. A build tool removes its
 * old outputs itself, so what is in its folders is an input, even in the place and with the bytes of an output.
 */
export function withOwnFiles(inputs: Inputs, outputs: readonly OutputPlace[], sources?: readonly Source[]): Inputs {
  const own = inputs.own.plus(inputs.request.buildTool ? [] : outputs, sources);
  return { ...inputs, own, classPath: inputs.classPath.without(own.has) };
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
