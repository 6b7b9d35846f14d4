import fs from 'node:fs';
import path from 'node:path';
import type { TestJdk } from '../__tests__/support/jdks.js';
import { CleanBuilds } from './clean-builds.js';
import { rowName, type PlannedRow } from './plan.js';
import { describeMachine, type Measurement, type Row } from './results.js';
import { Site } from './site.js';
import { action, gradleWithAction, mavenWithAction, NETWORK } from './tools/action.js';
import { commandLine } from './tools/command-line.js';
import { floor } from './tools/floor.js';
import { gradleWithBuildCache, gradleWithBuildFolder, plainGradle } from './tools/gradle.js';
import { plainJavac, QUICK_FLAGS } from './tools/javac.js';
import { buildCache, maven, mavenWithoutCompiling, zinc } from './tools/maven.js';
import { OURS, type Sample, type Tool, type ToolName } from './tools/tool.js';
import { isGradleBuild, isReactor, SCENARIOS, sourcesOf, type Work } from './works/work.js';

interface Progress {
  readonly row: PlannedRow;
  readonly samples: Sample[];
  problem?: string;
}

function toolsAt(site: Site): Record<ToolName, Tool> {
  const cli = commandLine(site);
  return {
    javac: plainJavac(site),
    floor: floor(site, cli),
    cli: cli.run,
    action: action(site),
    'action-network': action(site, NETWORK),
    maven: maven(site),
    'maven-floor': mavenWithoutCompiling(site),
    'build-cache': buildCache(site),
    'maven-action': mavenWithAction(site),
    zinc: zinc(site),
    'gradle-plain': plainGradle(site),
    'gradle-cache': gradleWithBuildCache(site),
    gradle: gradleWithBuildFolder(site),
    'gradle-action': gradleWithAction(site),
  };
}

/** Prints the whole error, and returns its first line for the results. */
function reportProblem(row: PlannedRow, error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  console.error(`${rowName(row)} could not run: ${message}`);
  return message.replace(/\n.*/s, '');
}

/** Takes one run of every row before the next run of any, so that a slow minute does not fall on one tool. */
async function interleave(all: readonly Progress[], run: (row: PlannedRow) => Promise<Sample>): Promise<void> {
  const rounds = Math.max(...all.map(({ row }) => row.runs));
  for (let round = 0; round < rounds; round++) {
    for (const progress of all.filter(({ row, problem }) => round < row.runs && problem === undefined)) {
      try {
        const sample = await run(progress.row);
        progress.samples.push(sample);
        const compiled = sample.compiled === undefined ? '' : `, ${sample.compiled} compiled`;
        console.log(`${rowName(progress.row)}: ${sample.seconds.toFixed(2)} s${compiled}`);
      } catch (error) {
        progress.problem = reportProblem(progress.row, error);
      }
    }
  }
}

async function summarize({ row, samples }: Progress, first: Sample, clean: CleanBuilds): Promise<Measurement> {
  const differences = OURS.includes(row.tool) ? await clean.differences(row.scenario, first) : undefined;
  if (differences?.length) console.error(`${rowName(row)} differs from a clean build in`, differences.slice(0, 10));
  return {
    seconds: samples.map(({ seconds }) => Number(seconds.toFixed(3))),
    nodeBytes: Math.max(...samples.map(({ nodeBytes }) => nodeBytes)),
    jvmBytes: Math.max(...samples.map(({ jvmBytes }) => jvmBytes)),
    compiled: first.compiled,
    entry: first.entry,
    version: first.version,
    verified: differences && differences.length === 0,
  };
}

function contextOf({ base }: Work, jdk: TestJdk): Pick<Row, 'files' | 'lines' | 'date' | 'machine' | 'jdkVersion'> {
  const sources = sourcesOf(base);
  const release = fs.readFileSync(path.join(jdk.home, 'release'), 'utf8');
  return {
    files: sources.length,
    lines: sources.reduce((sum, file) => sum + (base.files.get(file)?.match(/\n/g)?.length ?? 0), 0),
    date: new Date().toISOString().slice(0, 10),
    machine: describeMachine(),
    jdkVersion: /^JAVA_VERSION="(.*)"/m.exec(release)?.[1] ?? String(jdk.feature),
  };
}

/** Measures the rows of one work on one JDK. */
export async function measure(work: Work, jdk: TestJdk, rows: readonly PlannedRow[]): Promise<Row[]> {
  const site = new Site(work, jdk);
  try {
    const tools = toolsAt(site);
    // A plain build tool builds everything after any checkout, since none of its outputs are carried over.
    const reference: ToolName = isReactor(work) ? 'maven' : isGradleBuild(work) ? 'gradle-plain' : 'javac';
    const clean = new CleanBuilds(reference === 'javac' ? plainJavac(site, QUICK_FLAGS) : tools[reference]);
    const toCheck = rows.filter(row => OURS.includes(row.tool)).map(row => row.scenario);
    const order = (row: PlannedRow): number => Object.keys(SCENARIOS).indexOf(row.scenario);
    const all = rows.toSorted((a, b) => order(a) - order(b)).map((row): Progress => ({ row, samples: [] }));

    await interleave(all, async row => {
      // A one-line edit does not change javac's time, so its runs double as the scenarios' clean builds.
      const scenario = row.tool === 'javac' ? (clean.missing(toCheck) ?? 'cold') : row.scenario;
      const sample = await tools[row.tool](scenario);
      if (row.tool === reference) clean.remember(scenario, sample);
      return sample;
    });

    const context = contextOf(work, jdk);
    const results: Row[] = [];
    for (const progress of all) {
      const {
        row,
        samples: [first],
        problem,
      } = progress;
      const outcome =
        first && problem === undefined
          ? await summarize(progress, first, clean).catch((error: unknown) => ({
              problem: `the clean build: ${reportProblem(row, error)}`,
            }))
          : { problem: problem ?? 'no runs' };
      results.push({ work: row.work, jdk: row.jdk, scenario: row.scenario, tool: row.tool, ...context, ...outcome });
    }
    return results;
  } finally {
    site.remove();
  }
}
