import fs from 'node:fs';
import path from 'node:path';
import { filesUnder, type FoundFile, isInside, moveFile, relativePath, statIfPresent } from '../../base/files.js';
import { OUTPUT_ROOTS, type OutputRoot } from '../../state/model.js';
import type { OutputFolders } from '../../state/outputs.js';
import type { Inputs } from '../inputs/inputs.js';
import { HandBack } from '../request.js';

interface Found {
  readonly time: number;
  readonly bytes: Buffer;
}

/** A build tool minds its output folders itself, so processors can be shown the real ones. */
export function canUseRealOutput({ request, folders }: Pick<Inputs, 'request' | 'folders'>): boolean {
  const all = Object.values(folders);
  const isApart = all.every((folder, at) => !all.some((other, otherAt) => otherAt !== at && isInside(folder, other)));
  return request.buildTool !== undefined && isApart && !all.some(folder => isInside(folder, request.cwd));
}

/** The real output folders, lent to one run of javac. */
export class RealOutput {
  private readonly before = new Map<string, Found>();

  constructor(private readonly folders: OutputFolders) {
    for (const folder of Object.values(folders)) fs.mkdirSync(folder, { recursive: true });
    for (const { realPath: file } of this.files())
      this.before.set(file, { time: fs.statSync(file).mtimeMs, bytes: fs.readFileSync(file) });
  }

  /** Moves what was written to these folders, and puts back what was there. Returns that, but for classes. */
  takeBack(scratchFolder: (root: OutputRoot) => string): string[] {
    const changed = [...this.before].filter(([file, { time }]) => statIfPresent(file)?.mtimeMs !== time);
    const changedFiles = new Set(changed.map(([file]) => file));
    const written = this.files().filter(({ realPath: file }) => changedFiles.has(file) || !this.before.has(file));
    // The state can hold neither.
    const removed = [...changedFiles].find(file => !fs.existsSync(file));
    const linked = written.find(({ folder, name, realPath: file }) => path.join(folder, name) !== file);
    for (const { root, name, realPath: file } of (removed ?? linked) ? [] : written) {
      const target = path.join(scratchFolder(root), name);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      // Should the engine be killed here, Maven's compiler must still find an earlier step's files.
      if (changedFiles.has(file)) fs.copyFileSync(file, target);
      else moveFile(file, target);
    }
    for (const [file, { time, bytes }] of changed) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, bytes);
      fs.utimesSync(file, time / 1000, time / 1000);
    }
    const nameOf = (file: string): string => relativePath(this.folders.classes, file);
    if (removed) throw new HandBack(`a processor removes ${nameOf(removed)}`);
    if (linked) throw new HandBack(`${linked.name} is written through a link`);
    return [...changedFiles].filter(file => !file.endsWith('.class')).map(nameOf);
  }

  private files(): (FoundFile & { root: OutputRoot; folder: string })[] {
    return OUTPUT_ROOTS.flatMap(root => {
      const folder = this.folders[root];
      return folder === undefined ? [] : [...filesUnder(folder)].map(file => ({ ...file, root, folder }));
    });
  }
}
