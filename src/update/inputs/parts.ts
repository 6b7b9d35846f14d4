// The two parts of a run's inputs that later phases need.
import type { Environment, Jdk } from '../../javac/jdk.js';
import type { Options } from '../../javac/options.js';
import type { AddOns } from '../../processors/add-ons.js';
import type { OutputFolders } from '../../state/outputs.js';
import type { BuildTool, Request } from '../request.js';
import type { OwnFiles } from './own-files.js';

/** How javac is run. */
export interface Javac extends Pick<Request, 'cwd' | 'systemProperties'> {
  readonly jdk: Jdk;
  readonly env: Environment;
  readonly options: Options;
  readonly addOns: AddOns;
  /** It takes the sources for a named module. */
  readonly isModular: boolean;
}

/** Where the outputs go, and whose they are. */
export interface Destination {
  readonly cwd: string;
  readonly folders: OutputFolders;
  /** Those of them whose old files are ours to hide and to remove. A build tool keeps all of its own. */
  readonly kept: Partial<OutputFolders>;
  /** The folder for classes, if what it holds is an input. */
  readonly inputFolder: string | undefined;
  readonly own: OwnFiles;
  readonly stateDir: string;
  /** The user put the output folder on the class path, as Ant does. */
  readonly readsOutputFolder: boolean;
  readonly tool: BuildTool | undefined;
}
