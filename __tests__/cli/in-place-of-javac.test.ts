import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { artifact } from '../../scripts/machine/central.js';
import { CLI, Project, SMALL } from '../support/project.js';

const ALL = Object.keys(SMALL);

test('takes files and argument files', async () => {
  const project = new Project({ ...SMALL, 'more.txt': '# comment\r\n"src/b/User.java"\r\n--release=11\r\n' });
  const args = ['-d', 'out', 'src/a/Limits.java', '@more.txt', project.path('src/c/Other.java')];
  await project.cli(...args);
  const run = await project.replace('src/a/Limits.java', 'MAX = 1', 'MAX = 2').cli(...args);
  expect(run.compiled).toEqual(['src/a/Limits.java', 'src/b/User.java']);
  await project.expectClean(['--release', '11']);
});

test('with every file named, a -sourcepath does not bring back the unedited sources', async () => {
  const project = new Project(SMALL);
  await project.update(...ALL);
  fs.utimesSync(project.path('src/a/Limits.java'), new Date(), new Date());
  const run = await project.replace('src/b/User.java', 'int f', 'int g').update(...ALL);
  expect(run.compiled).toEqual(['src/b/User.java']);
});

test('with the output folder on the class path, the class of a deleted source satisfies nothing', async () => {
  const project = new Project(SMALL);
  await project.update('-cp', 'out');
  const run = await project.remove('src/a/Limits.java').update('-cp', 'out');
  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining('src/b/User.java:1: error') });
});

test('calls that each name one file, and share the output folder, keep one another’s classes', async () => {
  const project = new Project(SMALL);
  for (const file of ALL) await project.cli('-d', 'out', '-cp', 'out', file);
  await project.expectClean();
  const run = await project
    .replace('src/a/Limits.java', 'MAX = 1', 'MAX = 2')
    .cli('-d', 'out', '-cp', 'out', 'src/a/Limits.java');
  expect(run.compiled).toEqual(['src/a/Limits.java', 'src/b/User.java']);
  await project.expectClean();

  const others = project.stamps('out/a');
  const last = await project.cli('-d', 'out', '-cp', 'out', '-g:none', 'src/b/User.java');
  expect(last).toMatchObject({ status: 0, compiled: ['src/b/User.java'] });
  expect(project.stamps('out/a')).toEqual(others);
});

test('classes beside their sources', async () => {
  const project = new Project({
    'a/A.java': 'package a; public class A { class In {} }',
    'B.java': 'class B { a.A a; }',
  });
  await project.cli('-d', '.');
  expect((await project.replace('a/A.java', 'class In {}', '').cli('-d', '.')).compiled).toEqual(['a/A.java']);
  expect(project.list('a')).toEqual(['A.class', 'A.java']);
  expect((await project.remove('a/A.java').cli('-d', '.')).status).toBe(1);
});

test('an option of unknown effect means a full compile on any change, and none without', async () => {
  const project = new Project(SMALL);
  await project.update('-XDsomething');
  expect((await project.update('-XDsomething')).compiled).toEqual([]);
  const run = await project.replace('src/c/Other.java', 'Inner', 'Nested').updateAndCompare('-XDsomething');
  expect(run.compiled).toHaveLength(3);
  expect(run.stdout).toContain('the effect of -XDsomething on a partial compile is not known');
});

test('JDK_JAVAC_OPTIONS counts as it does for javac', async () => {
  const project = new Project(SMALL);
  await project.update();
  project.env = { JDK_JAVAC_OPTIONS: '-g:none' };
  expect((await project.updateAndCompare()).report.fullCompile).toMatchObject({ kind: 'options', added: ['-g:none'] });
});

test('headers follow the constants of a superclass', async () => {
  const project = new Project({
    ...SMALL,
    'src/n/Base.java': 'package n; class Base { private static final int SIZE = 1; }',
    'src/n/Glue.java': 'package n; class Glue extends Base { native void call(); }',
  });
  await project.update('-h', 'include');
  const run = await project.replace('src/n/Base.java', 'SIZE = 1', 'SIZE = 2').update('-h', 'include');
  expect(run.compiled).toEqual(['src/n/Base.java', 'src/n/Glue.java']);
  await project.expectClean(['-h', 'clean-include']);
  expect(project.tree('include')).toEqual(project.tree('clean-include'));
  await project.remove('src/n/Glue.java').update('-h', 'include');
  expect(project.list('include')).toEqual([]);
});

test('a second make redoes nothing downstream, nor does one after an edit that leaves the bytes alone', async () => {
  const makefile = [
    'app.txt: app.jar\n\techo packaged >> app.txt',
    `app.jar: FORCE\n\t'${process.execPath}' '${CLI}' -d out -sourcepath src --jar app.jar`,
    'user.txt: out/b/User.class\n\techo copied >> user.txt',
    'out/b/User.class: app.jar ;',
    'FORCE:\n',
  ].join('\n');
  const project = new Project({ ...SMALL, Makefile: makefile });
  const make = async () => {
    expect(await project.run('make', 'app.txt', 'user.txt')).toMatchObject({ status: 0 });
    return [project.read('app.txt'), project.read('user.txt')].map(text => text.trim().split('\n').length);
  };
  expect(await make()).toEqual([1, 1]);
  expect(await make()).toEqual([1, 1]);
  project.replace('src/a/Limits.java', 'MAX = 1', 'MAX = /* one */ 1');
  expect(await make()).toEqual([1, 1]);
  project.replace('src/c/Other.java', 'Inner', 'Nested');
  expect(await make()).toEqual([2, 1]);
  project.replace('src/a/Limits.java', '*/ 1', '*/ 2');
  expect(await make()).toEqual([3, 2]);
});

test('is the executable of Ant’s javac task', async () => {
  const task = `<javac srcdir="src" destdir="out" fork="true" executable="${CLI}" includeantruntime="false" debug="true"/>`;
  const project = new Project({
    ...SMALL,
    'build.xml': `<project default="c"><target name="c"><mkdir dir="out"/>${task}</target></project>`,
  });
  const ant = ['ant', 'ant-launcher'].map(name => artifact(`org.apache.ant:${name}:1.10.15`)).join(path.delimiter);
  const build = () => project.run(path.join(project.jdk.home, 'bin/java'), '-cp', ant, 'org.apache.tools.ant.Main');
  expect((await build()).stdout).toContain('Compiled 3 of 3');
  project.remove('out');
  expect((await build()).stdout).toContain('Up to date');

  // Ant names only the newer file, and would leave its user with the old constant.
  project.replace('src/a/Limits.java', 'MAX = 1', 'MAX = 2');
  fs.utimesSync(project.path('src/a/Limits.java'), new Date(), new Date(Date.now() + 5000));
  expect((await build()).stdout).toContain('Compiled 2 of 3');
  await project.expectClean(['-g']);
});
