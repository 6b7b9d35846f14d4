import { expect, test } from '@jest/globals';
import { installedJdks } from '../support/jdks.js';
import { SMALL } from '../support/project.js';
import { cacheLines, edited, useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const fillers = Array.from({ length: 60 }, (_, n) => [`src/many/C${n}.java`, `package many; class C${n} {}`]);
const MANY = { ...SMALL, ...Object.fromEntries(fillers) };
const editNumber = (n: number) => edited(MANY, 'src/a/Limits.java', 'return 1', `return 1${n}`);
const INPUTS = { 'java-home': installedJdks().find(({ feature }) => feature >= 17).home };

/** Which kinds of entry a build downloads and uploads. */
async function transfersOf(files, inputs = {}) {
  workflow.cache.requests.length = 0;
  const build = await workflow.build(files, { ...INPUTS, ...inputs });
  expect(build).toMatchObject({ exitCode: 0, annotations: [] });
  expect(cacheLines(build)).toHaveLength(2);
  const kinds = (wanted: string) =>
    workflow.cache.requests
      .filter(({ operation }) => operation === wanted)
      .map(({ key }) => (key.includes('-jvm-') ? 'archive' : 'state'))
      .sort();
  return { down: kinds('download'), up: kinds('upload'), build };
}

test('the archive is saved once, and fetched only for a compile', async () => {
  expect(await transfersOf(MANY)).toMatchObject({ down: [], up: ['archive', 'state'] });
  expect(await transfersOf(MANY)).toMatchObject({ down: ['state'], up: [] });
  const { build, ...transfers } = await transfersOf(editNumber(1), { 'javac-args': '-J-Xlog:class+load:loaded.log' });
  expect(transfers).toEqual({ down: ['archive', 'state'], up: ['state'] });
  expect(build.compiled).toBe(1);
  expect(build.project.read('loaded.log')).toMatch(/javac\.main\.JavaCompiler source: shared objects file/);
});

test('a damaged archive costs nothing but time, and is superseded', async () => {
  await transfersOf(MANY);
  const entry = workflow.cache.entries.find(({ key }) => key.includes('-jvm-'));
  entry.bytes = entry.bytes.subarray(0, entry.bytes.length >> 1);
  expect(await transfersOf(editNumber(1))).toMatchObject({ up: ['archive', 'state'], build: { compiled: 1 } });
  expect(await transfersOf(editNumber(2))).toMatchObject({ up: ['state'], build: { compiled: 1 } });
});

test('a service that does not answer is not asked for the archive as well', async () => {
  workflow.cache.faults = { restore: 'silent' };
  await transfersOf(MANY, { 'cache-timeout': '3' });
  expect(workflow.cache.requests).toContainEqual(expect.objectContaining({ operation: 'lookup' }));
  expect(workflow.cache.requests.filter(({ key }) => key.includes('-jvm-'))).toEqual([]);
});
