import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import { testedJdks } from '../support/jdks.js';
import { jdkWithJava, Project, SMALL } from '../support/project.js';

const STATE = ['--state-dir', 'state'];
/** Enough text in all that the JVM gets the flags for long jobs. */
const LONG_COMMENT = `/* ${'x'.repeat(200_000)} */`;

function manySources(padding = '') {
  const sources = Array.from({ length: 60 }, (_, n) => [
    `src/many/C${n}.java`,
    `package many; class C${n} {}${padding}`,
  ]);
  return { ...SMALL, ...Object.fromEntries(sources) };
}

class PlainlyStarted extends Project {
  override startsQuickly = false;
}

const edit = (project: Project) => project.replace('src/a/Limits.java', 'return 1', 'return 2');

test('a damaged class-data archive is replaced', async () => {
  const project = new PlainlyStarted(manySources());
  await project.update(...STATE);
  const archives = () => project.list('state').filter(name => name.endsWith('.jsa'));
  const [archive] = archives();
  fs.truncateSync(project.path(`state/${archive}`), 100_000);
  expect((await edit(project).update(...STATE)).stderr).toBe('');
  expect(archives().map(name => fs.statSync(project.path(`state/${name}`)).size > 100_000)).toEqual([true]);
  await project.expectClean();
});

test.each(testedJdks())('on JDK $feature, the archive of a long compile starts a short one', async jdk => {
  const project = new PlainlyStarted(manySources(LONG_COMMENT), jdk);
  expect(await project.update(...STATE)).toMatchObject({ status: 0, stderr: '' });
  expect(project.list('state')).toEqual(['driver.jar', expect.stringMatching(/\.jsa$/), 'state.bin']);

  const run = await edit(project).update(...STATE, '-J-Xlog:class+load:loaded.log');
  expect(run.compiled).toEqual(['src/a/Limits.java']);
  expect(project.read('loaded.log')).toMatch(/javac\.jvm\.Gen source: shared objects file/);
  await project.expectClean();
});

test('the user’s own collector takes the place of ours', async () => {
  const project = new PlainlyStarted(manySources(LONG_COMMENT));
  expect(await project.update('-J-XX:+UseG1GC', '-J-Xlog:gc:gc.log')).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('gc.log')).toContain('Using G1');
});

test('no JVM starts without a change, and each batch gets the flags for its size', async () => {
  const project = new PlainlyStarted(manySources(LONG_COMMENT), jdkWithJava('echo "$@" >> starts; exec "$JAVA" "$@"'));
  const collectorsOfUpdate = async () => {
    expect(await project.write({ starts: '' }).update()).toMatchObject({ status: 0, stderr: '' });
    return project.read('starts').match(/\w+GC/g) ?? [];
  };
  await collectorsOfUpdate();
  expect(await collectorsOfUpdate()).toEqual([]);
  edit(project);
  expect(await collectorsOfUpdate()).toEqual(['UseSerialGC']);
  project.write(manySources(`${LONG_COMMENT} `));
  expect(await collectorsOfUpdate()).toEqual(['UseParallelGC']);
  await project.expectClean();
});

test('a long compile that fails leaves nothing half made', async () => {
  const project = new PlainlyStarted({ ...manySources(LONG_COMMENT), 'src/Broken.java': 'class Broken {' });
  expect((await project.update(...STATE)).status).toBe(1);
  expect(fs.readdirSync(project.path('state'))).toEqual(['driver.jar']);
});
