import { describe, expect, test } from '@jest/globals';
import { LOMBOK } from '../../bench/works/lombok.js';
import { artifact } from '../support/central.js';
import { defaultJdk, testedJdks } from '../support/jdks.js';
import { Project } from '../support/project.js';
import { MARKED, tool, TOOL_PATHS } from '../support/tool.js';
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

const add = (project: Project, member: string) => project.replace(IDLE, 'class Idle {', `class Idle { ${member}`);

describe.each(testedJdks())('on JDK $feature', jdk => {
  test('methods that no processor asked about change without them, and other declarations do not', async () => {
    const code = `save(e.getEnclosedElements()); save(Trees.instance(env).getTree(e)); twin(e, "");
      for (Element root : round.getRootElements()) save(root + " " + root.getAnnotationMirrors() + elements.getDocComment(root));
      save(round.getElementsAnnotatedWith(elements.getTypeElement("z.Tags")));`;
    const caller = { 'src/z/Caller.java': 'package z; class Caller { long n = new Idle().idle(); }' };
    const project = await built(code, caller, TOOL_PATHS, jdk);
    const steps: [string | null, () => unknown][] = [
      [null, () => add(project, '/** New. */ @Tag(1) public Idle() {} void more(@Tag String text) {}')],
      [null, () => project.replace(IDLE, 'int idle', 'long idle')],
      [CAUSE, () => add(project, 'int field;')],
      [CAUSE, () => add(project, '@Deprecated void old() {}')],
      [null, () => project.replace(IDLE, 'old()', 'older()')],
      // Only javac's result shows these.
      [CAUSE, () => add(project, 'void take(m.OneTwin twin) {}')],
      [CAUSE, () => project.replace(IDLE, 'm.OneTwin', 'Object')],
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
    '@lombok.Builder(builderMethodName = "other") static Long size(int n) { return null; }',
  ],
  [
    'a delegate',
    'save(elements.getTypeElement("z.Host").getEnclosedElements());',
    { 'src/z/Host.java': 'package z; class Host { @lombok.experimental.Delegate Idle idle; }' },
    'public void more() {}',
  ],
])('a processor runs when Lombok makes %s of a new method', async (_, code, files, member) => {
  const args = paths(['proc', artifact(LOMBOK)], [artifact(LOMBOK), 'proc']);
  const { report } = await add(await built(code, files, args), member).updateAndCompare(...args);
  expect(report.processorsCause).not.toBeNull();
});
