import { isInside } from '../base/files.js';
import type { OutputPlace } from '../state/model.js';
import { fileOf, type OutputFolders } from '../state/outputs.js';
import type { Source } from './sources.js';

/** The project's sources, and the files that we wrote. Neither may pass for part of the class path. */
export class OwnFiles {
  private readonly sources = new Set<string>();
  private readonly outputs = new Set<string>();
  private readonly roots: readonly string[];
  /** Turned into paths only once a question concerns an output folder. */
  private unresolved: (readonly OutputPlace[])[] = [];

  constructor(private readonly folders: OutputFolders) {
    this.roots = Object.values(folders);
  }

  setSources(sources: readonly Source[]): void {
    this.sources.clear();
    for (const source of sources) this.sources.add(source.realPath);
  }

  addOutputs(places: readonly OutputPlace[]): void {
    this.unresolved.push(places);
  }

  isSource(realFile: string): boolean {
    return this.sources.has(realFile);
  }

  isOutput(realFile: string): boolean {
    if (!this.roots.some(root => isInside(root, realFile))) return false;
    for (const place of this.unresolved.flat()) this.outputs.add(fileOf(place, this.folders) ?? '');
    this.unresolved = [];
    return this.outputs.has(realFile);
  }
}
