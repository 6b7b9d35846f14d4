import { describe, expect, test } from '@jest/globals';
import fs from 'node:fs';
import { gainOf, type Run } from '../../src/action/gain.js';
import { BLANK_REPORT, type Report, worded } from '../../src/update/report/report.js';
import { testWith, UNIX } from '../support/needs.js';
import { jdkWithJava, Project, SMALL, under } from '../support/project.js';
import { oneModule, QUICK_MAVEN } from '../support/reactor.js';
import type { JobOptions, StepResult } from '../support/runner.js';
import { cacheLines, edited, useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const LINT = { 'javac-args': '-Xlint:rawtypes' };
const RAW = { ...SMALL, 'src/c/Raw.java': 'package c;\nclass Raw {\n  java.util.List raw;\n}' };
/** Lines of the form that setup-java's problem matcher turns into annotations. */
const MATCHED = /^[^:\n]+:\d+: (warning|error): .+$/m;

test('errors and warnings are annotations on their line, from the workspace, and are not doubled', async () => {
  const broken = edited(RAW, 'src/b/User.java', 'return a.Limits.MAX', '\nreturn nothing');
  const build = await workflow.build(under('app', broken), { ...LINT, 'working-directory': 'app' });
  expect(build.exitCode).toBe(1);
  expect(build.annotations).toMatchObject([
    {
      level: 'error',
      message: expect.stringMatching(/^cannot find symbol/),
      properties: { file: 'app/src/b/User.java', line: '2' },
    },
    {
      level: 'warning',
      message: expect.stringMatching(/^\[rawtypes\]/),
      properties: { file: 'app/src/c/Raw.java', line: '3' },
    },
  ]);
  expect(build.log).toMatch(/src.b.User\.java:2: error: cannot find symbol/);
  expect(build.log).not.toMatch(MATCHED);
  expect(build.summary).toContain('Compilation failed');
});

test('no more annotations are written than the runner keeps, and the log has the rest', async () => {
  const fields = Array.from({ length: 15 }, (_, n) => `java.util.List raw${n} = missing${n};\n`).join('');
  const build = await workflow.build({ 'src/Many.java': `class Many {\n${fields}}` }, LINT);
  expect(build.annotations.map(({ level }) => level)).toEqual([
    ...Array(10).fill('error'),
    ...Array(10).fill('warning'),
  ]);
  expect(build.log).toContain('missing14');
});

test('a warm run shows the warnings of files that it did not compile', async () => {
  const cold = await workflow.build(RAW, LINT);
  const warm = await workflow.build(edited(RAW, 'src/a/Limits.java', 'return 1', 'return 2'), LINT);
  const same = await workflow.build(RAW, LINT);
  expect([warm.compiled, same.compiled]).toEqual([1, 0]);
  expect(cold.annotations).toHaveLength(1);
  expect(warm.annotations).toEqual(cold.annotations);
  expect(same.annotations).toEqual(cold.annotations);
});

test('the summary shows the count, the causes, the times and the entry', async () => {
  const cold = await workflow.build(SMALL);
  expect(cold.summary).toMatch(/Compiled 3 of 3 sources.*there is no earlier state.*no entry for this step yet/s);
  const { summary } = await workflow.build(edited(SMALL, 'src/a/Limits.java', 'MAX = 1', 'MAX = 2'));
  expect(summary).toContain('Compiled 2 of 3 sources');
  expect(summary).toContain('<td><code>src/b/User.java</code></td><td>uses a.Limits.MAX, which changed</td>');
  expect(summary).toMatch(/<th>restore<\/th>.*<th>compile<\/th>.*This run.*Last full compile/);
  expect(summary).toContain(`the nearest entry: ${cold.outputs['cache-key']}`);
});

test('an ordinary log has no markers, and a failed job’s summary has the error', async () => {
  const { log, summary } = await workflow.build(edited(SMALL, 'src/b/User.java', 'MAX', 'MIN'));
  expect(log).not.toContain('stop-commands');
  expect(summary).toMatch(/<pre>src\/b\/User.java:1: error: cannot find symbol&#10;.*MIN.*<\/pre>/);
});

testWith(UNIX)('source text and file names stay text', async () => {
  const name = 'src/x/##[error]forged"] --> <img src=x> `**b**`|\n::set-output name=forged::.java';
  const files = {
    ...SMALL,
    [name]: 'package x; class Odd { int n = a.Limits.MAX; }',
    'src/c/Raw.java':
      'package c; class Raw { /*\n::add-mask::secret */ java.util.List raw; // ##[set-output name=forged;]yes\n}',
  };
  await workflow.build(files, LINT);
  const build = await workflow.build(edited(files, 'src/a/Limits.java', 'MAX = 1', 'MAX = 2'), LINT);
  expect(build).toMatchObject({ exitCode: 0, compiled: 3 });
  expect(build.log).toContain('::add-mask::secret');
  expect(build.commands.map(command => command.name).filter(command => command !== 'stop-commands')).toEqual([
    'warning',
  ]);
  expect(build.outputs).not.toHaveProperty('forged');
  expect(build.summary).not.toMatch(/<img|\*\*b|\n::/);
});

function opening({ summary }: StepResult): string {
  return summary.split('\n')[0];
}

test('the opening sentence counts the cache against us, and says when the step does not pay', async () => {
  const cold = await workflow.build(SMALL);
  expect(opening(cold)).toMatch(/Compiled 3 of 3 sources in [\d.]+ s, cache included, and saved no time, because/);
  expect(cold.summary).not.toContain('remove the step');

  // However slow this machine is, the cache is slower.
  const fullMs = JSON.parse(fs.readFileSync(cold.outputs.report, 'utf8')).times.compile;
  workflow.cache.link = { roundTripMs: fullMs, bytesPerSecond: 1e9 };
  const warm = await workflow.build(SMALL, { 'cache-timeout': '600' });
  const [, spent, full] =
    /Compiled 0 of 3 sources in ([\d.]+) s, cache included, where the last full compile took ([\d.]+) s\./.exec(
      opening(warm),
    );
  expect(Number(full)).toBeCloseTo(fullMs / 1000, 0);
  expect(Number(spent)).toBeGreaterThan(Number(full));
  expect(/This run.*?<b>([\d.]+) s/.exec(warm.summary)[1]).toBe(spent);
  expect(warm.summary).toMatch(
    /cost more time than it saved.*remove the step.*with its recording on.*not a measurement/s,
  );
});

describe('a cold job begins with what its owner can do', () => {
  test.each([
    [
      'on a pull request',
      {},
      { ref: 'refs/pull/1/merge', baseRef: 'refs/heads/main' },
      /Run this step on pushes to main.*evicted/,
    ],
    ['on the default branch', {}, {}, /normal on a first run.*Otherwise GitHub has evicted/],
    ['where nothing saves', { 'cache-read-only': 'true' }, {}, /turn cache-read-only off for pushes to main/],
  ])('%s', async (_, inputs, options, remedy) => {
    const build = await workflow.build(SMALL, inputs, options);
    expect(build.log.split('\n')[0]).toMatch(remedy);
    expect(opening(build)).toContain('because main has no cache entry for this step.');
    expect(build.summary).toMatch(remedy);
  });

  function withOtherJdk(): JobOptions {
    const { home } = jdkWithJava('exec "$JAVA" "$@"');
    fs.appendFileSync(`${home}/release`, 'BUILD="other"\n');
    return { env: { JAVA_HOME: home } };
  }

  testWith(UNIX)('with another JDK build', async () => {
    await workflow.build(SMALL);
    const build = await workflow.build(SMALL, {}, withOtherJdk());
    expect(cacheLines(build)[0]).toMatch(/^Cache restored.*Expect a full compile.*the JDK is another build/);
    expect(opening(build)).toContain('because the JDK is another build');
    expect(build.summary).toContain('give setup-java an exact java-version');
  });

  testWith(UNIX)('under a build tool', async () => {
    const job = workflow.job(new Project(oneModule()), { env: { MAVEN_OPTS: QUICK_MAVEN } });
    await job.action({ 'build-tool': 'maven' });
    await job.run('mvn', ['-B', 'compile']);
    const [post] = await job.finish();
    expect(opening(post)).toMatch(/Compiled 2 of 2 sources in .* because main has no cache entry/);
    const next = await workflow.build(oneModule(), { 'build-tool': 'maven' }, withOtherJdk());
    expect(cacheLines(next)[0]).toMatch(/^Cache restored.*Expect a full compile.*JDK changed to another build/);
  });

  test('with an event that does not name the default branch', async () => {
    const job = workflow.job(new Project(), { ref: 'refs/heads/topic', env: { GITHUB_EVENT_PATH: '' } });
    const step = await job.action({ 'build-tool': 'maven' });
    await job.finish();
    expect(cacheLines(step)[0]).toContain('Run this step on pushes to the default branch');
  });
});

test('a job with UPDATE_PACKAGE=off is told so, and is not told to remove the step', async () => {
  const options = { env: { UPDATE_PACKAGE: 'off' } };
  const direct = await workflow.build(SMALL, {}, options);
  const job = workflow.job(new Project(), options);
  expect((await job.action({ 'build-tool': 'maven' })).log).toContain('Maven compiles by itself');
  for (const step of [direct, ...(await job.finish())]) {
    expect(opening(step)).toContain('because UPDATE&#95;PACKAGE is off');
    expect(step.summary).not.toContain('remove the step');
  }
});

describe('the gain', () => {
  const WARM: Report = {
    ...BLANK_REPORT,
    sources: 900,
    compiled: [{ file: 'A.java', reason: worded({ kind: 'edited' }) }],
    times: { scan: 100, compile: 900 },
    lastFullCompileTimes: { scan: 100, compile: 12_000, verify: 15_000 },
  };
  const COLD: Report = { ...WARM, fullCompile: worded({ kind: 'first-build' }), times: { compile: 4000 } };

  function gain(report: Report, more: Partial<Run> = {}) {
    return gainOf({
      report,
      restore: { kind: 'restored', key: 'key', isExact: false },
      cache: { isReadOnly: false, timeoutMs: 45_000 },
      cacheTimes: { restore: 600, save: 400 },
      ...more,
    });
  }

  function compiles(...reports: [string, Report][]): Partial<Run> {
    const execution = (id: string) => ({ id, module: id, output: 'out', title: 'compile' });
    return { compiles: reports.map(([id, report]) => ({ execution: execution(id), report, hasNewState: true })) };
  }

  test("is held against javac's time alone, though the last full compile was verified too", () => {
    expect(gain(WARM)).toMatchObject({
      sentence: 'Compiled 1 of 900 sources in 2.00 s, cache included, where the last full compile took 12.0 s.',
      advice: undefined,
    });
  });

  test('is held against the clean compile of this job, if there was one', () => {
    expect(gain({ ...WARM, times: { ...WARM.times, verify: 14_000 } })).toMatchObject({
      sentence: 'Compiled 1 of 900 sources in 2.00 s, cache included, where the clean compile of verify took 14.0 s.',
      basis: expect.stringContaining('saves no time'),
    });
  });

  test('counts each execution of a build once', () => {
    expect(gain(WARM, compiles(['a', WARM], ['b', COLD], ['a', WARM], ['b', WARM])).sentence).toContain('took 16.0 s');
    expect(gain(WARM, compiles(['a', COLD], ['a', WARM])).sentence).toContain('saved no time');
  });

  test('is not guessed where a time is lacking, or the compile failed', () => {
    const unknown = { ...WARM, lastFullCompileTimes: {} };
    expect(gain(WARM, compiles(['a', WARM], ['b', unknown]))).toEqual({
      sentence: 'Compiled 1 of 900 sources in 2.00 s, cache included.',
    });
    expect(gain({ ...WARM, status: 'failed' })).toEqual({
      sentence: 'Compilation failed, with 1 of 900 sources to compile.',
    });
  });

  test('advises removal after a full compile only if its cause lasts', () => {
    const plugin = { ...COLD, fullCompile: worded({ kind: 'plugin', name: 'Manifold' }) };
    expect(gain(plugin).advice).toContain('remove the step');
    expect(gain(COLD, { restore: { kind: 'failed', why: 'the download was cut off' } })).toEqual({
      sentence: expect.stringMatching(/saved no time, because the download was cut off\.$/),
    });
  });
});
