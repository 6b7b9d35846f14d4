import { expect, test } from '@jest/globals';
import { artifact } from '../../scripts/machine/central.js';
import { LOMBOK } from '../support/libraries.js';
import { describeWith, SLOW_RUN } from '../support/needs.js';
import { paths } from '../support/processor-suite.js';
import { compiled, Project, under } from '../support/project.js';
import { tool, WITH_JAVAC_API } from '../support/tool.js';

const ARGS = paths(['proc', 'lib'], ['proc']);
const LIB = 'package l; public class Lib { public static final int N = 1; public static void old() {} }';
const NOTE = 'package l; public @interface Note { int value() default 1; }';
const changed = (name: string) => `the class l.${name}, which they could see, changed`;
const withMember = (member: string) => LIB.replace('{', `{ ${member}`);

async function library(lib: string, note = NOTE) {
  return under('lib', await compiled({ 'l/Lib.java': lib, 'l/Note.java': note }, ...WITH_JAVAC_API));
}

async function built(code: string, files = {}, args = ARGS) {
  const names = `javax.lang.model.util.Elements elements = env.getElementUtils();
    TypeElement lib = elements.getTypeElement("l.Lib"), heir = elements.getTypeElement("z.Heir");`;
  const project = new Project({
    'src/m/One.java': 'package m; import static l.Lib.old; @p.Mark public class One { void f() { old(); } }',
    'src/z/Heir.java': 'package z; @l.Note(l.Lib.N) class Heir extends l.Lib {}',
    ...(await library(LIB)),
    ...(await tool(names + code)),
    ...files,
  });
  expect(await project.update(...args)).toMatchObject({ status: 0 });
  return project;
}

test('a library’s methods change without the processors that did not ask for them, and the rest of it does not', async () => {
  const project = await built(`save(e.getEnclosedElements()); save(lib.getModifiers() + " " + lib.getInterfaces());
    save(lib.getAnnotationMirrors()); save(heir.getAnnotationMirrors());`);
  let lib = LIB;
  for (const [from, to, cause] of [
    ['{', '{ public Lib() {} public Lib(int n) {} public void more() {}', null],
    ['void old', 'void old(int... all) {} static void older', null],
    ['public class', 'public abstract class', changed('Lib')],
    ['public abstract', '@Note public abstract', changed('Lib')],
    ['N = 1', 'N = 2', changed('Lib')],
    ['public void more', '@Note public void more', changed('Lib')],
  ] as const) {
    lib = lib.replace(from, to);
    const { report } = await project.write(await library(lib)).updateAndCompare(...ARGS);
    expect({ to, ...report }).toMatchObject({ to, processorsCause: cause, fullCompile: null });
  }
});

describeWith(SLOW_RUN)('a library’s members', () => {
  test.each([
    'save(lib.getEnclosedElements());',
    'save(elements.getAllMembers(heir).size());',
    `new javax.lang.model.util.ElementScanner8<Void, Void>() {
    public Void visitExecutable(ExecutableElement method, Void none) { save(method); return null; } }.scan(lib);`,
  ])('a processor runs for a new method after %s', async code => {
    const project = await built(code);
    const before = project.read('out/seen.txt');
    const { report } = await project
      .write(await library(withMember('public void more() {}')))
      .updateAndCompare(...ARGS);
    expect(report.processorsCause).toBe(changed('Lib'));
    expect(project.read('out/seen.txt')).not.toEqual(before);
  });

  test('a processor runs for a new default of an annotation', async () => {
    const project = await built('save(elements.getElementValuesWithDefaults(heir.getAnnotationMirrors().get(0)));', {
      'src/z/Heir.java': 'package z; @l.Note class Heir {}',
    });
    const { report } = await project.write(await library(LIB, NOTE.replace('1', '2'))).updateAndCompare(...ARGS);
    expect(report.processorsCause).toBe(changed('Note'));
  });

  test('a processor runs when Lombok delegates to the library', async () => {
    const args = paths(['proc', 'lib', artifact(LOMBOK)], [artifact(LOMBOK), 'proc']);
    const heir = { 'src/z/Heir.java': 'package z; class Heir { @lombok.experimental.Delegate l.Lib lib; }' };
    const atEnd = 'save(env.getElementUtils().getTypeElement("z.Heir").getEnclosedElements());';
    const project = await built('', { ...heir, ...(await tool('', { atEnd })) }, args);
    await project.write(await library(withMember('public void more() {}'))).updateAndCompare(...args);
    expect(project.read('out/seen.txt')).toContain('more()');
  });

  test.each([
    ['is gone', LIB.replace('old', 'other')],
    ['has new parameters', LIB.replace('old()', 'old(int n)')],
  ])('an imported method that %s gets the messages of a clean build', async (_, lib) => {
    const project = (await built('twin(e, "");')).write(await library(lib));
    const [run, clean] = [await project.update(...ARGS), await project.cleanBuild(ARGS)];
    expect(run).toMatchObject({ status: 1, stderr: clean.stderr });
  });
});
