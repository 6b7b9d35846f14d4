import { lazy } from '../../base/collections.js';
import { isInside, readIfPresent } from '../../base/files.js';
import type { Output, OutputPlace } from '../../state/model.js';
import { fileOf, type OutputFolders } from '../../state/outputs.js';
import type { Source } from './sources.js';

type Written = OutputPlace & Partial<Output>;

/** The project's sources, and the files that we wrote. Neither may pass for part of the class path. Paths are real. */
export class OwnFiles {
  private readonly sourceFiles = lazy(() => new Set(this.sources.map(source => source.realPath)));
  private readonly outputFiles = lazy(() => new Map(this.outputs.map(place => [fileOf(place, this.folders), place])));

  constructor(
    private readonly folders: OutputFolders,
    /**
     * A build tool removes its old classes itself, so any that is there is an input, even with the bytes of an output:
     * an earlier step may have compiled a processor. Another file is an earlier step's if it has other bytes.
     */
    private readonly isShared: boolean,
    private readonly sources: readonly Source[],
    private readonly outputs: readonly Written[] = [],
  ) {}

  /** With these as outputs too. */
  plus(outputs: readonly Written[], sources = this.sources): OwnFiles {
    return new OwnFiles(this.folders, this.isShared, sources, [...this.outputs, ...outputs]);
  }

  readonly has = (file: string): boolean => this.isSource(file) || this.isOutput(file);

  isSource(file: string): boolean {
    return this.sourceFiles().has(file);
  }

  isOutput(file: string): boolean {
    if (this.isShared && file.endsWith('.class')) return false;
    const output = Object.values(this.folders).some(root => isInside(root, file)) && this.outputFiles().get(file);
    return !!output && (!this.isShared || output.bytes?.equals(readIfPresent(file) ?? Buffer.of()) === true);
  }
}
