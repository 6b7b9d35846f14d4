import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { installedJdks } from '../__tests__/support/jdks.js';
import { measure } from './measure.js';
import { selectRows, type PlannedRow } from './plan.js';
import { publish } from './report/publish.js';
import { isMeasured, mergeRows, readRows, type Row } from './results.js';
import { OURS, TOOLS } from './tools/tool.js';
import { WORKS } from './works/catalog.js';
import { SCENARIOS } from './works/work.js';

const USAGE = `Usage: npm run bench -- [options]

Measures the built bundles in dist/, on Linux. Filters take lists with commas.

  --long           The rows for scale, memory and processors, in place of the default ones
  --work NAME      ${Object.keys(WORKS).join(', ')}
  --scenario NAME  ${Object.keys(SCENARIOS).join(', ')}
  --tool NAME      ${Object.keys(TOOLS).join(', ')}
  --jdk VERSION    17, 25
  --runs N         Runs for each row, in place of the planned number
  --plan           List the selected rows, and measure nothing
  --render         Print and write the tables and the chart from benchmark.json, and measure nothing
  --out DIR        The folder of benchmark.json, performance.md and performance.svg (default: docs)`;

const list = (value: string | undefined): string[] => value?.split(',') ?? [];

function isOurFailure(row: Row): boolean {
  return OURS.includes(row.tool) && !(isMeasured(row) && row.verified);
}

/** Saves after each work, so that an interrupted benchmark keeps what it has. Returns whether all went well. */
async function measureAll(rows: readonly PlannedRow[], resultsFile: string): Promise<boolean> {
  const groups = new Map(rows.map(({ work, jdk }) => [`${work} on JDK ${jdk}`, { work, jdk }]));
  let ok = true;
  for (const [name, { work, jdk }] of groups) {
    const installed = installedJdks().find(({ feature }) => feature === jdk);
    if (!installed) {
      console.error(`Skipped ${name}: no such JDK was found. Point JAVA_HOME_${jdk} at one.`);
      ok = false;
      continue;
    }
    const start = performance.now();
    const results = await measure(
      WORKS[work].load(),
      installed,
      rows.filter(row => row.work === work && row.jdk === jdk),
    );
    await mergeRows(resultsFile, results);
    console.log(`Finished ${name} in ${Math.round((performance.now() - start) / 1000)} s.\n`);
    ok &&= !results.some(isOurFailure);
  }
  return ok;
}

async function main(): Promise<number> {
  const text = { type: 'string' } as const;
  const flag = { type: 'boolean' } as const;
  const { values } = parseArgs({
    options: {
      work: text,
      scenario: text,
      tool: text,
      jdk: text,
      runs: text,
      out: text,
      long: flag,
      plan: flag,
      render: flag,
      help: flag,
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const filters = {
    work: list(values.work),
    jdk: list(values.jdk),
    scenario: list(values.scenario),
    tool: list(values.tool),
  };
  const rows = selectRows(filters, values.long === true, values.runs === undefined ? undefined : Number(values.runs));
  if (rows.length === 0 || !rows.every(({ runs }) => Number.isInteger(runs) && runs > 0)) {
    console.error(`These options select no run. See the rows with --plan.\n\n${USAGE}`);
    return 2;
  }
  if (values.plan) {
    console.table(rows);
    return 0;
  }

  const folder = values.out ?? fileURLToPath(new URL('../docs', import.meta.url));
  const resultsFile = path.join(folder, 'benchmark.json');
  fs.mkdirSync(folder, { recursive: true });
  const ok = values.render === true || (await measureAll(rows, resultsFile));
  publish(readRows(resultsFile), folder);
  return ok ? 0 : 1;
}

process.exitCode = await main();
