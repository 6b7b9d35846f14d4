import fs from 'node:fs';
import path from 'node:path';
import { filesUnder, isInside, moveFile, relativePath } from '../../base/files.js';
import { OUTPUT_ROOTS, type OutputRoot } from '../../state/model.js';
import type { Inputs } from '../inputs/inputs.js';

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

/** The real output folders, lent to one run of javac as a clean build would find them. */
export class RealOutput {
  private readonly before = new Map<string, Found>();

  constructor(private readonly inputs: Pick<Inputs, 'folders' | 'own'>) {
    for (const folder of Object.values(inputs.folders)) {
      fs.mkdirSync(folder, { recursive: true });
      for (const { realPath: file } of filesUnder(folder)) {
        if (inputs.own.isOutput(file)) fs.rmSync(file);
        else this.before.set(file, { time: fs.statSync(file).mtimeMs, bytes: fs.readFileSync(file) });
      }
    }
  }

  /** Moves what was written to these folders, and puts back what was there. Returns the resources among that. */
  takeBack(scratchFolder: (root: OutputRoot) => string): string[] {
    const { folders } = this.inputs;
    for (const root of OUTPUT_ROOTS) {
      const folder = folders[root];
      for (const { name, realPath: file } of folder === undefined ? [] : [...filesUnder(folder)]) {
        if (this.before.get(file)?.time === fs.statSync(file).mtimeMs) continue;
        fs.mkdirSync(path.dirname(path.join(scratchFolder(root), name)), { recursive: true });
        moveFile(file, path.join(scratchFolder(root), name));
      }
    }
    return [...this.before].flatMap(([file, { time, bytes }]) => {
      if (fs.existsSync(file)) return [];
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, bytes);
      fs.utimesSync(file, time / 1000, time / 1000);
      return file.endsWith('.class') ? [] : [relativePath(folders.classes, file)];
    });
  }
}
