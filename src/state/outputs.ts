import fs from 'node:fs';
import path from 'node:path';
import { remember } from '../base/collections.js';
import { EXIT, UserError } from '../base/errors.js';
import { isInside, onceReleased, readIfPresent, realPath, unlessAbsent } from '../base/files.js';
import type { Output, OutputPlace, OutputRoot } from './model.js';

const MS_BEFORE_CLASSES = 10;

/** Real paths. Without -s or -h, there is no such folder. */
export type OutputFolders = Readonly<Partial<Record<OutputRoot, string>>> & { readonly classes: string };

export function isInOutput(file: string, folders: Partial<OutputFolders>): boolean {
  return Object.values(folders).some(folder => isInside(folder, file));
}

export function fileOf(place: OutputPlace, folders: Partial<OutputFolders>): string | undefined {
  const root = folders[place.root];
  return root === undefined
    ? undefined
    : root + path.sep + (path.sep === '/' ? place.path : path.normalize(place.path));
}

/**
 * javac writes every class anew, and after the generated sources. A build tool may go by that to tell what is stale, and so
 * does a later javac that finds both a source and its class.
 */
export function dateAsJavacWould(outputs: readonly OutputPlace[], folders: OutputFolders): void {
  const now = Date.now();
  for (const place of outputs) {
    const time = new Date(place.path.endsWith('.class') ? now : now - MS_BEFORE_CLASSES);
    const file = fileOf(place, folders);
    if (file !== undefined) unlessAbsent(() => fs.utimesSync(file, time, time));
  }
}

/** Brings files in the output folders in line, touching none that is right already. */
export class OutputWriter {
  private readonly isConfined = new Map<string, boolean>();
  private readonly isNew = new Map<string, boolean>();

  constructor(
    private readonly folders: OutputFolders,
    private readonly isSource: (file: string) => boolean,
  ) {}

  /** Removes first, for a name that only changed its case. */
  apply(outputs: readonly Output[], obsolete: readonly OutputPlace[]): void {
    const removals = obsolete.flatMap(place => this.locate(place) ?? []);
    const writes = outputs.map(output => ({ file: this.locate(output), bytes: output.bytes }));
    fs.mkdirSync(this.folders.classes, { recursive: true });
    for (const file of removals) this.remove(file);
    for (const { file, bytes } of writes) if (file !== undefined) this.write(file, bytes);
  }

  private locate(place: OutputPlace): string | undefined {
    const file = fileOf(place, this.folders);
    if (file === undefined || this.isSource(file)) return undefined;
    const root = this.folders[place.root] ?? '';
    const folder = path.dirname(file);
    if (remember(this.isConfined, folder, () => isInside(root, realPath(folder)))) return file;
    throw new UserError(`${folder} is a link that leads out of the output folder. Remove the link.`, EXIT.system);
  }

  private write(file: string, bytes: Buffer): void {
    const folder = file.slice(0, file.lastIndexOf(path.sep));
    if (!remember(this.isNew, folder, () => fs.mkdirSync(folder, { recursive: true }) !== undefined)) {
      const entry = fs.lstatSync(file, { throwIfNoEntry: false });
      if (entry?.size === bytes.length && readIfPresent(file)?.equals(bytes)) return;
      // Writing in place would follow a link.
      if (entry) onceReleased(() => fs.unlinkSync(file));
    }
    fs.writeFileSync(file, bytes);
  }

  private remove(file: string): void {
    if (unlessAbsent(() => fs.lstatSync(file))?.isDirectory() !== false) return;
    onceReleased(() => fs.unlinkSync(file));
    const roots = Object.values(this.folders);
    for (let folder = path.dirname(file); !roots.includes(folder); folder = path.dirname(folder)) {
      try {
        fs.rmdirSync(folder);
      } catch {
        return; // It holds other files.
      }
    }
  }
}
