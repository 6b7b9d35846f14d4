import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import { type Files, Project } from '../support/project.js';
import {
  compiledFiles,
  compilerPlugin,
  mavenOfVersion,
  oneModule,
  parentPom,
  QUICK_MAVEN,
  REACTOR,
} from '../support/reactor.js';
import { differingFiles } from '../support/scenario-tree.js';
import { edited, useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const LIMITS = 'core/src/main/java/core/Limits.java';

/** The step, some mvn commands and the post step, on a fresh checkout. */
async function job(files: Files, commands: string[], mvn = 'mvn') {
  const project = new Project(files);
  const runner = workflow.job(project, { env: { MAVEN_OPTS: QUICK_MAVEN } });
  const step = await runner.action({ 'build-tool': 'maven' });
  const runs = [];
  for (const command of commands) runs.push(await runner.run(mvn, ['-B', ...command.split(' ')]));
  const compiled = JSON.parse(fs.readFileSync(step.outputs.report, 'utf8')).compiled.map(({ file }) =>
    file.replace(/.*\/|\.java$/g, ''),
  );
  const [post] = await runner.finish();
  return {
    project,
    runs,
    post,
    compiled,
    mavenOpts: runner.exported.MAVEN_OPTS,
    exitCodes: runs.map(run => run.exitCode),
  };
}

async function expectSameAsPlainMaven(project: Project, files: Files, mvn = 'mvn'): Promise<void> {
  const plain = new Project(files);
  plain.env = { MAVEN_OPTS: QUICK_MAVEN };
  expect(await plain.run(mvn, '-B', '-q', 'test-compile')).toMatchObject({ status: 0 });
  expect(compiledFiles(plain).size).toBeGreaterThan(10);
  expect(differingFiles(compiledFiles(project), compiledFiles(plain))).toEqual([]);
}

test.each([
  ['the installed Maven', () => 'mvn'],
  ['Maven 3.9', () => mavenOfVersion('3.9.16')],
])('%s compiles only the users of a change, and gets its own bytes', async (_, mvn) => {
  const cold = await job(REACTOR, ['verify'], mvn());
  expect(cold.runs[0]).toMatchObject({ exitCode: 0, log: expect.stringContaining('Tests run: 2, Failures: 0') });
  expect(cold.compiled).toHaveLength(10);
  expect(cold.mavenOpts.split(' -Dmaven')[0]).toBe(QUICK_MAVEN);
  expect(cold.post.annotations).toEqual([]);

  const files = edited(REACTOR, LIMITS, 'MAX = 1', 'MAX = 2');
  const warm = await job(files, ['-T 2 clean verify'], mvn());
  expect(warm.exitCodes).toEqual([0]);
  expect(warm.compiled.sort()).toEqual(['Limits', 'MaxTest', 'Uses']);
  // No column is empty.
  expect(warm.post.summary).toContain('<th>Time</th><th>Last full compile</th></tr>');
  expect(warm.post.summary).toMatch(
    /Compiled 3 of 10 sources.*core\/target\/classes.*Uses\.java.*uses core\.Limits\.MAX, which changed/s,
  );
  expect(warm.post.summary).toMatch(
    /<td><code>app<\/code><\/td><td>testCompile \(default-testCompile\)<\/td><td>.*?<\/td><td>0 of 1<\/td>(<td>[\d.]+ s<\/td>){2}/,
  );
  await expectSameAsPlainMaven(warm.project, files, mvn());
});

test('several commands in one job, -pl, and nothing uploaded when nothing changed', async () => {
  await job(REACTOR, ['package -DskipTests']);
  const same = await job(REACTOR, ['-pl core compile', 'package -DskipTests', 'clean package -DskipTests']);
  expect(same).toMatchObject({ exitCodes: [0, 0, 0], compiled: [] });
  expect(workflow.cache.entries).toHaveLength(1);
  await expectSameAsPlainMaven(same.project, REACTOR);
});

test('a build that forks saves its states and nothing of the JVM', async () => {
  const fillers = Array.from({ length: 60 }, (_, n) => [`m/src/main/java/C${n}.java`, `class C${n} {}`]);
  const forking = { ...oneModule(compilerPlugin('<fork>true</fork>')), ...Object.fromEntries(fillers) };
  await job(forking, ['compile']);
  const later = await job(edited(forking, 'm/src/main/java/A.java', 'n = 1', 'n = 2'), ['compile']);
  expect(later).toMatchObject({ exitCodes: [0], compiled: ['A'] });
  expect(workflow.cache.entries.map(({ bytes }) => bytes.length < 20_000)).toEqual([true, true]);
});

test('what compiled is saved though tests fail, and a compile error reads as Maven’s', async () => {
  const failingTest = edited(REACTOR, LIMITS, 'return 1', 'return 2');
  expect((await job(failingTest, ['test'])).exitCodes).toEqual([1]);

  const broken = await job(edited(failingTest, 'core/src/main/java/core/Text.java', '"" + n', 'm'), ['compile']);
  expect(broken.compiled).toEqual(['Text']);
  expect(broken.runs[0]).toMatchObject({
    exitCode: 1,
    log: expect.stringMatching(/\[ERROR\] .*Text\.java:\[1,\d+\] .*cannot find symbol/),
  });
  expect(broken.post).toMatchObject({ exitCode: 0, summary: expect.stringContaining('Compilation failed') });
});

test('what a later step does to the classes stays out of the state, and a removed module’s state is dropped', async () => {
  const project = new Project(REACTOR);
  const runner = workflow.job(project, { env: { MAVEN_OPTS: QUICK_MAVEN } });
  await runner.action({ 'build-tool': 'maven' });
  await runner.run('mvn', ['-B', 'test-compile']);
  fs.appendFileSync(project.path('core/target/classes/core/Text.class'), 'enhanced');
  await runner.finish();

  // A module that one build leaves out is still there, and keeps its state.
  const partial = await job(REACTOR, ['test-compile -pl core']);
  expect([partial.exitCodes, workflow.cache.entries.length]).toEqual([[0], 1]);

  const coreOnly = {
    ...Object.fromEntries(Object.entries(REACTOR).filter(([file]) => file.startsWith('core/'))),
    'pom.xml': parentPom(['core']),
  };
  const next = await job(coreOnly, ['test-compile']);
  expect(next.compiled).toEqual([]);
  expect(next.project.read('core/target/classes/core/Text.class')).not.toContain('enhanced');
  expect(workflow.cache.entries).toHaveLength(2);
  expect((await job(REACTOR, ['test-compile'])).compiled.sort()).toEqual(['Point', 'PointTest', 'Shows', 'Uses']);
});
