import { describe, expect, test } from '@jest/globals';
import path from 'node:path';
import { artifact, withDependencies } from '../support/central.js';
import { defaultJdk, testedJdks } from '../support/jdks.js';
import { describeWith, jdkFrom, SLOW_RUN, testWith } from '../support/needs.js';
import { compiled, Project, under } from '../support/project.js';
import { WITH_JAVAC_API } from '../support/tool.js';

const OPENS = ['api', 'file', 'main', 'model', 'parser', 'processing', 'tree', 'util', 'code', 'comp'].map(
  name => `-J--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
);

function errorProne(flags: string, ...more: string[]): string[] {
  const jars = ['com.google.errorprone:error_prone_core:2.42.0', ...more].flatMap(withDependencies);
  const policy = ['-XDcompilePolicy=simple', '--should-stop=ifError=FLOW', '-XDaddTypeAnnotationsToSymbol=true'];
  return [...OPENS, ...policy, `-Xplugin:ErrorProne ${flags}`, '-processorpath', jars.join(path.delimiter)];
}

const marker = (name: string) =>
  `package n; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.SOURCE) public @interface ${name} {}`;

/** The tested releases of the checkers run on no other. */
const testOn = jdk => testWith(jdkFrom(17, jdk, 25));

describeWith(SLOW_RUN)('checkers', () => {
  describe.each(testedJdks())('on JDK $feature', jdk => {
    testOn(jdk)(
      'Error Prone and NullAway check the stale files, and read source-only annotations in the others',
      async () => {
        const args = errorProne(
          '-Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=a,b',
          'com.uber.nullaway:nullaway:0.12.10',
        );
        const project = new Project(
          {
            'src/n/Nullable.java': marker('Nullable'),
            'src/n/CheckReturnValue.java': marker('CheckReturnValue'),
            'src/a/Till.java':
              'package a; public class Till { public String open(@n.Nullable String key) { return ""; } }',
            'src/b/Clerk.java': 'package b; class Clerk { void work(a.Till till) { till.open(null); } }',
            'src/b/Sloppy.java': 'package b; class Sloppy { public String toString() { return ""; } }',
          },
          jdk,
        );
        await project.update(...args);
        const body = await project
          .replace('src/b/Clerk.java', 'till.open', 'till.open(""); till.open')
          .updateAndCompare(...args);
        expect(body).toMatchObject({
          compiled: ['src/b/Clerk.java'],
          stderr: expect.stringContaining('[MissingOverride]'),
        });
        const added = await project
          .replace('src/a/Till.java', '{ public', '{ void close(int code) {} void shut() {} public')
          .update(...args);
        const unused = await project.replace('src/a/Till.java', 'void shut', '@Deprecated void shut').update(...args);
        expect([added.compiled, unused.compiled]).toEqual([
          ['src/a/Till.java', 'src/b/Clerk.java'],
          ['src/a/Till.java'],
        ]);
        const strict = await project.replace('src/a/Till.java', '@n.Nullable', '/**/').update(...args);
        expect(strict).toMatchObject({
          status: 1,
          compiled: ['src/a/Till.java', 'src/b/Clerk.java'],
          stderr: expect.stringContaining('[NullAway]'),
        });
        project
          .replace('src/a/Till.java', '/**/', '@n.Nullable')
          .write({ 'src/a/package-info.java': '@n.CheckReturnValue package a;' });
        const annotated = await project.update(...args);
        expect(annotated).toMatchObject({ status: 1, stderr: expect.stringContaining('[CheckReturnValue]') });
        expect(annotated.compiled).not.toContain('src/b/Sloppy.java');
      },
    );
  });

  testOn(defaultJdk())('Error Prone notices a new annotation on a library’s package', async () => {
    const files = {
      'n/CheckReturnValue.java': 'package n; public @interface CheckReturnValue {}',
      'l/Lib.java': 'package l; public class Lib { public static int f() { return 1; } }',
    };
    const args = ['-cp', 'lib', ...errorProne('')];
    const project = new Project({
      ...under('lib', await compiled(files)),
      'src/a/A.java': 'package a; class A { void f() { l.Lib.f(); } }',
    });
    expect((await project.update(...args)).status).toBe(0);
    project.write(under('lib', await compiled({ ...files, 'l/package-info.java': '@n.CheckReturnValue package l;' })));
    expect(await project.update(...args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('[CheckReturnValue]'),
    });
  });

  testOn(defaultJdk())('the Checker Framework sees every body, and fails an unedited file', async () => {
    const [checker, qualifiers] = ['checker', 'checker-qual'].map(name =>
      artifact(`org.checkerframework:${name}:3.49.5`),
    );
    const jars = [checker, qualifiers, artifact('org.checkerframework:checker-util:3.49.5')].join(path.delimiter);
    const args = [
      ...OPENS,
      '-cp',
      qualifiers,
      '-processorpath',
      jars,
      '-processor',
      'org.checkerframework.checker.nullness.NullnessChecker',
    ];
    const project = new Project({
      'src/A.java': 'class A { String name() { return ""; } }',
      'src/B.java': 'class B { int size(A a) { return a.name().length(); } }',
    });
    expect((await project.update(...args)).status).toBe(0);
    const run = await project
      .replace('src/A.java', 'String', '@org.checkerframework.checker.nullness.qual.Nullable String')
      .update(...args);
    expect(run).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('B.java:1: error: [dereference.of.nullable]'),
    });
    expect(run.report.fullCompile).toMatchObject({ kind: 'processor' });
  });

  test('any other plugin means a full compile, and is named', async () => {
    const plugin = await compiled(
      {
        'q/Quiet.java': `package q; import com.sun.source.util.*; public class Quiet implements Plugin {
      public String getName() { return "Quiet"; } public void init(JavacTask task, String... words) {} }`,
        'META-INF/services/com.sun.source.util.Plugin': 'q.Quiet',
      },
      ...WITH_JAVAC_API,
    );
    const args = ['-processorpath', 'plugin', '-Xplugin:Quiet'];
    const project = new Project({ ...under('plugin', plugin), 'src/A.java': 'class A {}', 'src/B.java': 'class B {}' });
    await project.update(...args);
    expect((await project.update(...args)).compiled).toEqual([]);
    const run = await project.replace('src/A.java', '{}', '{ }').updateAndCompare(...args);
    expect(run.stdout).toContain('Full compile: the javac plugin Quiet');
  });
});
