/** Cuts a failing series down. It works on text, and takes the same thing out of every step at once. */
import { cleanBuild } from '../clean-build.js';
import type { TestJdk } from '../jdks.js';
import { BrokenLibrary, checkOut } from '../scenario-checkout.js';
import { printScenario, type Step } from '../scenario.js';
import { play, type Failure } from './play.js';

type Steps = readonly Step[];
type Cut = (steps: Steps) => Steps;

const SUPERTYPES = / (extends|implements|permits) (?![\w.]+>)[\w.<>, ]+?(?= (\{|implements|permits))/g;

function distinct(steps: Steps, items: (step: Step) => Iterable<string>): string[] {
  return [...new Set(steps.flatMap(step => [...items(step)]))];
}

function stepCuts(steps: Steps): Cut[] {
  return steps.slice(0, -1).map(step => all => all.filter(other => other !== step));
}

function rewrite(change: (file: string, text: string) => string | undefined): Cut {
  return steps =>
    steps.map(step => {
      const changed = [...step.files].map(([file, text]) => [file, change(file, text)] as const);
      return { ...step, files: new Map(changed.filter((entry): entry is [string, string] => entry[1] !== undefined)) };
    });
}

function fileCuts(steps: Steps): Cut[] {
  return distinct(steps, step => step.files.keys()).map(gone =>
    rewrite((file, text) => (file === gone ? undefined : text)),
  );
}

/** A cut for each match of the pattern, file by file. */
function textCuts(pattern: RegExp): (steps: Steps) => Cut[] {
  return steps =>
    distinct(steps, step => step.files.keys()).flatMap(owner =>
      distinct(steps, step => step.files.get(owner)?.match(pattern) ?? []).map(gone =>
        rewrite((file, text) => (file === owner ? text.replace(gone, '') : text)),
      ),
    );
}

function optionCuts(steps: Steps): Cut[] {
  const options = distinct(steps, step => step.args.filter(arg => /^-[^-]/.test(arg)));
  return options.map(gone => all => all.map(step => ({ ...step, args: step.args.filter(arg => arg !== gone) })));
}

const PASSES: readonly ((steps: Steps) => Cut[])[] = [
  stepCuts,
  textCuts(/^ +.* void use\d+\(.*\n/gm),
  fileCuts,
  textCuts(/^ {2}\S.* \{.*(?<!\})\n( {4}.*\n)* {2}\}\n/gm), // Nested types.
  textCuts(/^(import .*;| +(?!.*\benum ).*(;|\S *\}))\n/gm), // Imports and members.
  textCuts(SUPERTYPES),
  optionCuts,
];

/** The line without what may refer to something that was cut. A type's header has to stay. */
function withoutReferences(line: string): string {
  if (!/\b(class|interface|enum|record) (?!Local)\w/.test(line)) return '';
  return line.replace(SUPERTYPES, '').replace(/@[\w.]+\(.*?\) |(non-)?sealed /g, '');
}

/** A cut for each line that javac rejects in a step that should pass; nothing if a step that should fail passes. */
async function danglingCuts(jdk: TestJdk, steps: Steps): Promise<Cut[] | undefined> {
  for (const step of steps) {
    const { status, log } = await checkOut(jdk, step).then(
      checkout => cleanBuild(jdk, checkout),
      (error: unknown) => {
        if (error instanceof BrokenLibrary) return { status: -1, log: error.build.log };
        throw error;
      },
    );
    if (status === (step.fails ? 1 : 0)) continue;
    const cuts = [...log.replaceAll('\\', '/').matchAll(/^(\S+):(\d+): error/gm)].map(([, owner = '', number]) => {
      const line = `${step.files.get(owner)?.split('\n')[Number(number) - 1] ?? ''}\n`;
      return rewrite((file, text) => (file === owner ? text.replace(line, () => withoutReferences(line)) : text));
    });
    return cuts.length > 0 ? cuts : undefined;
  }
  return [];
}

function applied(cuts: readonly Cut[], steps: Steps): Steps {
  return cuts.reduce((rest, cut) => cut(rest), steps);
}

/** In so tangled a project nearly any cut leaves a name dangling, so whatever used it has to go too. */
async function withVerdictsRestored(jdk: TestJdk, steps: Steps, rounds = 4): Promise<Steps | undefined> {
  const cuts = await danglingCuts(jdk, steps);
  if (cuts?.length === 0) return steps;
  return cuts && rounds > 0 ? withVerdictsRestored(jdk, applied(cuts, steps), rounds - 1) : undefined;
}

/** Returns the smallest series found in the time allowed that has the same kind of fault. */
export async function shrink(jdk: TestJdk, original: Failure, seconds: number): Promise<Failure> {
  const deadline = Date.now() + seconds * 1000;
  let best = original;

  async function adopt(candidate: Steps): Promise<boolean> {
    const steps = await withVerdictsRestored(jdk, candidate);
    if (!steps) return false;
    const { failure } = await play(jdk, steps);
    if (failure?.fault.kind !== original.fault.kind) return false;
    best = failure;
    return true;
  }

  async function bisect(cuts: readonly Cut[]): Promise<void> {
    if (cuts.length === 0 || Date.now() > deadline) return;
    if ((await adopt(applied(cuts, best.steps))) || cuts.length === 1) return;
    await bisect(cuts.slice(0, cuts.length >> 1));
    await bisect(cuts.slice(cuts.length >> 1));
  }

  // Most faults need only the last good build and the step that went wrong.
  const lastValid = best.steps.slice(0, -1).findLastIndex(step => !step.fails);
  if (lastValid > 0) await adopt(best.steps.slice(lastValid));
  for (let before; before !== best;) {
    before = best;
    for (const pass of PASSES) await bisect(pass(best.steps));
  }
  return best;
}

export function asScenarioFile(jdk: TestJdk, seed: number, { fault, steps }: Failure): string {
  const comment = [`Random edits, seed ${seed}, JDK ${jdk.feature}: ${fault.detail.split('\n')[0] ?? ''}`];
  const titled = steps.map((step, index) => (index === 0 ? { ...step, title: 'baseline' } : step));
  return printScenario({
    comment,
    oldestJdk: jdk.feature > 17 ? jdk.feature : 0,
    orderDependent: false,
    steps: titled,
  });
}
