import { expect, test } from '@jest/globals';
import os from 'node:os';
import { flagsForMaven } from '../../src/maven/jvm-flags.js';
import { allJdks, defaultJdk } from '../support/jdks.js';
import { jdkWithJava, Project } from '../support/project.js';
import { oneModule } from '../support/reactor.js';
import { useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const JAVA_HOME = defaultJdk().home;
const shapesJit = (flags: string[]) => flags.some(flag => flag.includes('Tier'));

test.each(allJdks())('JDK $feature takes the flags, and its JIT is left alone where a core is spare', ({ home }) => {
  const { dir } = new Project({});
  expect([2, 4].map(cores => shapesJit(flagsForMaven(dir, { JAVA_HOME: home }, cores)))).toEqual([true, false]);
});

test.each([
  ['src/A.java', 9, false],
  ['src/A.java', 10, true],
  ['src/A.kt', 2, true],
  ['src/A.jjt', 0, true],
  ['target/A.java', 10, false],
  ['data.csv', 10, false],
])('with %s of %d MB, the optimising compiler stays on: %s', (file, megabytes, isOn) => {
  const { dir } = new Project({ [file]: ' '.repeat(megabytes * 1e6) });
  for (const { home } of allJdks()) {
    const flags = flagsForMaven(dir, { JAVA_HOME: home }, 2);
    expect([shapesJit(flags), !flags.includes('-XX:TieredStopAtLevel=1')]).toEqual([true, isOn]);
  }
});

test.each([
  [{ MAVEN_OPTS: '-Xmx1g -XX:+TieredCompilation' }, {}],
  [{ JAVA_TOOL_OPTIONS: '-Xint' }, {}],
  [{}, { '.mvn/jvm.config': '-XX:-UseTransparentHugePages' }],
])('a JVM that the user has tuned gets none: %j %j', (env, files) => {
  expect(flagsForMaven(new Project(files).dir, { JAVA_HOME, ...env }, 2)).toEqual([]);
});

test.each(['exit 1', 'echo "warning: ignoring an option" >&2'])('a JVM that answers with %s gets none', script => {
  expect(flagsForMaven(new Project({}).dir, { JAVA_HOME: jdkWithJava(script).home }, 2)).toEqual([]);
});

test('the step puts them before the user’s own, and Maven builds with them', async () => {
  const project = new Project(oneModule());
  const flags = flagsForMaven(project.dir, { JAVA_HOME }, os.availableParallelism());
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
  const flags = flagsForMaven(project.dir, { JAVA_HOME });
  expect((await project.cli('./mvnw', 'compile')).stdout.trim()).toBe([...flags, '-Xmx1g'].join(' '));
});
