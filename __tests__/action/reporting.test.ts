import { expect, test } from '@jest/globals';
import { SMALL, under } from '../support/project.js';
import { edited, useWorkflow } from '../support/workflow.js';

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
  expect(build.log).toContain('src/b/User.java:2: error: cannot find symbol');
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

test('the summary shows the count, the causes, the spread, the times and the entry', async () => {
  const cold = await workflow.build(SMALL);
  expect(cold.summary).toMatch(/Compiled 3 of 3 sources.*there is no earlier state.*no entry for this step yet/s);
  const { summary } = await workflow.build(edited(SMALL, 'src/a/Limits.java', 'MAX = 1', 'MAX = 2'));
  expect(summary).toContain('Compiled 2 of 3 sources');
  expect(summary).toContain('<td><code>src/b/User.java</code></td><td>uses a.Limits.MAX, which changed</td>');
  expect(summary).toContain('```mermaid\nflowchart LR\n  n0["Limits.java"] -->|"MAX"| n1["User.java"]\n```');
  expect(summary).toMatch(/<th>restore<\/th>.*<th>compile<\/th>.*This run.*Last full compile/);
  expect(summary).toContain(`the nearest entry: ${cold.outputs['cache-key']}`);
});

test('source text and file names stay text', async () => {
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
  const edges = build.summary.split('\n').filter(line => line.includes('-->'));
  expect(edges).toHaveLength(2);
  for (const edge of edges) expect(edge).toMatch(/^ {2}n\d\["[\w .#;]+"\] -->\|"MAX"\| n\d\["[\w .#;]+"\]$/);
});
