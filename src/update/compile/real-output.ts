import fs from 'node:fs';
import path from 'node:path';
import { filesUnder, isInside, moveFile, relativePath } from '../../base/files.js';
import { FolderNote } from '../../state/folder-note.js';
import { OUTPUT_ROOTS, type OutputRoot } from '../../state/model.js';
import type { OutputFolders } from '../../state/outputs.js';
import type { Destination } from '../inputs/inputs.js';
import { HandBack } from '../request.js';

/** Where the caller minds the output folders itself, processors can be shown the real ones. */
export function canUseRealOutput({ cwd, folders, policy }: Destination): boolean {
  const all = Object.values(folders);
  const isApart = all.every((folder, at) => !all.some((other, otherAt) => otherAt !== at && isInside(folder, other)));
  return policy.ownsOutputFolders && isApart && !all.some(folder => isInside(folder, cwd));
}

/** The real output folders, lent to one run of javac. */
export class RealOutput {
  private readonly before: FolderNote;

  constructor(private readonly folders: OutputFolders) {
    for (const folder of Object.values(folders)) fs.mkdirSync(folder, { recursive: true });
    this.before = FolderNote.take(Object.values(folders), 'contents');
  }

  /** Moves what was written to these folders, and puts back what was there. Returns that, but for classes. */
  takeBack(scratchFolder: (root: OutputRoot) => string): string[] {
    const touched = new Set(this.before.touched());
    const nameOf = (file: string): string => relativePath(this.folders.classes, file);
    try {
      // The state can hold neither a removal nor a link.
      const removed = [...touched].find(file => !fs.existsSync(file));
      if (removed) throw new HandBack(`a processor removes ${nameOf(removed)}`);
      for (const root of OUTPUT_ROOTS) this.moveWritten(this.folders[root], scratchFolder(root), touched);
    } finally {
      this.before.putBack();
    }
    return [...touched].filter(file => !file.endsWith('.class')).map(nameOf);
  }

  private moveWritten(folder: string | undefined, scratch: string, touched: ReadonlySet<string>): void {
    if (folder === undefined) return;
    for (const { name, realPath: file } of [...filesUnder(folder)]) {
      if (this.before.has(file) && !touched.has(file)) continue;
      if (path.join(folder, name) !== file) throw new HandBack(`${name} is written through a link`);
      const target = path.join(scratch, name);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      // Should the engine be killed here, the caller's compiler must still find an earlier step's files.
      if (touched.has(file)) fs.copyFileSync(file, target);
      else moveFile(file, target);
    }
  }
}
