import { cleanBuild } from '../clean-build.js';
import type { TestJdk } from '../jdks.js';
import { checkOut } from '../scenario-checkout.js';
import { isOrderDependent, judge, type Fault } from '../scenario-judge.js';
import { differingFiles } from '../scenario-tree.js';
import { Workspace } from '../scenario-workspace.js';
import type { Step } from '../scenario.js';

export interface PlayedStep {
  readonly valid: boolean;
  /** An unedited file got other bytes or an error: only such steps put the dependency graph to the test. */
  readonly reachedUnedited: boolean;
  readonly fullCompile: boolean;
  readonly orderDependent: boolean;
}

export interface Failure {
  readonly fault: Fault;
  /** Up to and including the one that went wrong. */
  readonly steps: readonly Step[];
}

export interface Outcome {
  /** Leaves out the first build. */
  readonly played: readonly PlayedStep[];
  readonly failure: Failure | undefined;
}

async function reachedUnedited(jdk: TestJdk, step: Step, lastValid: Step): Promise<boolean> {
  if (step.args.join() !== lastValid.args.join()) return false;
  const before = await cleanBuild(jdk, await checkOut(jdk, lastValid));
  const after = await cleanBuild(jdk, await checkOut(jdk, step));
  const affected = step.fails
    ? (after.log.replaceAll('\\', '/').match(/^src\S+\.java(?=:\d+:)/gm) ?? [])
    : differingFiles(before.output, after.output).map(file => `src/${file.replace(/(\$.*)?\.class$/, '.java')}`);
  return affected.some(file => step.files.has(file) && step.files.get(file) === lastValid.files.get(file));
}

/** Plays the steps up to the first that breaks the promise. */
export function play(jdk: TestJdk, steps: readonly Step[]): Promise<Outcome> {
  return Workspace.use(jdk, async workspace => {
    const played: PlayedStep[] = [];
    for (const [index, step] of steps.entries()) {
      const checkout = await checkOut(jdk, step);
      const run = await workspace.update(checkout);
      const fault = await judge(jdk, checkout, run);
      const orderDependent = fault !== undefined && (await isOrderDependent(jdk, checkout, fault));
      const lastValid = steps.slice(0, index).findLast(({ fails }) => !fails);
      if (lastValid) {
        played.push({
          valid: run.status === 0,
          reachedUnedited: await reachedUnedited(jdk, step, lastValid),
          fullCompile: Boolean(run.report?.fullCompile),
          orderDependent,
        });
      }
      if (fault && !orderDependent) return { played, failure: { fault, steps: steps.slice(0, index + 1) } };
    }
    return { played, failure: undefined };
  });
}
