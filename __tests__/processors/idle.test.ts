// Processors that are on the path, and that javac never calls.
import { describe, expect, test } from '@jest/globals';
import { testedJdks } from '../support/jdks.js';
import { compiled, Project, SMALL, under } from '../support/project.js';
import { tool, TOOL_PATHS } from '../support/tool.js';

const [LIMITS, , OTHER] = Object.keys(SMALL);
const FILES = { ...SMALL, 'src/a/Old.java': 'package a; @SuppressWarnings("all") class Old {}' };
const WITHOUT_THEM = { processorsCause: null, read: 0, fullCompile: null };

describe.each(testedJdks())('on JDK $feature', jdk => {
  async function built(files = {}, more = {}, args = TOOL_PATHS): Promise<Project> {
    const project = new Project({ ...FILES, ...(await tool('save(e);', more)), ...files }, jdk);
    await project.updateAndCompare(...args);
    return project;
  }

  test('they are not offered the sources again until one has a new annotation', async () => {
    const project = await built();
    project.replace(LIMITS, 'static int one', '@SuppressWarnings("all") public static long uno');
    project.write({ 'src/a/New.java': 'package a; class New {}' }).remove('src/a/Old.java');
    expect((await project.updateAndCompare(...TOOL_PATHS)).report).toMatchObject(WITHOUT_THEM);
    const { report } = await project
      .replace(OTHER, 'class Inner', '@p.Mark class Inner')
      .updateAndCompare(...TOOL_PATHS);
    expect([report.processorsCause, project.read('out/seen.txt')]).toEqual([
      expect.stringContaining(OTHER),
      'c.Other.Inner\n',
    ]);
  });

  test.each([
    ['on a package', { 'src/a/package-info.java': '@p.Mark package a;' }, []],
    ['in an unedited file, where a namesake is gone', {}, ['src/k/Mark.java']],
  ])('they are called for an annotation %s', async (_, files, gone) => {
    const project = await built({
      'src/k/Mark.java': 'package k; @interface Mark {}',
      'src/k/K.java': 'package k; import p.*; @Mark class K {}',
    });
    await project
      .write(files)
      .remove(...gone)
      .updateAndCompare(...TOOL_PATHS);
    expect(project.exists('out/seen.txt')).toBe(true);
  });

  test('one that looks at a class when it is set up runs when that changes', async () => {
    const members = `public synchronized void init(ProcessingEnvironment env) { super.init(env);
      env.getMessager().printMessage(Diagnostic.Kind.WARNING, "" + env.getElementUtils().getTypeElement("c.Other").getModifiers()); }`;
    const project = await built({}, { members });
    expect((await project.replace(OTHER, 'public', 'final').updateAndCompare(...TOOL_PATHS)).stderr).toContain(
      '[final]',
    );
  });

  test('a warning about a signature comes and goes with a library', async () => {
    const args = [...TOOL_PATHS, '-Xlint:deprecation'];
    const library = async (annotation: string) =>
      under(
        'proc',
        await compiled(
          { 'l/Lib.java': `package l; ${annotation} public class Lib {}` },
          '-source',
          '8',
          '-target',
          '8',
        ),
      );
    const project = await built(
      { ...(await library('')), 'src/a/Uses.java': 'package a; class Uses { l.Lib lib; }' },
      {},
      args,
    );
    expect((await project.write(await library('@Deprecated')).updateAndCompare(...args)).stderr).toContain(
      '[deprecation]',
    );
    expect((await project.write(await library('')).updateAndCompare(...args)).stderr).not.toContain('[deprecation]');
  });
});
