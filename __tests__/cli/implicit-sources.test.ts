import { describe, expect, test } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { testedJdks } from '../support/jdks.js';
import { compiled, Project, SMALL, temporaryFolder, under } from '../support/project.js';
import { quickStart } from '../support/quick-start.js';
import { differingFiles, readTree } from '../support/scenario-tree.js';

const [LIMITS, USER, OTHER] = Object.keys(SMALL);

/** Names only the user, and holds the verdict, the messages and the classes against a clean javac's. */
async function step(project: Project, args = ['-sourcepath', 'src'], named = [USER]) {
  const out = temporaryFolder();
  const clean = await project.tool('javac', '-d', out, ...args, ...named);
  const ours = await project.cli(...quickStart(project.jdk), '-d', 'out', ...args, ...named);
  expect(ours.status).toBe(clean.status);
  for (const line of clean.stderr.match(/^src.*/gm) ?? []) expect(ours.stderr).toContain(line);
  if (clean.status === 0) expect(differingFiles(project.tree('out'), readTree(out))).toEqual([]);
  return { status: ours.status, compiled: ours.compiled, cause: ours.report.fullCompile?.kind };
}

describe.each(testedJdks())('sources that javac $feature finds by itself', jdk => {
  async function built(files = {}, args?: string[]): Promise<Project> {
    const project = new Project({ ...SMALL, ...files }, jdk);
    expect(await step(project, args)).toMatchObject({ status: 0 });
    return project;
  }

  test('make every change a full compile, and come and go with their users', async () => {
    const project = await built();
    expect(await step(project)).toMatchObject({ compiled: [] });
    expect(await step(project.replace(LIMITS, 'return 1', 'return 2'))).toMatchObject({
      status: 0,
      cause: 'implicit-source',
    });
    await step(project.replace(LIMITS, 'MAX = 1', 'MAX = 2'));
    await step(project.replace(LIMITS, 'return 2', 'return new c.Other().hashCode()'));
    expect(project.list('out')).toContain('c/Other.class');
    await step(project.replace(OTHER, 'Inner', 'Used'));
    // Limits and Other now name each other, and nothing else names either.
    await step(project.replace(OTHER, 'class Used {}', 'a.Limits back;'));
    await step(project.replace(USER, 'a.Limits.MAX', '3'));
    expect(project.list('out')).toEqual(['b/User.class']);
  });

  test('fail a build only while something uses them', async () => {
    const project = await built();
    expect(await step(project.replace(LIMITS, 'return 1', 'return "1"'))).toMatchObject({ status: 1 });
    expect(await step(project.replace(USER, 'a.Limits.MAX', '3'))).toMatchObject({ status: 0 });
  });

  test('must hold the class of their name, and hide any second one until they are read', async () => {
    const helper = 'src/b/Helper.java';
    const user = (body: string) => ({ [USER]: `package b; class User { void f() { ${body} } }` });
    const project = await built({ [helper]: 'package b; class Helper {}', ...user('new Helper();') });
    await step(project.replace(helper, '{}', '{} class Second {}'));
    expect(await step(project.write(user('new Second(); new Helper();')))).toMatchObject({ status: 1 });
    project.write({ [helper]: 'package b; class Renamed {}', ...user('new Helper();') });
    expect(await step(project)).toMatchObject({ status: 1 });
    expect(await step(project.remove(helper))).toMatchObject({ status: 1 });
  });

  test('give way to an earlier source or a newer class, and must stay on the path', async () => {
    const args = ['-sourcepath', `first${path.delimiter}src`, '-cp', 'lib'];
    const limits = (most: number) => ({ 'a/Limits.java': SMALL[LIMITS].replace('MAX = 1', `MAX = ${most}`) });
    const project = await built({}, args);
    await step(project.write(under('first', limits(2))), args);
    await step(project.remove('first'), args);
    await step(project.write(under('lib', await compiled(limits(3), '-source', '8', '-target', '8'))), args);
    expect(project.list('out')).toEqual(['b/User.class']);
    await step(project.remove('lib'), args);
    expect(await step(project, ['-sourcepath', 'first', '-cp', 'lib'])).toMatchObject({ status: 1 });
  });

  test('can be named later, and left out again', async () => {
    const project = await built();
    await step(project, undefined, [USER, LIMITS]);
    await step(project.replace(USER, 'a.Limits.MAX', '3'), undefined, [USER, LIMITS]);
    expect(project.list('out')).toContain('a/Limits.class');
    await step(project);
    expect(project.list('out')).toEqual(['b/User.class']);
  });

  test('keep their warnings, and with -implicit:none yield nothing', async () => {
    const lint = ['-sourcepath', 'src', '-Xlint:rawtypes'];
    const project = await built(
      { [LIMITS]: SMALL[LIMITS].replace('static int one', 'java.util.List raw; int one') },
      lint,
    );
    expect(await step(project.replace(USER, 'return', 'return 1 +'), lint)).toMatchObject({ status: 0 });
    const none = [...lint, '-implicit:none'];
    await step(project, none);
    expect(await step(project.replace(LIMITS, 'MAX = 1', 'MAX = 2'), none)).toMatchObject({ cause: 'implicit-source' });
    expect(fs.existsSync(project.path('out/a/Limits.class'))).toBe(false);
  });
});
