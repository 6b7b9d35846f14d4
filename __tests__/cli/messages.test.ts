// A warm run says what a clean javac says.
import { describe, expect, test } from '@jest/globals';
import fs from 'node:fs';
import { decodeState, encodeState } from '../../src/state/format.js';
import { testedJdks } from '../support/jdks.js';
import { compiled, Project, under } from '../support/project.js';

const RAW = 'void f(java.util.List all) { all.add(1); }';
const classes = (bodies: Record<string, string>) =>
  Object.fromEntries(Object.entries(bodies).map(([name, body]) => [`src/${name}.java`, `class ${name} { ${body} }`]));

/** Returns the simple names of the compiled sources. */
async function expectSameMessages(project: Project, ...args: string[]): Promise<string> {
  const [run, clean] = [await project.update(...args), await project.cleanBuild(args)];
  const linesOf = (text: string) => text.split('\n').filter(line => !line.startsWith('only showing'));
  expect([run.status, linesOf(run.stderr)]).toEqual([clean.status, linesOf(clean.stderr)]);
  return run.compiled.map(file => file.replace(/^src.|.java$/g, '')).join('');
}

describe.each(testedJdks())('on JDK $feature', jdk => {
  test('the note on several files lasts just as long as two give cause', async () => {
    const project = new Project(classes({ A: RAW, B: RAW, C: RAW, D: '' }), jdk);
    await expectSameMessages(project);
    expect(await expectSameMessages(project.write(classes({ A: `${RAW} ` })))).toBe('A');
    expect(await expectSameMessages(project.write(classes({ D: RAW })))).toBe('D');
    for (const name of 'DACB') await expectSameMessages(project.write(classes({ [name]: '' })));
  });

  test('beyond the cap, the warnings that are shown are those that a clean javac meets first', async () => {
    const args = ['-Xlint:unchecked', '-Xmaxwarns', '1'];
    const project = new Project(classes({ A: '', B: RAW, C: RAW }), jdk);
    await expectSameMessages(project, ...args);
    expect(await expectSameMessages(project.write(classes({ C: `\n${RAW}` })), ...args)).toBe('C');
    await expectSameMessages(project.replace('src/A.java', 'A {', 'A extends C {'), ...args);
    await expectSameMessages(project.replace('src/A.java', 'extends C {', '{ int n = "";'), ...args);
  });

  test('a compile that fails shows the warnings and notes of the other sources', async () => {
    const project = new Project(classes({ A: '', B: RAW, C: 'int n = (int) 1;' }), jdk);
    await expectSameMessages(project, '-Xlint:cast');
    await expectSameMessages(project.write(classes({ A: 'int n = "";' })), '-Xlint:cast');
    expect(await expectSameMessages(project.write(classes({ A: 'int' })), '-Xlint:cast')).toBe('A');
  });

  test('a warning about a library’s class comes and goes with its cause', async () => {
    const library = await compiled(
      {
        'l/When.java': 'package l; public enum When { MAYBE }',
        'l/Mark.java': 'package l; public @interface Mark { When value(); }',
        'l/Lib.java': 'package l; @Mark(When.MAYBE) public class Lib {}',
      },
      ...['-source', '8', '-target', '8'],
    );
    const project = new Project({ ...under('lib', library), ...classes({ A: 'l.Lib lib;', B: '' }) }, jdk);
    await expectSameMessages(project, '-cp', 'lib');
    await expectSameMessages(project.remove('lib/l/When.class'), '-cp', 'lib');
    // JDK 27 says nothing of it.
    if (jdk.feature <= 21) expect((await project.update('-cp', 'lib')).stderr).toContain('unknown enum constant');
    expect(await expectSameMessages(project.write(classes({ B: 'int n;' })), '-cp', 'lib')).toBe('B');
    await expectSameMessages(project.write(classes({ A: '' })), '-cp', 'lib');
  });

  test('a deprecation that javac misses in an annotation is missed here too', async () => {
    const user = '@SuppressWarnings(Z.OLD) int n;';
    const project = new Project(classes({ A: user, B: '', Z: '@Deprecated static final String OLD = "x";' }), jdk);
    await expectSameMessages(project, '-Xlint:deprecation');
    expect(await expectSameMessages(project.write(classes({ A: `${user} int m;` })), '-Xlint:deprecation')).toBe('A');
    const wider = await project.write(classes({ B: 'Z z;' })).update('-Xlint:deprecation');
    expect(wider.report.compiled[0]).toMatchObject({ file: 'src/A.java', reason: { kind: 'deprecation', class: 'Z' } });
  });
});

test('--verify names a warning that was lost', async () => {
  const project = new Project(classes({ A: 'int n = (int) 1;' }));
  const args = ['-Xlint:cast', '--state-dir', 'state'];
  await project.update(...args);
  const { state } = decodeState(fs.readFileSync(project.path('state/state.bin')));
  const sources = new Map([...state.sources].map(([file, record]) => [file, { ...record, warnings: [] }]));
  const run = await project
    .write({ 'state/state.bin': encodeState({ ...state, sources }) })
    .update(...args, '--verify');
  expect(run).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('redundant cast'),
    report: { differences: ['a warning at src/A.java:1 was missing'] },
  });
});

test('a name in the closing list cannot be read as a command to the runner', async () => {
  const project = new Project({ 'src/##[error]x/A.java': 'class A {}', '::warning::y/B.java': 'class B {}' });
  const { stdout } = await project.cli('--explain', '-d', 'out');
  expect(stdout).toContain('A.java');
  expect(stdout).not.toMatch(/##\[|^\s*::/m);
});
