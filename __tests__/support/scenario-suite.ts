import { describe, expect } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { testedJdks } from './jdks.js';
import { ALL_SCENARIOS, jdkFrom, testWith } from './needs.js';
import { runScenario } from './scenario-runner.js';
import { parseScenario, type Scenario } from './scenario.js';

const FOLDER = fileURLToPath(new URL('../scenarios', import.meta.url));

/** jest gives each worker whole files, so the scenarios are dealt out over this many. */
const SHARDS = 4;
/** The others are slow tests. */
const EVERYDAY_EVERY = 4;

export function allScenarios(): [name: string, scenario: Scenario][] {
  const files = fs.readdirSync(FOLDER).filter(file => file.endsWith('.case'));
  return files.sort().map(file => {
    try {
      return [path.basename(file, '.case'), parseScenario(fs.readFileSync(path.join(FOLDER, file), 'utf8'))];
    } catch (cause) {
      throw new Error(`${file}: ${String(cause)}`, { cause });
    }
  });
}

export function describeScenarios(shard: number): void {
  const scenarios = allScenarios().filter((_, index) => index % SHARDS === shard - 1);
  for (const jdk of testedJdks()) {
    describe(`JDK ${jdk.feature}`, () => {
      for (const [index, [name, scenario]] of scenarios.entries()) {
        testWith(jdkFrom(scenario.oldestJdk, jdk), ...(index % EVERYDAY_EVERY === 0 ? [] : [ALL_SCENARIOS]))(
          name,
          async () => {
            expect(await runScenario(jdk, scenario)).toEqual([]);
          },
        );
      }
    });
  }
}
