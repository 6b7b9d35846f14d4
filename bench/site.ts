import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { CacheService } from '../__tests__/support/cache-service.js';
import { withDependencies } from '../scripts/machine/central.js';
import type { TestJdk } from '../__tests__/support/jdks.js';
import { Job } from '../__tests__/support/runner.js';
import { writeFiles } from './files.js';
import { jarsOf, projectAfter, type Project, type Scenario, type Work } from './works/work.js';

export interface Checkout {
  readonly folder: string;
  readonly project: Project;
  readonly job: Job;
  /** Relative to the folder. */
  readonly classPath: readonly string[];
  readonly processorPath: readonly string[];
}

export interface CheckoutOptions {
  readonly cache?: CacheService;
  /** Makes the folder anew under the same name each time, as hosted runners do. The peers' state needs that. */
  readonly fixedName?: string;
}

function copyJars(jars: readonly string[], root: string, folder: string): string[] {
  fs.mkdirSync(path.join(root, folder));
  return jars.map(jar => {
    const copy = `${folder}/${path.basename(jar)}`;
    fs.copyFileSync(jar, path.join(root, copy));
    return copy;
  });
}

/** Where one work is measured on one JDK. It hands out fresh checkouts, and keeps what tools carry between them. */
export class Site {
  private readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-bench-')));
  private checkouts = 0;

  constructor(
    readonly work: Work,
    readonly jdk: TestJdk,
  ) {}

  get javac(): string {
    return path.join(this.jdk.home, 'bin', 'javac');
  }

  /** A folder that lasts until `remove`. */
  store(name: string): string {
    const folder = path.join(this.root, 'kept', name);
    fs.mkdirSync(folder, { recursive: true });
    return folder;
  }

  async checkout<T>(scenario: Scenario, options: CheckoutOptions, use: (checkout: Checkout) => Promise<T>): Promise<T> {
    const folder = path.join(this.root, options.fixedName ?? `checkout-${++this.checkouts}`);
    const project = projectAfter(this.work, scenario);
    const PATH = [path.dirname(this.javac), process.env.PATH].join(path.delimiter);
    const job = new Job(folder, {
      cache: options.cache,
      env: { JAVA_HOME: this.jdk.home, PATH },
    });
    try {
      writeFiles(folder, project.files);
      const classPath = copyJars(jarsOf(project), folder, 'lib');
      const processorPath = copyJars((project.processors ?? []).flatMap(withDependencies), folder, 'processors');
      // Otherwise the kernel writes the checkout to disk during the measurement.
      execFileSync('sync', ['--file-system', folder]);
      return await use({ folder, project, job, classPath, processorPath });
    } finally {
      await job.finish();
      fs.rmSync(folder, { recursive: true, force: true });
    }
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}
