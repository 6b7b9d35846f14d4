import { describe, expect } from '@jest/globals';
import path from 'node:path';
import { artifact, withDependencies } from '../../scripts/machine/central.js';
import { errorProne, nosyCheck, OPENS, optionsToCompileCheck } from '../support/checkers.js';
import { defaultJdk, testedJdks } from '../support/jdks.js';
import { describeWith, jdkFrom, SLOW_RUN, testWith } from '../support/needs.js';
import { compiled, Project, under } from '../support/project.js';
import { placedWarnings } from '../support/scenario-judge.js';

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
          ...withDependencies('com.uber.nullaway:nullaway:0.12.10').filter(jar =>
            path.basename(jar).includes('nullaway'),
          ),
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
        // A failure would otherwise compile every source, to show that warning.
        await project.replace('src/b/Sloppy.java', 'public', '@Override public').update(...args);
        const added = await project
          .replace('src/a/Till.java', '{ public', '{ void close(int code) {} void shut() {} public')
          .update(...args);
        const unused = await project.replace('src/a/Till.java', 'void shut', '@Deprecated void shut').update(...args);
        expect([added.compiled, unused.compiled]).toEqual([['src/a/Till.java'], ['src/a/Till.java']]);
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
      ...OPENS.map(flag => `-J${flag}`),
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

  const OTHERS = {
    'src/a/Asker.java': 'package a; class Asker { Used used; }',
    'src/a/Used.java': 'package a; @Tag(Far.class) class Used { private int hidden; int f() { return 1; } }',
    'src/a/Tag.java': 'package a; @interface Tag { Class<?> value(); }',
    'src/a/Far.java': 'package a; class Far { private int hidden; }',
    'src/a/Apart.java': 'package a; class Apart {}',
    'src/z/Idle.java': 'package z; class Idle {}',
    'rules.txt': 'one',
  };
  const USED = 'own.members().findFirst(state.getName("used")).type.tsym';

  async function checked(code: string, members = '', more = {}) {
    const check = nosyCheck(`if (own.toString().equals("a.Asker")) { ${code} }`, members);
    const args = errorProne('-XepDisableAllChecks -Xep:Nosy', 'check');
    const project = new Project({
      ...OTHERS,
      ...more,
      ...under('check', await compiled(check, ...optionsToCompileCheck())),
    });
    const before = placedWarnings((await project.update(...args)).stderr);
    return async (file: string, old: string, text: string) => {
      const run = await project.replace(file, old, text).update(...args);
      expect(placedWarnings(run.stderr)).toEqual(placedWarnings((await project.cleanBuild(args)).stderr));
      expect(placedWarnings(run.stderr)).not.toEqual(before);
      return run;
    };
  }

  for (const [what, code, ...edit] of [
    [
      'all the members of a class',
      `seen.addAll(${USED}.getEnclosedElements());`,
      'src/a/Used.java',
      'hidden',
      'secret',
    ],
    [
      'a member by its name',
      `seen.add(${USED}.members().findFirst(state.getName("hidden")).type);`,
      'src/a/Used.java',
      'private int',
      'private long',
    ],
    [
      'a class in an annotation',
      `seen.add(((Attribute.Class) ${USED}.getAnnotationMirrors().head.values.head.snd).classType.tsym.getModifiers());`,
      'src/a/Far.java',
      'class',
      'final class',
    ],
    [
      'a source-only annotation',
      `seen.add(${USED}.getAnnotationMirrors());`,
      'src/a/Used.java',
      '@Tag',
      '@SuppressWarnings("x") @Tag',
    ],
    [
      'the tree of another source',
      `seen.add(JavacTrees.instance(state.context).getTree(${USED}));`,
      'src/a/Used.java',
      'return 1',
      'return 2',
    ],
    [
      'all the classes of a package',
      'seen.add(own.owner.getEnclosedElements().size());',
      'src/a/Far.java',
      '}',
      '} class More {}',
    ],
    [
      'javac’s whole table of classes',
      'for (ClassSymbol type : state.getSymtab().getAllClasses()) if (type.toString().equals("a.Apart")) seen.add(type.getModifiers());',
      'src/a/Apart.java',
      'class',
      'final class',
    ],
  ]) {
    testOn(defaultJdk())(`a check that reads ${what} runs again for the source that it was checking`, async () => {
      const { compiled } = await (await checked(code))(...edit);
      expect(compiled).toContain('src/a/Asker.java');
      expect(compiled).not.toContain('src/z/Idle.java');
    });
  }

  testOn(defaultJdk())('a check that lists a package follows its classes’ supertypes, and no other class', async () => {
    const list =
      'for (Symbol type : own.owner.getEnclosedElements()) if (type.name.contentEquals("Below")) seen.add(state.getTypes().closure(type.type).size());';
    const more = {
      'src/a/Below.java': 'package a; class Below extends y.Above {}',
      'src/y/Above.java': 'package y; public class Above {}',
    };
    const change = await checked(list, '', more);
    expect((await change('src/y/Above.java', 'Above', 'Above implements Cloneable')).compiled).toContain(
      'src/a/Asker.java',
    );
    expect((await change('src/z/Idle.java', 'class', 'final class')).compiled).toEqual(['src/z/Idle.java']);
  });

  testOn(defaultJdk())('a check that looks a class up by its name runs again when that changes', async () => {
    await (
      await checked('seen.add(find("a.Apart", state).getModifiers());')
    )('src/a/Apart.java', 'class', 'final class');
  });

  testOn(defaultJdk())('a check that reads a file sees every source again when that changes', async () => {
    const { report } = await (
      await checked('seen.add(Files.readAllLines(Paths.get("rules.txt")));')
    )('rules.txt', 'one', 'two');
    expect(report.fullCompile).toMatchObject({ kind: 'plugin-input', cause: 'the file rules.txt changed' });
  });

  testOn(defaultJdk())(
    'a check that can remember one source for the next means a full compile, and is named',
    async () => {
      const { report } = await (
        await checked('seen.add(++count);', 'int count;')
      )('src/a/Asker.java', 'class', '\nclass');
      expect(report.fullCompile).toMatchObject({
        kind: 'plugin',
        name: 'q.Nosy',
        detail: expect.stringContaining('count'),
      });
    },
  );
});
