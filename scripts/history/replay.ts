import { cleanBuild } from '../../__tests__/support/clean-build.js';
import type { TestJdk } from '../../__tests__/support/jdks.js';
import { isOrderDependent, judge, type Fault } from '../../__tests__/support/scenario-judge.js';
import type { Tree } from '../../__tests__/support/scenario-tree.js';
import { Workspace, type Report } from '../../__tests__/support/scenario-workspace.js';
import { batchesBetween, withFilesFrom } from './batches.js';
import { leastToCompile, type Build } from './least.js';
import { javacOptions, releaseSources, type Library } from './libraries.js';

export interface ReplayedStep {
  readonly kind: 'release' | 'batch';
  readonly title: string;
  readonly sources: number;
  /** Unknown where the step does not compile. */
  readonly least: ReadonlySet<string> | undefined;
  readonly report: Report | undefined;
  readonly fault: Fault | undefined;
  readonly orderDependent: boolean;
}

/** Goes through the releases and back again, then takes the oldest towards the newest a few files at a time. */
export function replay(
  jdk: TestJdk,
  library: Library,
  batches: number,
  onStep: (step: ReplayedStep) => void,
): Promise<void> {
  const args = javacOptions(library);
  const releases = library.versions.map(version => ({
    version,
    tree: releaseSources(jdk, library.coordinates, version),
  }));
  let lastGood: Build = { sources: new Map(), classes: new Map() };

  return Workspace.use(jdk, async workspace => {
    async function step(kind: ReplayedStep['kind'], title: string, tree: Tree): Promise<void> {
      const checkout = { tree, args };
      const clean = await cleanBuild(jdk, checkout);
      if (kind === 'release' && clean.status !== 0) throw new Error(`javac cannot compile ${title}:\n${clean.log}`);
      const run = await workspace.update(checkout);
      const fault = await judge(jdk, checkout, run);
      const orderDependent = fault !== undefined && (await isOrderDependent(jdk, checkout, fault));
      const build = clean.status === 0 ? { sources: tree, classes: clean.output } : undefined;
      const least = build && leastToCompile(lastGood, build);
      onStep({ kind, title, sources: tree.size, least, report: run.report, fault, orderDependent });
      lastGood = build ?? lastGood;
    }

    for (const { version, tree } of [...releases, ...releases.toReversed().slice(1)]) {
      await step('release', `${library.name} ${version}`, tree);
    }
    const newest = releases.at(-1)?.tree ?? lastGood.sources;
    for (const [index, files] of batchesBetween(lastGood.sources, newest, batches).entries()) {
      // A batch that does not compile is taken back, or it would fail every later one too.
      await step('batch', `${library.name} batch ${index + 1}`, withFilesFrom(lastGood.sources, newest, files));
    }
  });
}
