import { describe, expect, test } from '@jest/globals';
import path from 'node:path';
import { withDependencies } from '../support/central.js';
import { testedJdks } from '../support/jdks.js';
import { compiled, Project, SMALL, under } from '../support/project.js';
import { edited, useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const MARKED = {
  ...SMALL,
  'src/m/One.java': 'package m; @p.Mark class One {}',
  'src/m/Two.java': 'package m; @p.Mark class Two {}',
};
const PATHS = ['-cp', 'proc', '-processorpath', 'proc'];

/** Writes an empty twin of each marked class. */
async function processor(declaration: string, { origins = ', e', first = '', options = '' } = {}) {
  const files = await compiled(
    {
      'p/Mark.java': 'package p; public @interface Mark {}',
      'p/Twins.java': `package p; import java.util.*; import javax.annotation.processing.*; import javax.lang.model.*; import javax.lang.model.element.*;
        @SupportedAnnotationTypes("p.Mark") @SupportedOptions({${options}}) public class Twins extends AbstractProcessor {
          public SourceVersion getSupportedSourceVersion() { return SourceVersion.latest(); }
          public boolean process(Set<? extends TypeElement> marks, RoundEnvironment round) {
            for (Element e : round.getElementsAnnotatedWith(Mark.class)) try { ${first}
              try (java.io.Writer w = processingEnv.getFiler().createSourceFile(e + "Twin"${origins}).openWriter()) {
                w.write("package m; class " + e.getSimpleName() + "Twin {}");
              }
            } catch (java.io.IOException x) { throw new RuntimeException(x); }
            return true;
          } }`,
      'META-INF/services/javax.annotation.processing.Processor': 'p.Twins # the only one\n',
      'META-INF/gradle/incremental.annotation.processors': declaration && `p.Twins,${declaration}\r\n`,
    },
    '-source',
    '17',
    '-target',
    '17',
  );
  return under('proc', files);
}

async function afterEditingOne(files, args: string[], jdk?) {
  const project = new Project({ ...MARKED, ...files }, jdk);
  await project.update(...args);
  expect((await project.update(...args)).compiled).toEqual([]);
  return project.replace('src/m/One.java', '{}', '{ int n; }').updateAndCompare(...args);
}

test.each([
  ['ISOLATING', {}, ['src/m/One.java']],
  ['aggregating', {}, ['src/m/One.java', 'src/m/Two.java']],
  ['dynamic', { options: '"org.gradle.annotation.processing.isolating"' }, ['src/m/One.java']],
  ['isolating', { first: 'com.sun.source.util.Trees.instance(processingEnv);' }, ['src/m/One.java', 'src/m/Two.java']],
])('a processor that is %s %j stays incremental', async (declaration, parts, expected) => {
  expect((await afterEditingOne(await processor(declaration, parts), PATHS)).compiled).toEqual(expected);
});

test.each([
  ['', {}, 'does not declare itself incremental'],
  ['dynamic', {}, 'is not incremental with these settings'],
  ['aggregating', { first: 'round.getRootElements();' }, 'calls itself incremental, yet looks at every source'],
  [
    'isolating',
    { first: 'processingEnv.getElementUtils().getTypeElement("c.Other.Inner");' },
    'reads c.Other.Inner, which no',
  ],
  ['isolating', { origins: '' }, 'calls itself isolating, yet writes OneTwin.java from 0 sources'],
])('a processor that is "%s" %j means a full compile, and is named', async (declaration, parts, cause) => {
  const run = await afterEditingOne(await processor(declaration, parts), PATHS);
  expect(run.compiled).toHaveLength(5);
  expect(run.stdout).toContain(`Full compile: the annotation processor p.Twins ${cause}`);
});

describe.each(testedJdks())('on JDK $feature', jdk => {
  test.each([[['-cp', 'proc']], [['-cp', 'proc', '-processor', 'p.Twins']], [['-cp', 'proc', '-proc:none']]])(
    'with %j, a processor on the class path runs just when it would for javac',
    async args => {
      expect((await afterEditingOne(await processor('isolating'), args, jdk)).compiled).toEqual(['src/m/One.java']);
    },
  );

  test('Error Prone runs with its -J flags, and its findings survive a warm run', async () => {
    const exported = ['api', 'file', 'main', 'model', 'parser', 'processing', 'tree', 'util', 'code', 'comp'];
    const args = [
      ...exported.map(name => `-J--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`),
      ...['-XDcompilePolicy=simple', '--should-stop=ifError=FLOW', '-Xplugin:ErrorProne -Xep:DefaultPackage:OFF'],
      ...['-processorpath', withDependencies('com.google.errorprone:error_prone_core:2.42.0').join(path.delimiter)],
    ];
    const project = new Project(
      { 'src/A.java': 'class A { public String toString() { return ""; } }', 'src/B.java': 'class B {}' },
      jdk,
    );
    const cold = await project.update(...args);
    expect(cold).toMatchObject({ status: 0, stderr: expect.stringContaining('[MissingOverride]') });
    const warm = await project.update(...args);
    expect(warm).toMatchObject({ compiled: [], stderr: expect.stringContaining('[MissingOverride]') });
    const failed = await project.replace('src/B.java', '{}', '{ void f() { new Error(); } }').update(...args);
    expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('[DeadException]') });
    expect(failed.report.fullCompile).toMatchObject({ kind: 'plugin', name: 'ErrorProne' });
  });
});

test('a class that a processor looked for in vain is watched', async () => {
  const first = 'if (processingEnv.getElementUtils().getTypeElement("d.Off") != null) continue;';
  const project = new Project({ ...MARKED, ...(await processor('isolating', { first })) });
  await project.update(...PATHS);
  await project.write({ 'src/d/Off.java': 'package d; class Off {}' }).updateAndCompare(...PATHS);
  expect(project.exists('out/m/OneTwin.class')).toBe(false);
});

test('a resource that a processor reads through the Filer is watched', async () => {
  const first = 'processingEnv.getFiler().getResource(javax.tools.StandardLocation.CLASS_PATH, "", "rules.txt");';
  const args = ['-cp', `proc${path.delimiter}config`, '-processorpath', 'proc'];
  const project = new Project({ ...MARKED, ...(await processor('isolating', { first })), 'config/rules.txt': 'one' });
  await project.update(...args);
  expect((await project.write({ 'config/rules.txt': 'two' }).update(...args)).report.fullCompile.text).toContain(
    'a resource',
  );
});

test('generated sources go to -s, come back from the cache, and never pass for the user’s', async () => {
  const files = { ...MARKED, ...(await processor('isolating')) };
  const inputs = { classpath: 'proc', 'processor-path': 'proc', 'javac-args': '-s src/generated' };
  await workflow.build(files, inputs);
  const { project, compiled } = await workflow.build(edited(files, 'src/m/One.java', '@p.Mark', ''), inputs);
  expect(compiled).toBe(1);
  expect(project.list('src/generated')).toEqual(['m/TwoTwin.java']);
  for (const options of [{}, { cache: undefined }]) {
    const again = await workflow.build(project.remove('.update-package'), inputs, options);
    expect(again).toMatchObject({ exitCode: 0, outputs: { 'source-count': '5' } });
  }
});
