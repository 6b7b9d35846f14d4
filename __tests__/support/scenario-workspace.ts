import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Checkout } from './clean-build.js';
import type { FallbackSigns } from './fallback.js';
import type { TestJdk } from './jdks.js';
import { quickStart } from './quick-start.js';
import { runWithJdk, type Exit } from './scenario-process.js';
import { listFiles, readTree, removeTree, sameFile, writeTree, type Tree } from './scenario-tree.js';

export const CLI = path.resolve(
  process.env.UPDATE_PACKAGE_CLI || fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url)),
);

export interface Report extends FallbackSigns {
  readonly compiled: readonly { readonly file: string; readonly reason: { readonly kind: string } }[];
}

export interface Run extends Exit {
  readonly report: Report | undefined;
  readonly outputBefore: Tree;
  readonly output: Tree;
  /** Files that were written although their bytes stayed the same. */
  readonly rewritten: readonly string[];
}

/** An output folder and its state, which the built command line updates from one checkout after another. */
export class Workspace {
  private readonly root = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-scenario-'));
  private runs = 0;

  private constructor(readonly jdk: TestJdk) {}

  static async use<T>(jdk: TestJdk, work: (workspace: Workspace) => Promise<T>): Promise<T> {
    if (!fs.existsSync(CLI)) throw new Error(`${CLI} does not exist. Run 'npm run build' first.`);
    const workspace = new Workspace(jdk);
    try {
      return await work(workspace);
    } finally {
      removeTree(workspace.root);
    }
  }

  async update({ tree, args }: Checkout): Promise<Run> {
    this.moveOn();
    writeTree(this.path(), tree);
    const outputBefore = readTree(this.path('out'));
    const timesBefore = this.outputTimes();
    const own = ['-d', 'out', '-sourcepath', 'src', '--state-dir', 'state', '--report', 'report.json'];
    const exit = await (this.jdk.warm?.update([...args, ...own], this.path()) ??
      runWithJdk(this.jdk, process.execPath, [CLI, ...quickStart(this.jdk), ...args, ...own], this.path()));
    const output = readTree(this.path('out'));
    const rewritten = [...this.outputTimes()]
      .filter(([file, time]) => time !== timesBefore.get(file) && sameFile(file, output, outputBefore))
      .map(([file]) => file);
    return { ...exit, report: this.readReport(), outputBefore, output, rewritten };
  }

  deleteOutput(): void {
    removeTree(this.path('out'));
  }

  private path(...names: string[]): string {
    return path.join(this.root, `run-${this.runs}`, ...names);
  }

  /** Each run gets another absolute path, as it would on another runner. */
  private moveOn(): void {
    const previous = this.path();
    this.runs++;
    fs.mkdirSync(this.path());
    for (const kept of ['out', 'state']) {
      if (fs.existsSync(path.join(previous, kept))) fs.renameSync(path.join(previous, kept), this.path(kept));
    }
    removeTree(previous);
  }

  private outputTimes(): Map<string, number> {
    return new Map(listFiles(this.path('out')).map(file => [file, fs.statSync(this.path('out', file)).mtimeMs]));
  }

  private readReport(): Report | undefined {
    const file = this.path('report.json');
    return fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, 'utf8')) as Report) : undefined;
  }
}
