import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../../src/base/digest.js';
import { decodeState, encodeState } from '../../src/state/format.js';
import { archiveOf } from '../support/archives.js';
import { BSDTAR, BUSYBOX, GNU_TAR, testWith, ZSTD } from '../support/needs.js';
import { AS_A_MAC, linkedTemporaryFolders } from '../support/mac.js';
import { onPath } from '../../scripts/machine/programs.js';
import { Project, SMALL, temporaryFolder } from '../support/project.js';
import { type Build, cacheLines, edited, useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const EDIT = edited(SMALL, 'src/a/Limits.java', 'MAX = 1', 'MAX = 2');

async function expectUnharmed(build: Build): Promise<void> {
  expect(build).toMatchObject({ exitCode: 0, annotations: [] });
  expect(cacheLines(build)).toHaveLength(2);
  await build.project.expectClean([], 'build/classes');
}

test.each([
  ['rate-limited', 'limiting requests (HTTP 429)'],
  ['server-error', 'internal error (HTTP 5xx); gave up after 4.00 s'],
  ['silent', 'did not finish answering; gave up after 4.00 s'],
  ['truncated', "the entry's archive is damaged"],
  ['connection-lost', 'the download was cut off'],
] as const)('restoring from a service that is %s', async (fault, line) => {
  await workflow.build(SMALL);
  workflow.cache.faults = { restore: fault };
  const build = await workflow.build(EDIT, { 'cache-timeout': '6' });
  expect(cacheLines(build)[0]).toMatch(/^Cache not restored: /);
  expect(cacheLines(build)[0]).toContain(line);
  await expectUnharmed(build);
});

test.each([
  ['rate-limited', 'limiting requests (HTTP 429)'],
  ['server-error', 'internal error (HTTP 5xx); gave up'],
  ['silent', 'did not finish answering; gave up'],
  ['read-only', 'may only read the cache'],
  ['lost-race', 'another job is saving the same entry'],
] as const)('saving to a service that is %s', async (fault, line) => {
  workflow.cache.faults = { save: fault };
  const build = await workflow.build(SMALL, { 'cache-timeout': '6' });
  expect(cacheLines(build)[1]).toMatch(/^Cache not saved: /);
  expect(cacheLines(build)[1]).toContain(line);
  await expectUnharmed(build);
});

test('restore and save share one deadline', async () => {
  workflow.cache.faults = { restore: 'silent', save: 'silent' };
  const build = await workflow.build(SMALL, { 'cache-timeout': '3' });
  const waits = cacheLines(build).map(line => Number(/gave up after ([\d.]+) s/.exec(line)[1]));
  expect(waits[0] + waits[1]).toBeLessThanOrEqual(3);
});

test.each([
  [{ 'cache-read-only': 'True' }, {}, 'cache-read-only is set'],
  [{}, { ACTIONS_CACHE_MODE: 'read' }, "the job's cache-mode is read"],
])('%j %j restores and does not save', async (inputs, env, line) => {
  await workflow.build(SMALL);
  const build = await workflow.build(EDIT, inputs, { env });
  expect(build.compiled).toBe(2);
  expect(cacheLines(build)[1]).toBe(`Cache not saved: ${line}`);
  expect(workflow.cache.entries).toHaveLength(1);
});

test.each([
  ['cut in half', bytes => bytes.subarray(0, bytes.length >> 1)],
  ['holding a damaged state', bytes => archiveOf({ 'update-package-entry/state.bin': 'UPKG and no more' }, bytes)],
  ['holding something else', bytes => archiveOf({ readme: '' }, bytes)],
])('an entry %s is superseded by the next save', async (_, damage) => {
  await workflow.build(SMALL);
  const [entry] = workflow.cache.entries;
  entry.bytes = damage(entry.bytes);
  const repair = await workflow.build(SMALL);
  expect(repair.outputs).toMatchObject({ 'compiled-count': '3', 'cache-hit': 'false' });
  await expectUnharmed(repair);
  const next = await workflow.build(SMALL);
  expect(next.outputs).toMatchObject({
    'compiled-count': '0',
    'cache-hit': 'true',
    'cache-matched-key': repair.outputs['cache-key'],
  });
});

/** A PATH as in an Alpine container: BusyBox's tools, with or without zstd. */
function busyBoxPath(hasZstd: boolean): string {
  const folder = temporaryFolder();
  for (const name of ['tar', 'gzip', 'sh']) fs.symlinkSync(onPath('busybox'), `${folder}/${name}`);
  for (const name of hasZstd ? ['zstd', 'zstdmt', 'unzstd'] : []) fs.symlinkSync(onPath('zstd'), `${folder}/${name}`);
  return folder;
}

/** A Mac has bsdtar, and its temporary folder lies behind a link. */
function likeAMac(): Record<string, string> {
  const folder = temporaryFolder();
  fs.symlinkSync(onPath('bsdtar'), `${folder}/tar`);
  return { ...AS_A_MAC, ...linkedTemporaryFolders(), PATH: folder };
}

for (const [tools, needs, envOf] of [
  ['GNU tar', [GNU_TAR], () => ({})],
  ['BusyBox', [BUSYBOX], () => ({ PATH: busyBoxPath(false) })],
  ['BusyBox and zstd', [BUSYBOX, ZSTD], () => ({ PATH: busyBoxPath(true) })],
  ['bsdtar as on a Mac', [BSDTAR], likeAMac],
] as const) {
  testWith(...needs)(
    `with ${tools}, entries are saved and restored, and none can put a file outside its folder`,
    async () => {
      const options = { env: envOf() };
      await workflow.build(SMALL, {}, options);
      expect((await workflow.build(SMALL, {}, options)).outputs['cache-hit']).toBe('true');
      const [entry] = workflow.cache.entries;
      const [intact, outside] = [entry.bytes, new Project()];
      // The second name climbs to the root first, so it leads to the same file from wherever it is unpacked.
      const names = [outside.path('planted'), '../'.repeat(12) + outside.path('planted').slice(1)];
      entry.bytes = archiveOf(Object.fromEntries(['src/a/Limits.java', ...names].map(name => [name, 'x'])), intact);
      const build = await workflow.build(SMALL, {}, options);
      expect([...build.project.list('.'), ...outside.list('.')].filter(file => file.includes('planted'))).toEqual([]);
      await expectUnharmed(build);
      workflow.cache.entries.at(-1).bytes = intact.subarray(0, intact.length >> 1);
      expect(cacheLines(await workflow.build(SMALL, {}, options))[0]).toContain("the entry's archive is damaged");
    },
  );
}

test('a state that wrongly passes is superseded in the cache too', async () => {
  const broken = edited(SMALL, 'src/b/User.java', 'MAX', 'MIN');
  const { project, outputs } = await workflow.build(SMALL, {}, { cache: undefined });
  // As a fault of ours would: the state claims that the old class belongs to the broken source.
  const file = path.join(path.dirname(outputs.report), 'state.bin');
  const { state } = decodeState(fs.readFileSync(file));
  Object.assign(state.sources.get('src/b/User.java'), { digest: digest(broken['src/b/User.java']) });
  fs.writeFileSync(file, encodeState(state));
  expect((await workflow.build(project.write(broken))).exitCode).toBe(0);
  expect((await workflow.build(broken, { verify: 'true' })).exitCode).toBe(1);
  expect((await workflow.build(broken)).exitCode).toBe(1);
});
