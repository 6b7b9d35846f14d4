import { describe, expect, test } from '@jest/globals';
import { artifact } from '../../scripts/machine/central.js';
import { defaultJdk, testedJdks } from '../support/jdks.js';
import { LOMBOK } from '../support/libraries.js';
import { describeWith, SLOW_RUN } from '../support/needs.js';
import { compiled, Project, under } from '../support/project.js';
import { MARKED, tool, TOOL_PATHS, WITH_JAVAC_API } from '../support/tool.js';
import { paths } from '../support/processor-suite.js';

const IDLE = 'src/z/Idle.java';
const CAUSE = `a declaration in ${IDLE} changed`;
const NAMES = `javax.lang.model.util.Elements elements = env.getElementUtils();
  TypeElement idle = elements.getTypeElement("z.Idle"), heir = elements.getTypeElement("z.Heir");`;
const FILES = {
  ...MARKED,
  [IDLE]: 'package z; public class Idle { @Tag int idle() { return 0; } }',
  'src/z/Heir.java': 'package z; class Heir extends Idle {}',
  'src/z/Tag.java': `package z; import java.lang.annotation.*;
    @Repeatable(Tags.class) @interface Tag { int value() default 0; } @interface Tags { Tag[] value(); }`,
};

async function built(code: string, files = {}, args = TOOL_PATHS, jdk?) {
  const project = new Project({ ...FILES, ...(await tool(NAMES + code)), ...files }, jdk);
  expect(await project.update(...args)).toMatchObject({ status: 0 });
  return project;
}

const add = (project: Project, member: string) => project.replace(IDLE, '{', `{ ${member}`);

describeWith(SLOW_RUN)('members', () => {
  describe.each(testedJdks())('on JDK $feature', jdk => {
    test('members that no processor asked about change without them, and other declarations do not', async () => {
      const code = `save(e.getEnclosedElements()); save(Trees.instance(env).getTree(e)); twin(e, "");
      for (Element root : round.getRootElements()) save(root + " " + root.getAnnotationMirrors() + elements.getDocComment(root));
      save(round.getElementsAnnotatedWith(elements.getTypeElement("z.Tags")));`;
      const caller = { 'src/z/Caller.java': 'package z; class Caller { long n = new Idle().idle(); }' };
      const project = await built(code, caller, TOOL_PATHS, jdk);
      const steps: [string | null, () => unknown][] = [
        [null, () => add(project, '/** New. */ @Tag(1) public Idle() {} void more(@Tag String text) {}')],
        [null, () => project.replace(IDLE, 'int idle', 'long idle')],
        [null, () => add(project, '@Tag int field; private static final int N = 1;')],
        [CAUSE, () => add(project, 'class Inner {}')],
        [CAUSE, () => add(project, '@Deprecated void old() {}')],
        [null, () => project.replace(IDLE, 'old()', 'older()')],
        // Only javac's result shows these.
        [CAUSE, () => add(project, 'void take(m.OneTwin twin) {}')],
        [CAUSE, () => project.replace(IDLE, 'm.OneTwin', 'Object')],
        [CAUSE, () => add(project, '@Tag void first() {}')],
        [CAUSE, () => add(project, '@Tag @Tag void twice() {}')],
        [CAUSE, () => project.replace(IDLE, 'twice', 'again')],
      ];
      for (const [step, [cause, change]] of steps.entries()) {
        change();
        const { report } = await project.updateAndCompare(...TOOL_PATHS);
        expect({ step, ...report }).toMatchObject({ step, processorsCause: cause, fullCompile: null });
        expect(report.processors).toHaveLength(cause ? 1 : 0);
      }
    });

    test('a package that only a new signature names is there for a processor just when it is for javac', async () => {
      const library = under(
        'proc',
        await compiled({ 'l/sub/Lib.java': 'package l.sub; public class Lib {}' }, ...WITH_JAVAC_API),
      );
      const project = await built('save(elements.getPackageElement("l"));', library, TOOL_PATHS, jdk);
      const { report } = await add(project, 'void take(l.sub.Lib lib) {}').updateAndCompare(...TOOL_PATHS);
      expect(report.processorsCause).toBe(jdk.feature === 8 ? CAUSE : null);
    });
  });

  test.each([
    'save(idle.getEnclosedElements());',
    'save(elements.getAllMembers(heir).size());',
    'save(Collections.singleton(idle).stream().map(TypeElement::getEnclosedElements).findAny().get());',
    'java.util.function.Supplier<Object> later = idle::getEnclosedElements; save(later.get());',
    'save(Element.class.getMethod("getEnclosedElements").invoke(idle));',
    'StringWriter out = new StringWriter(); elements.printElements(out, e, idle); save(out);',
    'save(round.getElementsAnnotatedWith(elements.getTypeElement("z.Tag")));',
    defaultJdk().feature > 8
      ? 'save(round.getElementsAnnotatedWithAny(Collections.singleton(Deprecated.class)));'
      : 'save(round.getElementsAnnotatedWith(Deprecated.class));',
    `new javax.lang.model.util.ElementScanner8<Void, Void>() {
    public Void visitExecutable(ExecutableElement method, Void none) { save(method); return null; } }.scan(idle);`,
    `try { save(java.lang.invoke.MethodHandles.lookup().unreflect(Element.class.getMethod("getEnclosedElements")).invoke(idle)); }
    catch (Throwable never) {}`,
    `Trees trees = Trees.instance(env);
    for (Scope scope = trees.getScope(trees.getPath(e)); scope != null; scope = scope.getEnclosingScope())
      for (Element found : scope.getLocalElements()) if (found.getEnclosingElement() == idle) save(found);`,
  ])('a processor runs for a new method after %s', async code => {
    const project = await built(code, {
      [IDLE]: 'package z; public class Idle { @Tag @Deprecated public static void idle() {} }',
      'src/m/One.java': 'package m; import static z.Idle.*; @p.Mark public class One {}',
    });
    const before = project.read('out/seen.txt');
    const { report } = await add(project, '@Tag @Deprecated public static void more() {}').updateAndCompare(
      ...TOOL_PATHS,
    );
    expect(report.processorsCause).toBe(CAUSE);
    expect(project.read('out/seen.txt')).not.toEqual(before);
  });

  test('a field runs the processors if it changes a constant or an annotation that they read', async () => {
    const code = `save(heir.getAnnotationMirrors()); save(idle.getAnnotationMirrors());
    for (Element field : e.getEnclosedElements()) if (field instanceof VariableElement) save(((VariableElement) field).getConstantValue());`;
    const project = await built(code, {
      [IDLE]: `package z; public class Idle extends Base { public static final int A = 1, B = A + 1; static final int C = 3; }`,
      'src/z/Base.java': 'package z; public class Base { public static final int D = 4, E = 5; }',
      'src/z/Heir.java': 'package z; @Tag(Idle.C) class Heir {}',
      'src/m/One.java':
        'package m; @p.Mark class One { final int b = z.Idle.B, d = z.Idle.D, e = z.Idle.E; void f() {} }',
    });
    for (const change of [
      () => project.replace(IDLE, 'A = 1', 'A = 2'),
      () => project.replace(IDLE, 'C = 3', 'C = 4'),
      () => add(project, 'public static int D;'),
      () => add(project, 'public static int E;').replace('src/m/One.java', 'f() {', 'f() { f();'),
    ]) {
      const before = project.read('out/seen.txt');
      change();
      expect((await project.updateAndCompare(...TOOL_PATHS)).report.processorsCause).toBe(CAUSE);
      expect(project.read('out/seen.txt')).not.toEqual(before);
    }
  });

  test('a library’s constant reaches the processors through a field that came to use it unseen', async () => {
    const library = async (value: number) =>
      under(
        'lib',
        await compiled(
          { 'l/Lib.java': `package l; public class Lib { public static final int N = ${value}; }` },
          ...WITH_JAVAC_API,
        ),
      );
    const args = paths(['proc', 'lib'], ['proc']);
    const files = {
      ...(await library(1)),
      [IDLE]: 'package z; public class Idle { static final int N = 1; }',
      'src/z/Heir.java': 'package z; @Tag(Idle.N) class Heir {}',
    };
    const project = await built('save(heir.getAnnotationMirrors());', files, args);
    expect((await project.replace(IDLE, '1', 'l.Lib.N').updateAndCompare(...args)).report.processors).toEqual([]);
    expect((await project.write(await library(2)).updateAndCompare(...args)).report.processorsCause).toBe(CAUSE);
  });

  test.each([
    ['static final int N = m.OneTwin.N;', ''],
    ['static final int N = M;', 'import static m.OneTwin.*;'],
  ])(
    'a method that javac cannot read before a class is generated fails as for javac: %s',
    async (constant, imports) => {
      const project = await built('twin(e, "public static final int N = 1, M = 2;");', {
        [IDLE]: `package z; public class Idle { @Tag(N) void f() {} static final int N = 1; class In extends Late { void g() {} } }`,
        'src/z/Late.java': `package z; ${imports} class Late { ${constant} }`,
      });
      project.replace(IDLE, 'void g', '@Tag(N) void g');
      const [run, clean] = [await project.update(...TOOL_PATHS), await project.cleanBuild(TOOL_PATHS)];
      expect(run.report.processorsCause).toBe(CAUSE);
      expect(run.status).toBe(clean.status);
    },
  );

  test('a warning about a new signature comes as often as from javac', async () => {
    const args = [...TOOL_PATHS, '-Xlint:deprecation'];
    const project = await built('twin(e, "");', { 'src/z/Old.java': 'package z; @Deprecated class Old {}' }, args);
    const run = await add(project, 'void take(Old old) {}').updateAndCompare(...args);
    expect(run.stderr).toContain('[deprecation]');
    expect(run.stderr).toBe((await project.cleanBuild(args)).stderr);
  });

  test('a broken method gets the messages of a clean build', async () => {
    const project = await built('save(e);');
    for (const member of ['Missing more() { return null; }', 'int idle() { return 1; }']) {
      add(project.write({ [IDLE]: FILES[IDLE] }), member);
      const [run, clean] = [await project.update(...TOOL_PATHS), await project.cleanBuild(TOOL_PATHS)];
      expect(run).toMatchObject({ status: 1, stderr: clean.stderr });
    }
  });

  test.each([
    [
      'a class',
      'save(elements.getTypeElement("z.Idle.LongBuilder"));',
      { [IDLE]: 'package z; public class Idle { @lombok.Builder static Idle of(int n) { return null; } }' },
      ['{', '{ @lombok.Builder(builderMethodName = "other") static Long size(int n) { return null; }'],
    ],
    [
      'a generic class',
      'save(elements.getTypeElement("z.Idle.IdleBuilder"));',
      { [IDLE]: 'package z; public class Idle { @lombok.Builder static Idle of(int n) { return null; } }' },
      ['Idle of(int', '<T> Idle of(T'],
    ],
    [
      'a delegate',
      'save(elements.getTypeElement("z.Host").getEnclosedElements());',
      { 'src/z/Host.java': 'package z; class Host { @lombok.experimental.Delegate Idle idle; }' },
      ['{', '{ public void more() {}'],
    ],
  ])('a processor runs when Lombok makes %s of a method', async (_, code, files, [from, to]) => {
    const args = paths(['proc', artifact(LOMBOK)], [artifact(LOMBOK), 'proc']);
    const { report } = await (await built(code, files, args)).replace(IDLE, from, to).updateAndCompare(...args);
    expect(report.processorsCause).not.toBeNull();
  });
});
