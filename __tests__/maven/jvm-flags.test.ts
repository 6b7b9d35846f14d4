import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findJdk } from '../../src/javac/jdk.js';
import { parseJavacArguments } from '../../src/javac/options.js';
import { hugePageFlags } from '../../src/javac/tuning.js';
import { mavenStateDir } from '../../src/maven/executions.js';
import { ForkedJvms } from '../../src/maven/forked-jvms.js';
import { flagsForMaven, suitedToLastBuild } from '../../src/maven/jvm-flags.js';
import type { BuildLog } from '../../src/maven/log.js';
import { Session } from '../../src/maven/session.js';
import { recordTiming, TIMING_FILE } from '../../src/maven/timing.js';
import { allJdks, defaultJdk } from '../support/jdks.js';
import { jdkWithJava, Project, REPOSITORY } from '../support/project.js';
import { oneModule } from '../support/reactor.js';
import { useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const JAVA_HOME = defaultJdk().home;
const shapesJit = (flags: string[]) => flags.some(flag => flag.includes('Tier'));
const flagsFor = (root, env, cores?) => suitedToLastBuild(flagsForMaven(root, env, cores), mavenStateDir(root));

test.each(allJdks())('JDK $feature takes the flags, and its JIT is left alone where a core is spare', ({ home }) => {
  const { dir } = new Project({});
  expect([2, 4].map(cores => shapesJit(flagsFor(dir, { JAVA_HOME: home }, cores)))).toEqual([true, false]);
});

test.each([
  ['src/A.java', 9, false],
  ['src/A.java', 10, true],
  ['src/A.kt', 2, true],
  ['src/A.jjt', 0.01, false],
  ['src/A.jjt', 0.1, true],
  ['target/A.java', 10, false],
  ['data.csv', 10, false],
])('with %s of %d MB, the optimising compiler stays on: %s', (file, megabytes, isOn) => {
  const { dir } = new Project({ [file]: ' '.repeat(megabytes * 1e6) });
  for (const { home } of allJdks()) {
    const flags = flagsFor(dir, { JAVA_HOME: home }, 2);
    expect([shapesJit(flags), !flags.includes('-XX:TieredStopAtLevel=1')]).toEqual([true, isOn]);
  }
});

test.each([
  [{ MAVEN_OPTS: '-Xmx1g -XX:+TieredCompilation' }, {}],
  [{ JAVA_TOOL_OPTIONS: '-Xint' }, {}],
  [{}, { '.mvn/jvm.config': '-XX:-UseTransparentHugePages' }],
])('a JVM that the user has tuned gets none: %j %j', (env, files) => {
  expect(flagsFor(new Project(files).dir, { JAVA_HOME, ...env }, 2)).toEqual([]);
});

test.each(['exit 1', 'echo "warning: ignoring an option" >&2'])('a JVM that answers with %s gets none', script => {
  expect(flagsFor(new Project({}).dir, { JAVA_HOME: jdkWithJava(script).home }, 2)).toEqual([]);
});

const full = (id, compile) => ({ execution: { id }, report: { fullCompile: {}, times: { compile } } });
const warm = (id, compile) => ({
  execution: { id },
  report: { times: { read: 500 }, lastFullCompileTimes: { compile } },
});
const run = (ms, hadJitFlags = true) => ({ ms, hadJitFlags });

test.each([
  ['mostly compiled', [full('a', 20_000)], [run(30_000)], true],
  ['was tiny', [full('a', 1000)], [run(5000)], true],
  ['mostly did other things', [full('a', 20_000)], [run(70_000)], false],
  ['was warm, but saved more than it took', [warm('a', 10_000), warm('b', 10_000)], [run(20_000)], true],
  ['would have taken longer with the flags', [warm('a', 20_000)], [run(20_000, false)], false],
  ['would have been short even so', [warm('a', 20_000)], [run(6000, false)], true],
  ['had two commands on one module', [warm('a', 20_000), warm('a', 20_000)], [run(15_000), run(15_000)], false],
  ['compiled nothing', [], [run(70_000)], true],
])('after a build that %s, the JIT gets flags or not', (_, compiles, runs, getsFlags) => {
  const { dir } = new Project({ '.update-package/maven/units.json': '{}' });
  recordTiming(mavenStateDir(dir), { compiles, runs } as BuildLog);
  expect(shapesJit(flagsFor(dir, { JAVA_HOME }, 2))).toBe(getsFlags);
});

test.each(['{"elsewhereMs', 'null'])('a timing of %s counts as none', text => {
  const { dir } = new Project({ [`.update-package/maven/${TIMING_FILE}`]: text });
  expect(shapesJit(flagsFor(dir, { JAVA_HOME }, 2))).toBe(true);
});

test('the next job hears, through the cache, of a build that mostly did other things', async () => {
  const first = workflow.job(new Project(oneModule()));
  await first.action({ 'build-tool': 'maven' });
  await first.run('mvn', ['-B', 'compile']);
  const { logFile } = new Session(path.dirname(first.exported.MAVEN_ARGS.split('=')[1]));
  const log = fs.readFileSync(logFile, 'utf8');
  expect(log).toContain(`"hadJitFlags":${first.exported.MAVEN_OPTS.includes('Tier')}`);
  fs.writeFileSync(logFile, log.replace(/^\{"ms":\d+/m, '{"ms":3600000'));
  await first.finish();

  const project = new Project(oneModule());
  const second = workflow.job(project);
  await second.action({ 'build-tool': 'maven' });
  expect(second.exported.MAVEN_OPTS).not.toContain('Tier');
  expect(shapesJit(flagsFor(project.dir, { JAVA_HOME }, 2))).toBe(false);
});

test('the step puts them before the user’s own, and Maven builds with them', async () => {
  const project = new Project(oneModule());
  const flags = flagsFor(project.dir, { JAVA_HOME }, os.availableParallelism());
  const job = workflow.job(project, { env: { MAVEN_OPTS: '-Xmx1g' } });
  await job.action({ 'build-tool': 'maven' });
  expect(job.exported.MAVEN_OPTS.split(' ').slice(0, -1)).toEqual([...flags, '-Xmx1g']);
  const { exitCode, log } = await job.run('mvn', ['-B', 'compile']);
  expect({ exitCode, log }).toEqual({ exitCode: 0, log: expect.stringContaining('Compiled 2 of 2 sources') });
  await project.expectClean(['-g', '--release', '17'], 'm/target/classes', 'm/src');
});

test('the command line passes them on too', async () => {
  const project = new Project({});
  project.write({ mvnw: '#!/bin/sh\necho "$MAVEN_OPTS"\n' });
  await project.run('chmod', '+x', 'mvnw');
  project.env = { MAVEN_OPTS: '-Xmx1g' };
  const flags = flagsFor(project.dir, { JAVA_HOME });
  expect((await project.cli('./mvnw', 'compile')).stdout.trim()).toBe([...flags, '-Xmx1g'].join(' '));
  recordTiming(mavenStateDir(project.dir), { compiles: [full('a', 1000)], runs: [run(70_000)] } as BuildLog);
  expect((await project.cli('./mvnw', 'compile')).stdout.trim()).toBe([...hugePageFlags(), '-Xmx1g'].join(' '));
});

test.each([
  [0.5, false],
  [1, true],
])('with %d MB to compile in full, the JVM that forked compiles share optimises: %s', async (megabytes, optimises) => {
  const { dir } = new Project({});
  const forks = new ForkedJvms({ root: dir, stateDir: dir, verify: false });
  const jdk = findJdk({ JAVA_HOME: jdkWithJava('echo "$@" >&2; exit 1').home }, dir);
  const driverJar = path.join(REPOSITORY, 'dist/driver.jar');
  const jvm = forks.share(
    { jdk, cwd: dir, env: {}, userFlags: [], driverJar, archiveDir: undefined, sourceBytes: 1 },
    { options: parseJavacArguments([]).options, hasProcessors: false, hasChecker: false },
    () => megabytes * 1e6,
  );
  const flags = await jvm
    .compile({ result: path.join(dir, 'result.json'), option: [], source: [] }, () => undefined)
    .then(String, String);
  await forks.stop();
  expect(flags).toContain('updatepackage.Driver');
  expect(flags.includes('TieredStopAtLevel')).toBe(!optimises);
});
