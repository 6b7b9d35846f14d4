import { expect, test } from '@jest/globals';
import { once } from 'node:events';
import fs from 'node:fs';
import { testWith } from '../support/needs.js';
import { CLI, jdkWithJava, Project, SMALL } from '../support/project.js';
import { useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const LINUX = { what: 'Linux', isMet: () => process.platform === 'linux' };
const CODEQL = { CODEQL_EXTRACTOR_JAVA_TRAP_DIR: '/trap' };

test.each([
  [CODEQL, 'CodeQL is watching javac'],
  [{ COVERITY_OUTPUT: '/log' }, 'Coverity is watching javac'],
  [{ INFER_CWD: '/work' }, 'Infer is watching javac'],
  [{ KYTHE_OUTPUT_DIRECTORY: '/kzips' }, 'Kythe is watching javac'],
  [{ UPDATE_PACKAGE: 'off' }, 'UPDATE_PACKAGE is off'],
])('with %j, plain javac compiles every source, and the state stays as it is', async (env, cause) => {
  const project = new Project(SMALL);
  await project.update('--state-dir', 'state');
  const [state, jdk] = [project.tree('state').get('state.bin'), project.jdk];
  project.remove('src/c/Other.java').write({ 'src/d/New.java': 'package d; class New {}' });
  // This java fails the driver, so only a javac process can compile without a warning.
  Object.assign(project, { env, jdk: jdkWithJava('exit 1') });
  const { compiled, report } = await project.update('--state-dir', 'state');
  expect([compiled.length, report.notices, report.fullCompile.text]).toEqual([3, [], expect.stringContaining(cause)]);
  await project.expectClean();
  expect(project.tree('state').get('state.bin')).toEqual(state);

  Object.assign(project, { env: {}, jdk }).remove('src/d/New.java');
  expect(await project.update('--state-dir', 'state')).toMatchObject({ status: 0, compiled: [] });
  await project.expectClean();
});

for (const [program, name] of [
  ['sourceanalyzer', 'Fortify'],
  ['kwinject', 'Klocwork'],
]) {
  testWith(LINUX)(`so it does in a build that ${program} started`, async () => {
    const project = new Project({ ...SMALL, [program]: '#!/bin/sh\n"$@"\nexit' });
    fs.chmodSync(project.path(program), 0o755);
    const { stdout } = await project.run(project.path(program), process.execPath, CLI, '-d', 'out');
    expect(stdout).toContain(`${name} is watching javac`);
  });
}

testWith(LINUX)('so it does in a daemon, while such a program is installed and runs', async () => {
  const project = new Project({ ...SMALL, 'bin/kwgradle': '#!/bin/sh\necho started\nsleep 60\nexit' });
  fs.chmodSync(project.path('bin/kwgradle'), 0o755);
  project.env = { PATH: `${project.path('bin')}:${process.env.PATH}` };
  expect((await project.update()).report.fullCompile).toMatchObject({ kind: 'first-build' });
  const { child } = project.start('kwgradle', []);
  await once(child.stdout, 'data');
  const { stdout } = await project.update();
  child.kill();
  expect(stdout).toContain('Klocwork is watching javac');
});

test('the Action does the same, and saves nothing', async () => {
  await workflow.build(SMALL);
  const { compiled, log } = await workflow.build(SMALL, {}, { env: CODEQL });
  expect([compiled, log, workflow.cache.entries.length]).toEqual([3, expect.stringContaining('CodeQL'), 1]);
});

test.each(['.update-package', 'state', 'state/state.bin/in-the-way'])(
  'a file at %s costs a warning and a full compile',
  async file => {
    const project = new Project({ ...SMALL, [file]: '' });
    const { status, stderr, compiled } = await project.update(
      ...(file.startsWith('state') ? ['--state-dir', 'state'] : []),
    );
    expect([status, compiled.length, stderr]).toEqual([
      0,
      3,
      expect.stringMatching(/warning: .*state folder cannot be used/),
    ]);
    await project.expectClean();
  },
);

test('so it does in the Action', async () => {
  const { exitCode, compiled, annotations, project } = await workflow.build({ ...SMALL, '.update-package': '' });
  expect([exitCode, compiled]).toEqual([0, 3]);
  expect(annotations).toMatchObject([
    { level: 'warning', message: expect.stringContaining('state folder cannot be used') },
  ]);
  await project.expectClean([], 'build/classes');
});

test('a class whose name is outside ASCII fails in a locale that cannot write it, as with javac', async () => {
  const project = new Project({ 'src/A.java': 'class A { static class Größe {} }' });
  await project.updateAndCompare('-encoding', 'UTF-8');
  expect((await project.update('-encoding', 'UTF-8')).compiled).toEqual([]);
  project.env = { LC_ALL: 'C' };
  const [ours, clean] = [await project.update('-encoding', 'UTF-8'), await project.cleanBuild(['-encoding', 'UTF-8'])];
  expect([ours.status === 0, ours.report.fullCompile.text]).toEqual([
    clean.status === 0,
    expect.stringContaining('locale'),
  ]);
});
