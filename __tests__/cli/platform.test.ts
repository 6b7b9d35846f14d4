// What the JDK, its image and its JVM decide.
import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import { defaultJdk } from '../support/jdks.js';
import { jdkFrom, testWith } from '../support/needs.js';
import { compiled, Project, under } from '../support/project.js';

const JMODS = { what: 'a JDK with jmods', isMet: () => fs.existsSync(`${defaultJdk().home}/jmods`) };
const library = (name: string) => ({
  'l/Lib.java': `package l; public class Lib { public static final int ${name} = 1; }`,
});
const USER = { 'src/User.java': 'class User { int n = l.Lib.OLD; }' };

testWith(JMODS)('an image that --system names counts by its classes', async () => {
  const project = new Project(USER);
  const link = async (name: string) => {
    project
      .remove('image')
      .write(under('m', await compiled({ ...library(name), 'module-info.java': 'module m { exports l; }' })));
    expect(await project.tool('jlink', '-p', 'm', '--add-modules', 'm', '--output', 'image')).toMatchObject({
      status: 0,
    });
    return project.update('--system', 'image');
  };
  expect([
    (await link('OLD')).status,
    (await project.update('--system', 'image')).compiled,
    (await link('NEW')).status,
  ]).toEqual([0, [], 1]);
});

for (const [least, ...args] of [
  [8, '-source', '8', '-target', '8', '-Xbootclasspath/a:lib'],
  [11, '--patch-module', 'java.logging=lib', '--add-exports', 'java.logging/l=ALL-UNNAMED'],
]) {
  testWith(jdkFrom(least, defaultJdk()))(`so do the classes of ${args.join(' ')}`, async () => {
    const project = new Project(USER);
    const statusWith = async (name: string) =>
      (await project.write(under('lib', await compiled(library(name), '-source', '8', '-target', '8'))).update(...args))
        .status;
    expect([await statusWith('OLD'), await statusWith('NEW')]).toEqual([0, 1]);
  });
}

test('code that overflows the stack of plain javac fails, and passes with a larger one', async () => {
  const chain = (calls: number) => ({
    'src/A.java': `class A { Object o = new StringBuilder()${'.append(1)'.repeat(calls)}; }`,
  });
  const project = new Project(chain(200));
  await project.updateAndCompare();
  await project.write(chain(3000)).updateAndCompare('-J-Xss64m');
  expect([(await project.update()).status > 0, (await project.cleanBuild()).status > 0]).toEqual([true, true]);
});

test('what an unknown option names counts as an input', async () => {
  const project = new Project({ 'src/A.java': 'class A {}', 'stubs/one.txt': '1' });
  await project.update('-XDstubs=stubs');
  expect((await project.update('-XDstubs=stubs')).compiled).toEqual([]);
  const { report } = await project.write({ 'stubs/one.txt': '2' }).update('-XDstubs=stubs');
  expect(report.fullCompile).toMatchObject({ kind: 'option', name: '-XDstubs' });
});
