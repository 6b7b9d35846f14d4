import { describe, expect, test } from '@jest/globals';
import fs from 'node:fs';
import { decodeState, encodeState } from '../../src/state/format.js';
import { testedJdks } from '../support/jdks.js';
import { describeWith, SLOW_RUN } from '../support/needs.js';
import { type Files, jdkWithJava, Project } from '../support/project.js';

const FILES = 20;
const file = (n: number) => `src/C${n + 10}.java`;

/** Classes of one size in a project that counts as large. The last `users` read the first one's constant. */
function large(users: number, more: Files = {}): Files {
  const source = (n: number) =>
    `class C${n + 10} { static final int K = 1; int f() { return ${n < FILES - users ? 'K' : 'C10.K'}; }\nString ballast = "${'x'.repeat(12_000)}"; }`;
  return { ...Object.fromEntries(Array.from({ length: FILES }, (_, n) => [file(n), source(n)])), ...more };
}

function recordFullCompileTime(project: Project, milliseconds: number): void {
  const stored = project.list('.update-package').find(name => name.endsWith('state.bin'));
  const { state } = decodeState(fs.readFileSync(project.path(`.update-package/${stored}`)));
  const changed = { ...state, fullCompileTimes: { compile: milliseconds } };
  project.write({ [`.update-package/${stored}`]: encodeState(changed) });
}

async function edited(project: Project, count: number, ...options: string[]): Promise<Project> {
  expect(await project.update(...options)).toMatchObject({ status: 0 });
  recordFullCompileTime(project, 60_000);
  for (let n = 0; n < count; n++) project.replace(file(n), 'K = 1', 'K = 2');
  return project;
}

describeWith(SLOW_RUN)('large changes', () => {
  test.each([
    { edits: 7, users: 0, options: [], compiled: 7, read: 0, full: undefined },
    { edits: 8, users: 0, options: [], compiled: 8, read: 12, full: undefined },
    { edits: 19, users: 0, options: ['-Werror'], compiled: 19, read: 1, full: undefined },
    { edits: 1, users: 15, options: [], compiled: 16, read: 4, full: undefined },
    { edits: 9, users: 9, options: [], compiled: 18, read: 2, full: undefined },
    { edits: FILES, users: 0, options: [], compiled: FILES, read: 0, full: 'mostly-stale' },
  ])(
    '$edits edited files with $users users compile $compiled $options',
    async ({ edits, users, options, ...wanted }) => {
      const project = await edited(new Project(large(users)), edits, ...options);
      const { compiled, report } = await project.updateAndCompare(...options);
      expect({ compiled: compiled.length, read: report.read, full: report.fullCompile?.kind }).toEqual(wanted);
    },
  );

  test('a full compile for a change of everything names where it began', async () => {
    const project = await edited(new Project(large(0)), FILES);
    const { report } = await project.update();
    expect(report.fullCompile.text).toBe(`the whole project is stale, starting with ${file(0)} (edited)`);
  });

  test('the few users of a large change are compiled without reading everything again', async () => {
    const project = await edited(new Project(large(2), jdkWithJava('tee requests | "$JAVA" "$@"')), 16);
    await project.updateAndCompare();
    const rounds = project.read('requests').trim().split('\n\n');
    expect(rounds).toHaveLength(2);
    expect(rounds[1].match(/C\d+(?=\.java$)/gm)).toEqual(['C28', 'C29']);
  });

  test('a large round keeps the warnings of the sources that it only reads', async () => {
    const raw = { 'src/Raw.java': 'class Raw { java.util.List list; }' };
    const project = await edited(new Project(large(0, raw)), 9, '-Xlint:rawtypes');
    const { stderr, compiled } = await project.updateAndCompare('-Xlint:rawtypes');
    expect(compiled).toHaveLength(9);
    expect(stderr).toContain('[rawtypes]');
    expect(stderr).toBe((await project.cleanBuild(['-Xlint:rawtypes'])).stderr);
  });

  test('under -Werror, a large round checks a hidden deprecation without a full compile', async () => {
    const options = ['-Xlint:deprecation', '-Werror'];
    const more = {
      'src/Early.java': '@interface Sized { int value(); } @Sized(Middle.M) class Early {}',
      'src/Middle.java': 'class Middle { static final int M = Old.N; }',
      'src/Old.java': 'class Old { @Deprecated static final int N = 1; }',
    };
    const project = await edited(new Project(large(0, more)), 9, ...options);
    expect((await project.updateAndCompare(...options)).report).toMatchObject({ status: 'ok', fullCompile: null });

    for (let n = 0; n < 9; n++) project.replace(file(n), 'K = 2', 'K = 3');
    project.replace('src/Early.java', '@Sized(Middle.M) ', '');
    expect(await project.cleanBuild(options)).toMatchObject({ status: 1 });
    expect(await project.update(...options)).toMatchObject({ status: 1, report: { fullCompile: null } });
  });

  test('where a full compile was quick, no round is too large', async () => {
    const project = await edited(new Project(large(0)), 15);
    recordFullCompileTime(project, 1000);
    expect((await project.updateAndCompare()).report).toMatchObject({ compiled: { length: 15 }, read: 0 });
  });

  test('a companion that shows late repeats only the source that needs it', async () => {
    const base = { 'src/Base.java': 'class Base { Base(int size) {} }' };
    const project = await edited(new Project(large(0, base), jdkWithJava('tee requests | "$JAVA" "$@"')), 4, '-g');
    project.replace(file(3), 'int f()', 'Base made = new Base(1) {}; int f()');
    await project.updateAndCompare('-g');
    const rounds = project.read('requests').trim().split('\n\n');
    expect(rounds.map(request => request.match(/\w+(?=\.java$)/gm)?.length)).toEqual([4, 2]);
  });

  describe.each(testedJdks())('a large round that fails, on JDK $feature', jdk => {
    const failing = async (more: Files, change: (project: Project) => unknown) => {
      const project = await edited(new Project(large(5, more), jdk), 9);
      project.replace(file(8), 'return K', 'return noSuchVariable');
      change(project);
      const run = await project.update();
      expect(run).toMatchObject({ status: 1, report: { rounds: 2, fullCompile: null } });
      const clean = await project.cleanBuild();
      const errors = run.stderr.split('\n').filter(line => line.includes(': error: '));
      expect(errors).not.toEqual([]);
      for (const line of errors) expect(clean.stderr).toContain(line);
      return run;
    };

    test('is repeated once, with the users of the edited sources', async () => {
      const run = await failing({}, () => undefined);
      expect(run.compiled).toHaveLength(14);
      expect(run.stderr).toContain('noSuchVariable');
    });

    test('shows the new warning of a source that it made stale', async () => {
      const user = { 'src/A.java': 'class A { int f() { return C10.K; } }' };
      const run = await failing(user, project =>
        project.replace(file(0), 'static final', '@Deprecated(forRemoval = true) static final'),
      );
      expect(run.stderr).toContain('src/A.java:1: warning: [removal]');
    });

    test('takes along a constant that is computed from an edited one', async () => {
      const computed = {
        'src/Twice.java': 'class Twice { static final int K = 2 * C10.K; }',
        'src/Thrice.java': 'class Thrice { static final int K = Twice.K + 1; }',
      };
      const { report } = await failing(computed, () => undefined);
      expect(
        report.compiled.filter(({ reason }) => reason.kind !== 'edited' && reason.kind !== 'api-changed'),
      ).toMatchObject([
        { file: 'src/Thrice.java', reason: { kind: 'precaution', source: 'src/Twice.java' } },
        { file: 'src/Twice.java', reason: { kind: 'precaution', source: file(0) } },
      ]);
    });

    test('shows the errors in the declarations of other sources', async () => {
      const pair = { 'src/Gone.java': 'class Gone {}', 'src/User.java': 'class User { Gone field; }' };
      const run = await failing(pair, project => project.remove('src/Gone.java'));
      expect(run.stderr).toContain('src/User.java:1: error: cannot find symbol');
    });

    test('shows an inheritance cycle without a full compile', async () => {
      const run = await failing({}, project => project.replace(file(1), 'class C11', 'class C11 extends C11'));
      expect(run.stderr).toContain('cyclic inheritance');
    });

    test('is not misled by an old inner class', async () => {
      const more = {
        'src/Outer.java': 'class Outer { class Inner {} }',
        'src/Kept.java': 'class Kept { static boolean is(Object o) { return o instanceof Outer.Inner; } }',
      };
      const project = await edited(new Project(large(0, more), jdk), 9);
      project.write({
        'src/Outer.java': 'class Outer { static class Inner {} }',
        'src/Client.java': 'class Client { boolean is = Kept.is(new Outer.Inner()); }',
      });
      const run = await project.updateAndCompare();
      expect(run.compiled).toContain('src/Kept.java');
      expect(run.report.fullCompile).toBeNull();
    });

    // Kept is not edited, but its name Moved comes to mean another class. Only its old class makes Client fail.
    test.each([
      ['a return type', 'class Kept { Moved get() { return null; } }', 'class Moved {}', 'Moved m = new Kept().get();'],
      ['a permits clause', 'sealed interface Kept permits Moved {}', 'final class Moved implements Kept {}', ''],
      [
        'a container',
        '@java.lang.annotation.Repeatable(Moved.class) @interface Kept {}',
        '@interface Moved { Kept[] value(); }',
        '@Kept @Kept int twice;',
      ],
      [
        'an outer type argument',
        'class Kept<T> { class In { T item; } Kept<Moved>.In in; }',
        'class Moved {}',
        'Moved m = new Kept<String>().in.item;',
      ],
    ])('is not misled by an old class with %s', async (_, kept, moved, use) => {
      const more = {
        'src/p/Host.java': `package p; interface Host { ${moved} }`,
        'src/p/Kept.java': `package p; import p.Host.*; ${kept}`,
      };
      const project = await edited(new Project(large(0, more), jdk), 9);
      project.write({
        'src/p/Host.java': 'package p; interface Host {}',
        'src/p/Moved.java': `package p; ${moved}`,
        'src/p/Client.java': `package p; class Client { ${use} }`,
      });
      const run = await project.updateAndCompare();
      expect(run.compiled).toContain('src/p/Kept.java');
      expect(run.report.fullCompile).toBeNull();
    });
  });
});
