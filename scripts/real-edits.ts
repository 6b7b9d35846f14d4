/** Makes seeded edits to the declarations of real libraries, and compares every step with a clean javac. */
import { parseArgs } from 'node:util';
import { defaultJdk } from '../__tests__/support/jdks.js';
import { Dice } from '../__tests__/support/random/dice.js';
import { WarmJvm } from '../__tests__/support/random/warm-jvm.js';
import { isOrderDependent, judge } from '../__tests__/support/scenario-judge.js';
import { Workspace } from '../__tests__/support/scenario-workspace.js';
import { editOnce, withoutComments } from './real-code/edits.js';
import { OPTIONS, SMALL_LIBRARIES, sourcesOfLibrary } from './real-code/libraries.js';

const USAGE = `Usage: npm run real-edits -- [options]
  --steps N  Edits in all (default 500)
  --seed S   The first series' seed, which also picks its library; the next has S + 1 (default 1)
JAVA_HOME chooses the JDK, from 11 on. Downloads need Maven.`;

const EDITS_PER_SERIES = 25;

const { values: options } = parseArgs({
  options: {
    steps: { type: 'string', default: '500' },
    seed: { type: 'string', default: '1' },
    help: { type: 'boolean' },
  },
});
const totals = {
  steps: 0,
  valid: 0,
  'spread to an unedited file': 0,
  'order-dependent': 0,
  'other true errors': 0,
  wrong: 0,
};

async function playSeries(workspace: Workspace, seed: number, steps: number): Promise<void> {
  const { jdk } = workspace;
  const [dice, library = ''] = [new Dice(seed), SMALL_LIBRARIES[seed % SMALL_LIBRARIES.length]];
  let valid = new Map(
    [...sourcesOfLibrary(jdk, library)].map(([file, text]) => [file, withoutComments(text.toString())]),
  );
  for (let step = 0; step <= steps; step++) {
    // An edit that does not compile is taken back with the next.
    const files = new Map(valid);
    const title = step === 0 ? 'the first build' : dice.times(1, 2, () => editOnce(files, dice)).join(' and ');
    const checkout = { tree: new Map([...files].map(([file, text]) => [file, Buffer.from(text)])), args: OPTIONS };
    const run = await workspace.update(checkout);
    if (step === 0 && run.status !== 0) throw new Error(`${library} does not compile:\n${run.log}`);
    const fault = await judge(jdk, checkout, run);
    // After an error of flow javac analyses no further class, so which it shows depends on which came first.
    const showsOthers = fault?.kind === 'error-hidden' && run.log.includes(': error: ');
    const excuse = showsOthers
      ? 'other true errors'
      : fault && (await isOrderDependent(jdk, checkout, fault)) && 'order-dependent';
    const verdict = fault && (excuse || 'wrong');
    totals.steps += Math.min(step, 1);
    if (run.status === 0) valid = files;
    if (run.status === 0 && step > 0) totals.valid++;
    if (run.report?.compiled.some(({ reason }) => reason.kind === 'api-changed'))
      totals['spread to an unedited file']++;
    if (!verdict) continue;
    totals[verdict]++;
    if (showsOthers) continue;
    console.log(`${verdict}: seed ${seed}, ${library}, step ${step}, ${title}: ${fault.detail}`);
    // The difference would show again at every later step.
    if (fault.kind === 'bytes' || fault.kind === 'files') return;
  }
}

async function main(): Promise<void> {
  const [steps, firstSeed] = [Number(options.steps), Number(options.seed)];
  if (!Number.isInteger(steps) || !Number.isInteger(firstSeed))
    throw new Error('--steps and --seed need whole numbers.');
  const warm = new WarmJvm(defaultJdk());
  for (let seed = firstSeed; totals.steps < steps; seed++) {
    const length = Math.min(EDITS_PER_SERIES, steps - totals.steps);
    await Workspace.use({ ...defaultJdk(), warm }, workspace => playSeries(workspace, seed, length));
  }
  await warm.stop();
  console.log(
    `JDK ${defaultJdk().feature}: ${Object.entries(totals)
      .map(([name, count]) => `${count} ${name}`)
      .join(', ')}`,
  );
  process.exitCode = totals.wrong > 0 ? 1 : 0;
}

if (options.help) console.log(USAGE);
else await main();
