import { lazy } from '../../base/collections.js';
import { isInside } from '../../base/files.js';
import type { OutputPlace } from '../../state/model.js';
import { fileOf, isInOutput, type OutputFolders } from '../../state/outputs.js';
import type { Source } from './sources.js';

/** The project's sources, and the files that we wrote. Neither may pass for part of the class path. Paths are real. */
export class OwnFiles {
  private readonly sourceFiles = lazy(() => new Set(this.sources.map(source => source.realPath)));
  private readonly outputFiles = lazy(() => new Set(this.outputs.map(place => fileOf(place, this.folders))));

  constructor(
    private readonly folders: Partial<OutputFolders>,
    private readonly sources: readonly Pick<Source, 'realPath'>[],
    private readonly outputs: readonly OutputPlace[] = [],
  ) {}

  /** With these as outputs too. */
  plus(outputs: readonly OutputPlace[], sources = this.sources): OwnFiles {
    return new OwnFiles(this.folders, sources, [...this.outputs, ...outputs]);
  }

  readonly has = (file: string): boolean => this.isSource(file) || this.isOutput(file);

  isSource(file: string): boolean {
    return this.sourceFiles().has(file);
  }

  hasSourceIn(folder: string): boolean {
    return this.sources.some(source => isInside(folder, source.realPath));
  }

  isOutput(file: string): boolean {
    return isInOutput(file, this.folders) && this.outputFiles().has(file);
  }
}
