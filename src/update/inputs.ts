import path from 'node:path';
import { UserError } from '../base/errors.js';
import { realPath, statIfPresent } from '../base/files.js';
import { ClassPath } from '../classpath/class-path.js';
import { type Extensions, findExtensions } from '../classpath/processors.js';
import { type Environment, findJdk, type Jdk } from '../javac/jdk.js';
import { withUsableLocale } from '../javac/locale.js';
import type { Options } from '../javac/options.js';
import { classPathOf, splitPath } from '../javac/search-path.js';
import { isNamed } from '../staleness/project.js';
import type { Toolchain } from '../state/model.js';
import type { OutputFolders } from '../state/outputs.js';
import { OwnFiles } from './own-files.js';
import type { Request } from './request.js';
import { scanSources, type Source } from './sources.js';
import { toolchainOf } from './toolchain.js';

/** All that can be known about a run before its state is read. */
export interface Inputs {
  readonly request: Request;
  readonly jdk: Jdk;
  readonly env: Environment;
  readonly options: Options;
  readonly toolchain: Toolchain;
  readonly folders: OutputFolders;
  /** The user put the output folder on the class path, as Maven and Ant do. */
  readonly readsOutputFolder: boolean;
  readonly sources: readonly Source[];
  readonly own: OwnFiles;
  readonly classPath: ClassPath;
  /** javac takes the sources for a named module. */
  readonly isModular: boolean;
  readonly extensions: Extensions;
  /** Things to tell the user, added to as the run goes. */
  readonly notices: string[];
  readonly scanMs: number;
}

export function inspect(request: Request): Inputs {
  const started = performance.now();
  const { cwd } = request;
  const folders = outputFoldersOf(request);
  const jdk = findJdk(request.env, cwd, request.javaHome);
  const notices: string[] = [];
  const sources = scanSources(request, text => notices.push(text));
  const own = new OwnFiles(folders);
  own.setSources(sources);

  // Spelled out, because a javac inside the driver's JVM would default to the driver's class path.
  const options = request.options.with('-cp', classPathOf(request.options).join(path.delimiter));
  const paths = options.list.flatMap(({ role, value }) =>
    role === 'path' || role === 'destination' ? (value ?? []) : [],
  );
  const env = withUsableLocale(request.env, [
    cwd,
    request.stateDir,
    request.driverJar,
    ...paths,
    ...sources.map(({ file }) => file),
  ]);
  const context = {
    cwd,
    release: options.release(jdk),
    isUnderBuildTool: request.buildTool !== undefined,
    isOwn: (file: string) => own.isSource(file) || own.isOutput(file),
  };
  const classPath = new ClassPath(options, context);
  return {
    request,
    jdk,
    env,
    options,
    toolchain: toolchainOf(jdk, options, env, request.buildTool?.traits),
    folders,
    readsOutputFolder: splitPath(request.options.value('-cp')).some(
      entry => realPath(path.resolve(cwd, entry)) === folders.classes,
    ),
    sources,
    own,
    classPath,
    isModular:
      options.sourceLevel(jdk) > 8 &&
      (classPath.hasDescriptor() || sources.some(({ file }) => isNamed(file, 'module-info'))),
    extensions: findExtensions(options, jdk, classPath, context),
    notices,
    scanMs: performance.now() - started,
  };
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
