import { cleanBuild, type Checkout } from './clean-build.js';
import { needlessFallbacks } from './fallback.js';
import type { TestJdk } from './jdks.js';
import { checkOut } from './scenario-checkout.js';
import { judge } from './scenario-judge.js';
import { differingFiles } from './scenario-tree.js';
import { Workspace, type Run } from './scenario-workspace.js';
import type { Scenario, Step } from './scenario.js';

/** Checks the scenario itself: a step that claims the wrong verdict tests something other than its title says. */
export async function checkOutStep(jdk: TestJdk, step: Step): Promise<Checkout> {
  const checkout = await checkOut(jdk, step);
  const { status, log } = await cleanBuild(jdk, checkout);
  if (status !== (step.fails ? 1 : 0)) {
    throw new Error(`'${step.title}': the scenario is mistaken, as javac's exit code is ${status}.\n${log}`);
  }
  return checkout;
}

function compiledFiles(run: Run): string[] {
  return run.report?.compiled.map(({ file }) => file) ?? [];
}

async function rebuildFromState(workspace: Workspace, checkout: Checkout, last: Run): Promise<string[]> {
  workspace.deleteOutput();
  const run = await workspace.update(checkout);
  const title = 'with only the state kept';
  if (run.status !== 0) return [`WRONG ${title}: exit code ${run.status}\n${run.log}`];
  return [
    ...differingFiles(last.output, run.output).map(file => `WRONG ${title}: ${file} is not as before`),
    ...compiledFiles(run).map(file => `NEEDLESS ${title}: ${file}`),
  ];
}

/** Plays the steps up to the first wrong one, and returns a line for each problem. */
export function runScenario(jdk: TestJdk, scenario: Scenario): Promise<string[]> {
  return Workspace.use(jdk, async workspace => {
    const problems: string[] = [];
    for (const step of scenario.steps) {
      const checkout = await checkOutStep(jdk, step);
      const run = await workspace.update(checkout);
      const fault = await judge(jdk, checkout, run);
      if (fault && !(fault.kind === 'bytes' && scenario.orderDependent)) {
        return [...problems, `WRONG '${step.title}': ${fault.detail}`];
      }
      const needless = compiledFiles(run).filter(file => step.keep.includes(file));
      problems.push(...needless.map(file => `NEEDLESS '${step.title}': ${file}`));
      const fallbacks = run.report ? needlessFallbacks(run.report) : [];
      problems.push(...fallbacks.map(text => `NEEDLESS '${step.title}': ${text}`));
      if (step === scenario.steps.at(-1) && !step.fails) {
        problems.push(...(await rebuildFromState(workspace, checkout, run)));
      }
    }
    return problems;
  });
}
