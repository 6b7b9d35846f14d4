import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { carryOver, classDigests } from '../files.js';
import { metered } from '../meter.js';
import type { Site } from '../site.js';
import { SOURCE_ROOT, type Scenario } from '../works/work.js';
import { coldFirst, expectVerdict, javacOptions, OUTPUT, type Tool } from './tool.js';

const BUNDLE = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));
const STATE = '.update-package';

export interface CommandLine {
  readonly run: Tool;
  /** The sources that a scenario compiled, and a folder with the classes from before it. */
  readonly observe: (scenario: Scenario) => Promise<{ compiled: readonly string[]; oldClasses: string }>;
}

export function commandLine(site: Site): CommandLine {
  const kept = site.store('cli');
  const compiledIn = new Map<Scenario, string[]>();
  const run = coldFirst(scenario =>
    site.checkout(scenario, {}, async checkout => {
      const { folder, job } = checkout;
      if (scenario !== 'cold') carryOver([STATE], kept, folder);
      const args = [BUNDLE, ...javacOptions(checkout), '-sourcepath', SOURCE_ROOT, '--report', 'report.json'];
      const [result, cost] = await metered(() => job.run(process.execPath, args));
      expectVerdict(scenario, result);
      if (scenario === 'cold') carryOver([STATE, OUTPUT], folder, kept);

      const report = JSON.parse(fs.readFileSync(path.join(folder, 'report.json'), 'utf8')) as {
        compiled: { file: string }[];
      };
      compiledIn.set(
        scenario,
        report.compiled.map(({ file }) => file),
      );
      return { ...cost, compiled: report.compiled.length, classes: classDigests(folder, [OUTPUT]) };
    }),
  );
  return {
    run,
    observe: async scenario => {
      if (!compiledIn.has(scenario)) await run(scenario);
      return { compiled: compiledIn.get(scenario) ?? [], oldClasses: path.join(kept, OUTPUT) };
    },
  };
}
