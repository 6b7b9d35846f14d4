// Runs examples/workflows, or those of them that are named, on examples/hello in act, a runner that we did not write.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {
  gradleHome,
  gradleOfVersion,
  NEWEST_GRADLE,
  stopDaemons,
  WITHOUT_GRADLE,
} from '../__tests__/support/gradles.js';
import { allJdks } from '../__tests__/support/jdks.js';
import { seconds } from '../src/base/text.js';
import { type JobResult, Runner } from './act/runner.js';
import { fromCondaForge, skipAloud } from './machine/conda-forge.js';

const WORDS = 'src/greeting/Words.java';
/** A class file's major version is its JDK's plus this. */
const CLASS_VERSION_OFFSET = 44;

const jdks = allJdks();
const gradle = gradleOfVersion(NEWEST_GRADLE);
const home = gradleHome('act');

function lackOfJdk(...features: number[]): string | undefined {
  const missing = features.find(feature => !jdks.some(jdk => jdk.feature === feature));
  return missing === undefined ? undefined : `needs JDK ${missing}`;
}

interface Workflow {
  readonly name: string;
  readonly legs: number;
  readonly buildFiles: readonly string[];
  readonly lack: string | undefined;
}

const WORKFLOWS: readonly Workflow[] = [
  { name: 'javac', legs: 1, buildFiles: [], lack: lackOfJdk(17) },
  { name: 'matrix', legs: 2, buildFiles: [], lack: lackOfJdk(17, 25) },
  { name: 'maven', legs: 1, buildFiles: ['pom.xml'], lack: lackOfJdk(17) },
  {
    name: 'gradle',
    legs: 1,
    buildFiles: ['build.gradle', 'settings.gradle'],
    lack: gradle ? lackOfJdk(17) : WITHOUT_GRADLE,
  },
];

function expectBuilt(job: JobResult, greeting: string): void {
  assert.equal(job.result, 'success');
  assert.deepEqual(job.annotations, []);
  assert.match(job.log, new RegExp(`^${greeting}, world!$`, 'm'));
  assert.match(job.log, /^Cache saved as /m);
  const { java } = job.matrix;
  if (java) assert.match(job.log, new RegExp(`major version: ${Number(java) + CLASS_VERSION_OFFSET}$`, 'm'));
}

function expectCold(job: JobResult): void {
  expectBuilt(job, 'Hello');
  assert.match(job.summary, /^.*Compiled 3 of 3 sources in .* saved no time/);
}

function expectWarm(job: JobResult): void {
  expectBuilt(job, 'Howdy');
  assert.match(job.log, /^Cache restored from /m);
  assert.match(job.summary, /^.*Compiled 2 of 3 sources in .* the last full compile took/);
  assert.match(job.summary, /Greeter\.java.*uses greeting\.Words\.HELLO, which changed/);
}

/** The error is in a file that was not edited. */
function expectFailed(job: JobResult): void {
  assert.equal(job.result, 'failure');
  assert.deepEqual(
    job.annotations.map(({ level, file, line, message }) => [level, file, line, message?.split('\n')[0]]),
    [['error', 'src/greeting/Greeter.java', '5', 'cannot find symbol']],
  );
  assert.match(job.summary, /^.*Compilation failed/);
  assert.match(job.log, /^Cache not saved: the compile failed/m);
}

function play(runner: Runner, { name, legs, buildFiles }: Workflow): void {
  const push = (title: string, expectJob: (job: JobResult) => void): void => {
    const started = performance.now();
    const jobs = runner.run(`examples/workflows/${name}.yml`);
    // No daemon outlasts a job on GitHub's runners.
    if (name === 'gradle') stopDaemons(gradle, home);
    try {
      assert.equal(jobs.length, legs);
      jobs.forEach(expectJob);
    } catch (error) {
      console.error(`${jobs.map(({ log }) => log).join('\n\n')}\n\n${name}, ${title}: failed`);
      throw error;
    }
    console.log(`${name}, ${title}: passed (${seconds(performance.now() - started)})`);
  };
  const edit = (before: string, after: string): void => {
    const file = path.join(runner.repository, WORDS);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(before, after));
  };
  for (const file of ['src', ...buildFiles])
    fs.cpSync(path.join('examples/hello', file), path.join(runner.repository, file), { recursive: true });
  push('cold', expectCold);
  edit('"Hello"', '"Howdy"');
  push('warm after an edit', expectWarm);
  if (name !== 'javac') return;
  edit('HELLO', 'HOWDY');
  push('a failed compile', expectFailed);
}

function playAll(act: string, named: readonly string[]): void {
  const variables = {
    ...Object.fromEntries(jdks.map(jdk => [`JAVA_HOME_${jdk.feature}`, jdk.home])),
    ...(gradle && { GRADLE: gradle, GRADLE_USER_HOME: home }),
  };
  for (const workflow of WORKFLOWS.filter(({ name }) => named.length === 0 || named.includes(name))) {
    const { name, lack } = workflow;
    if (lack !== undefined) {
      skipAloud(`${name} in act`, lack);
      continue;
    }
    const runner = new Runner(act, variables);
    try {
      play(runner, workflow);
    } finally {
      runner.remove();
    }
  }
}

const named = process.argv.slice(2);
const names = WORKFLOWS.map(({ name }) => name);
if (named.some(name => !names.includes(name))) throw new Error(`The workflows are ${names.join(', ')}.`);
const act = fromCondaForge('act');
if (act === undefined) skipAloud('act');
else playAll(act, named);
