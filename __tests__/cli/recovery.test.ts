import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import { decodeState, encodeState } from '../../src/state/format.js';
import { withEachWriteFailing } from '../support/full-disk.js';
import { BASH, SLOW_RUN, testWith } from '../support/needs.js';
import { CLI, compiled, jarOf, jdkWithJava, Project, SMALL } from '../support/project.js';

const STATE = ['--state-dir', 'state'];
const ARGS = ['-d', 'out', '-sourcepath', 'src', ...STATE];

/** Changes a constant and renames a nested class, so that a run writes, replaces and removes. */
function edit(project: Project, n: number): Project {
  return project.write({
    'src/a/Limits.java': `package a; public class Limits { public static final int MAX = ${n}; }`,
    'src/c/Other.java': `package c; public class Other { class Inner${n} {} }`,
  });
}

test.each([
  ['a deleted class', project => project.remove('out/a/Limits.class')],
  [
    'an edited class',
    project => project.write({ 'out/a/Limits.class': fs.readFileSync(project.path('out/a/Limits.class')).reverse() }),
  ],
  ['a truncated class', project => fs.truncateSync(project.path('out/a/Limits.class'), 10)],
  ['a deleted state', project => project.remove('state/state.bin')],
  [
    'an edited state',
    project =>
      project.write({
        'state/state.bin': Buffer.from(
          fs.readFileSync(project.path('state/state.bin'), 'latin1').replace('Limits', 'Limitz'),
          'latin1',
        ),
      }),
  ],
  ['a truncated state', project => fs.truncateSync(project.path('state/state.bin'), 300)],
  ['a damaged journal and lock', project => project.write({ 'state/journal.json': '[{', 'state/lock': 'x' })],
])('%s is mended by the next run', async (_, damage) => {
  const project = new Project(SMALL);
  await project.update(...STATE);
  damage(project);
  expect((await project.replace('src/b/User.java', 'MAX', 'MAX + 1').update(...STATE)).status).toBe(0);
  await project.expectClean();
});

/** Kills the process in the middle of its nth change to the disk. */
const KILL_AT_NTH_WRITE = `
  const fs = require('fs');
  let left = Number(process.env.KILL_AT);
  for (const name of ['writeFileSync', 'writevSync', 'renameSync', 'unlinkSync']) {
    const real = fs[name];
    fs[name] = (file, content, ...rest) => {
      if (String(file).includes('scratch') || --left !== 0) return real(file, content, ...rest);
      if (name === 'writeFileSync') real(file, content.slice(0, content.length >> 1), ...rest);
      process.kill(process.pid, 'SIGKILL');
    };
  }`;

testWith(SLOW_RUN)('a run killed at any of its writes leaves what the next run mends', async () => {
  const project = new Project({ ...SMALL, 'kill.cjs': KILL_AT_NTH_WRITE });
  // With -g:none, only our own records can tell that an old class is ours.
  await project.update('-g:none', ...STATE);
  let kills = 0;
  for (let status = null; status === null; kills++) {
    project.env = { KILL_AT: String(kills + 1) };
    ({ status } = await edit(project, 10 + kills).run(process.execPath, '-r', './kill.cjs', CLI, '-g:none', ...ARGS));
    expect((await edit(project, 2).update('-g:none', ...STATE)).status).toBe(0);
    expect(project.list('out')).toEqual(['a/Limits.class', 'b/User.class', 'c/Other$Inner2.class', 'c/Other.class']);
    await project.expectClean(['-g:none']);
  }
  expect(kills).toBeGreaterThan(8);
  expect(project.list('state')).toEqual(['state.bin']);
});

test('a run killed while javac works leaves nothing wrong', async () => {
  const project = new Project(SMALL, jdkWithJava('[ -e kill ] && kill -9 $PPID\nexec "$JAVA" "$@"'));
  await project.update(...STATE);
  expect(
    (
      await edit(project, 2)
        .write({ kill: '' })
        .update(...STATE)
    ).status,
  ).toBeNull();
  expect((await project.remove('kill').update(...STATE)).compiled).toHaveLength(3);
  await project.expectClean();
});

for (const [blocks, status, message] of [
  [1, 3, 'The disk is full'],
  [2, 3, 'The disk is full'],
  // The classes fit, and the state does not.
  [3, 0, 'the state folder cannot be used'],
] as const) {
  testWith(BASH)(
    `a disk that is full after ${blocks} KiB of a file leaves the old output or the right one, and the next run is right`,
    async () => {
      const big = `package c; class Big { String s = "${'x'.repeat(1500)}"; String t = "${'y'.repeat(1000)}"; }`;
      const project = new Project(SMALL);
      await project.update(...STATE);
      const before = project.tree('out');
      edit(project, 2).write({ 'src/c/Big.java': big });
      const run = await project.run(
        'bash',
        '-c',
        `trap '' XFSZ; ulimit -f ${blocks}; exec "$@"`,
        '-',
        process.execPath,
        CLI,
        ...ARGS,
      );
      expect(run).toMatchObject({ status, stderr: expect.stringContaining(message) });
      if (status === 0) await project.expectClean();
      else expect(project.tree('out')).toEqual(before);
      await project.update(...STATE);
      await project.expectClean();
    },
  );
}

test('a disk that fills up under the state at any write costs one warning', async () => {
  const project = new Project(SMALL);
  await project.update(...STATE);
  const writes = await withEachWriteFailing(project, 'state', async nth => {
    const { status, stderr } = await edit(project, nth + 1).update(...STATE);
    expect([status, stderr.match(/warning: .*ENOSPC/g)?.length ?? 0]).toEqual([0, Number(project.exists('was-full'))]);
    await project.expectClean();
  });
  expect(writes).toBeGreaterThan(3);
});

test('runs at once on one state take turns', async () => {
  const project = new Project(SMALL);
  await project.update(...STATE);
  const runs = await Promise.all([1, 2, 3].map(() => edit(project, 2)).map(() => project.update(...STATE)));
  expect(runs.map(run => run.status)).toEqual([0, 0, 0]);
  expect(runs.map(run => run.compiled.length).sort()).toEqual([0, 0, 3]);
  await project.expectClean();
});

/** Pauses after each look at the lock and each change to it, for a time of its own, as a busy machine may. */
const SLOW_LOCK = `
  const fs = require('fs');
  for (const name of ['readFileSync', 'renameSync', 'rmSync']) {
    const real = fs[name];
    fs[name] = (file, ...rest) => {
      const result = real(file, ...rest);
      if (String(file).endsWith('lock')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(process.env.PAUSE));
      return result;
    };
  }`;

test('of three runs that find a dead holder’s lock, one at a time takes over', async () => {
  const project = new Project({ ...SMALL, 'slow.cjs': SLOW_LOCK }, jdkWithJava('sleep 1\nexec "$JAVA" "$@"'));
  project.write({ 'state/lock': 'elsewhere 1 1' });
  fs.utimesSync(project.path('state/lock'), 0, 0);
  const runs = ['200', '500', '350'].map(PAUSE => {
    project.env = { PAUSE };
    return project.run(process.execPath, '-r', './slow.cjs', CLI, ...ARGS);
  });
  const compiled = (await Promise.all(runs)).map(({ stdout }) => /ompiled (\d) of/.exec(stdout)?.[1]);
  expect(compiled.sort()).toEqual(['0', '0', '3']);
});

test('a source that is edited while javac reads it is compiled again', async () => {
  const project = new Project(SMALL, jdkWithJava('[ -e swap ] && mv swap src/a/Limits.java\nexec "$JAVA" "$@"'));
  await project.write({ swap: SMALL['src/a/Limits.java'].replace('MAX = 1', 'MAX = 2') }).update();
  expect(project.exists('swap')).toBe(false);
  await project.write(SMALL).updateAndCompare();
});

test('a jar that is replaced while javac runs is noticed by the next run', async () => {
  const library = async (k: number) =>
    jarOf(await compiled({ 'Lib.java': `public class Lib { public static final int K = ${k}; }` }));
  const project = new Project(
    {
      'lib.jar': await library(1),
      'src/User.java': 'class User { int k = Lib.K; }',
      'src/Other.java': 'class Other {}',
    },
    jdkWithJava('[ -e swap ] && sleep 1 && mv swap lib.jar\nexec "$JAVA" "$@"'),
  );
  await project.update('-cp', 'lib.jar');
  await project.write({ swap: await library(2), 'src/Other.java': 'class Other { int n; }' }).update('-cp', 'lib.jar');
  expect(project.exists('swap')).toBe(false);
  await project.updateAndCompare('-cp', 'lib.jar');
});

test('where the driver cannot run, plain javac does the work and says so', async () => {
  const project = new Project(
    SMALL,
    jdkWithJava('[ -e mended ] && exec "$JAVA" "$@"\necho "no JVM today" >&2; exit 1'),
  );
  project.mayFallBack = true;
  const first = await project.updateAndCompare();
  expect(first.stderr).toContain(
    'Fell back to plain javac on every source, because the compiler driver could not run (no JVM today)',
  );
  expect((await project.update()).compiled).toEqual([]);
  expect((await edit(project, 2).updateAndCompare()).compiled).toHaveLength(3);
  const failed = await project.replace('src/b/User.java', 'MAX', 'MIN').update();
  expect(failed).toMatchObject({ status: 1, stderr: (await project.cleanBuild()).stderr });

  await project.write({ mended: '' }).replace('src/b/User.java', 'MIN', 'MAX + 1').update();
  expect((await project.replace('src/b/User.java', '+ 1', '+ 2').updateAndCompare()).compiled).toEqual([
    'src/b/User.java',
  ]);
});

test('--verify passes a right result, and names and replaces a wrong one', async () => {
  const project = new Project(SMALL);
  expect(await project.update(...STATE, '--verify')).toMatchObject({ status: 0, report: { differences: [] } });

  // As a fault of ours would: the state claims that the old class belongs to the new source.
  const stateOf = () => decodeState(fs.readFileSync(project.path('state/state.bin'))).state;
  const old = stateOf().sources.get('src/b/User.java');
  await edit(project, 2).update(...STATE);
  const state = stateOf();
  project.write({
    'state/state.bin': encodeState({ ...state, sources: new Map(state.sources).set('src/b/User.java', old) }),
  });

  const run = await project.update(...STATE, '--verify');
  expect(run).toMatchObject({
    status: 3,
    report: { status: 'different', differences: ['b/User.class had other bytes'] },
  });
  expect(run.stderr).toContain('b/User.class had other bytes');
  await project.expectClean();
  expect((await project.update(...STATE, '--verify')).status).toBe(0);
  expect((await project.replace('src/b/User.java', 'MAX', 'MIN').update(...STATE, '--verify')).status).toBe(1);
});
