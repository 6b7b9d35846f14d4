/** Replays releases of real libraries through the built command line, and compares every step with a clean javac. */
import { parseArgs } from 'node:util';
import { defaultJdk } from '../__tests__/support/jdks.js';
import { LIBRARIES } from './history/libraries.js';
import { replay, type ReplayedStep } from './history/replay.js';

const NAMES = LIBRARIES.map(({ name }) => name).join(', ');
const USAGE = `Usage: npm run history -- [options]
  --library NAME  Only this one of: ${NAMES}
  --batches N     Steps of a few files each, for each library (default 12)
  --explain       Lists the files compiled beyond the least, with their reasons
JAVA_HOME chooses the JDK, and UPDATE_PACKAGE_CLI another build. Downloads need Maven.`;

const HIGHEST_RATIO = 1.5;
/** A full compile for any other cause is the engine's own choice, and counts against it. */
const UNAVOIDABLE = ['first-build', 'jdk', 'options'];

const { values: options } = parseArgs({
  options: {
    library: { type: 'string' },
    batches: { type: 'string', default: '12' },
    explain: { type: 'boolean' },
    help: { type: 'boolean' },
  },
});

const isWrong = (step: ReplayedStep): boolean => step.fault !== undefined && !step.orderDependent;

function printStep(step: ReplayedStep): void {
  const { title, sources, least, report, fault } = step;
  const notes = [
    `compiled ${report?.compiled.length ?? 0} of ${sources}`,
    least ? `least ${least.size}` : 'javac fails',
    report?.fullCompile && `full compile (${report.fullCompile.kind})`,
    fault && `${isWrong(step) ? 'WRONG' : 'order-dependent'}: ${fault.detail}`,
  ];
  console.log(`${title.padEnd(24)}${notes.filter(Boolean).join(', ')}`);
  if (!options.explain || !least || !report || report.fullCompile) return;
  for (const { file, reason } of report.compiled) {
    if (!least.has(file)) console.log(`    ${file} ${JSON.stringify(reason)}`);
  }
}

function measure(steps: readonly ReplayedStep[], kind: ReplayedStep['kind']): { ratio: number; text: string } {
  const counted = steps.filter(
    step => step.kind === kind && step.least && !UNAVOIDABLE.includes(step.report?.fullCompile?.kind ?? ''),
  );
  const compiled = counted.reduce((sum, step) => sum + (step.report?.compiled.length ?? 0), 0);
  const least = counted.reduce((sum, step) => sum + (step.least?.size ?? 0), 0);
  const ratio = compiled / Math.max(least, 1);
  return {
    ratio,
    text: `${counted.length} ${kind} steps: compiled ${compiled}, least ${least}, ratio ${ratio.toFixed(2)}`,
  };
}

function printSummary(title: string, steps: readonly ReplayedStep[]): void {
  const count = (test: (step: ReplayedStep) => boolean): number => steps.filter(test).length;
  const counts = `${count(step => !step.least)} that javac fails, ${count(step => step.orderDependent)} order-dependent`;
  console.log(`${title}: ${steps.length} steps, ${counts}, ${count(isWrong)} wrong`);
  console.log(`  ${measure(steps, 'release').text}\n  ${measure(steps, 'batch').text}\n`);
}

async function main(): Promise<void> {
  const libraries = LIBRARIES.filter(({ name }) => name === (options.library ?? name));
  if (libraries.length === 0) throw new Error(`--library needs one of: ${NAMES}.`);
  if (!/^\d+$/.test(options.batches)) throw new Error('--batches needs a whole number.');
  const jdk = defaultJdk();
  const all: ReplayedStep[] = [];
  for (const library of libraries) {
    const first = all.length;
    await replay(jdk, library, Number(options.batches), step => {
      all.push(step);
      printStep(step);
    });
    printSummary(library.name, all.slice(first));
  }
  printSummary(`JDK ${jdk.feature}`, all);
  const isWasteful = measure(all, 'release').ratio > HIGHEST_RATIO;
  if (isWasteful) console.log(`The release steps compiled more than ${HIGHEST_RATIO} times the least.`);
  process.exitCode = isWasteful || all.some(isWrong) ? 1 : 0;
}

if (options.help) console.log(USAGE);
else await main();
