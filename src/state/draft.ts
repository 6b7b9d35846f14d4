import fs from 'node:fs';
import path from 'node:path';
import { packageOf, qualified } from '../base/names.js';
import type { Output } from './model.js';

/**
 * A scratch folder that is laid out as the output folder. Moving its subfolders there is quicker than writing
 * their files again. It is only a head start, so no trouble is thrown.
 */
export class Draft {
  constructor(
    private readonly dir: string,
    private readonly outputs: readonly Output[],
  ) {}

  static write(outputs: readonly Output[], scratch: () => string): Draft | undefined {
    try {
      const dir = scratch();
      const classes = outputs.filter(output => output.root === 'classes');
      for (const folder of new Set(classes.map(output => packageOf(output.path))))
        fs.mkdirSync(path.join(dir, folder), { recursive: true });
      for (const output of classes) fs.writeFileSync(`${dir}/${output.path}`, output.bytes);
      return new Draft(dir, classes);
    } catch {
      return undefined;
    }
  }

  /** Replaces nothing and follows no link. Returns the outputs that are now in the folder. */
  moveInto(folder: string): ReadonlySet<Output> {
    const moved = new Set<string>();
    const moveContents = (parent: string): void => {
      for (const entry of fs.readdirSync(path.join(this.dir, parent), { withFileTypes: true })) {
        const name = qualified(parent, entry.name);
        const existing = fs.lstatSync(path.join(folder, name), { throwIfNoEntry: false });
        if (!existing) {
          fs.renameSync(path.join(this.dir, name), path.join(folder, name));
          moved.add(name);
        } else if (existing.isDirectory() && entry.isDirectory()) moveContents(name);
      }
    };
    try {
      fs.mkdirSync(folder, { recursive: true });
      moveContents('');
    } catch {
      // It may be on another file system.
    }
    const isMoved = (name: string): boolean => name !== '' && (moved.has(name) || isMoved(packageOf(name)));
    return new Set(this.outputs.filter(output => output.root === 'classes' && isMoved(output.path)));
  }
}
