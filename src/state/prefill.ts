import fs from 'node:fs';
import path from 'node:path';
import type { Output } from './model.js';
import { OutputWriter } from './outputs.js';

/**
 * A fresh checkout has no output folder. The classes that will probably stay are written to a draft of it
 * while javac works on another core, and a successful run moves the draft into place.
 */
export class Prefill {
  private constructor(
    private readonly draft: string,
    private readonly folder: string,
    private readonly outputs: readonly Output[],
  ) {}

  /** Undefined when it cannot help. It is only a head start, so no trouble is thrown. */
  static write(outputs: readonly Output[], folder: string, scratch: () => string): Prefill | undefined {
    if (fs.existsSync(folder)) return undefined;
    try {
      const draft = path.join(scratch(), 'draft');
      const classes = outputs.filter(output => output.root === 'classes');
      new OutputWriter({ classes: draft }, () => false).apply(classes, []);
      return new Prefill(draft, folder, classes);
    } catch {
      return undefined;
    }
  }

  /** Returns the outputs that are now in the folder. */
  moveIntoPlace(): ReadonlySet<Output> {
    try {
      fs.mkdirSync(path.dirname(this.folder), { recursive: true });
      fs.renameSync(this.draft, this.folder);
      return new Set(this.outputs);
    } catch {
      return new Set(); // It is on another file system, or the folder has appeared meanwhile.
    }
  }
}
