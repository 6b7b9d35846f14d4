import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import { decodeState, encodeState } from '../../src/state/format.js';
import { GIT, testWith } from '../support/needs.js';
import { compiled, Project, SMALL, under } from '../support/project.js';

test('classes from an earlier javac are traced: leftovers go, and those without a source are named', async () => {
  const earlier = await compiled({
    'c/Other.java': 'package c; public class Other { class Inner {} class Old {} }',
    'c/Gone.java': 'package c; public class Gone {}',
  });
  const project = new Project({ ...SMALL, ...under('out', earlier) });
  const run = await project.update();
  expect(run.report.removed).toEqual(['c/Other$Old.class']);
  expect(run.stderr).toContain('1 class file whose source is gone: c/Gone.class');
  expect(project.exists('out/c/Gone.class')).toBe(true);

  project.replace('src/c/Other.java', 'class Inner {}', 'Gone gone;');
  expect((await project.update()).stderr).toContain('cannot find symbol');
  expect((await project.update('-cp', 'out')).status).toBe(0);
});

test('the classes of another language are left alone, without a word', async () => {
  const { 'c/Extra.class': bytes } = await compiled({ 'c/Extra.java': 'package c; class Extra {}' });
  const kotlin = Buffer.from(bytes.toString('latin1').replace('Extra.java', 'Extra_1.kt'), 'latin1');
  const project = new Project({ ...SMALL, 'out/c/Extra.class': kotlin });
  expect((await project.update()).stderr).toBe('');
  expect(project.exists('out/c/Extra.class')).toBe(true);
});

test('--jar is reproducible, runs, and follows the classes', async () => {
  const main =
    'public class Main { public static void main(String[] a) { System.out.print(a.length + b.User.class.getName()); } }';
  const [one, other] = [1, 2].map(() => new Project({ ...SMALL, 'src/Main.java': main }));
  await one.update('--jar', 'lib/app.jar');
  await other.remove('src/c').update('--jar', 'lib/app.jar');
  await other.write(SMALL).update('--jar', 'lib/app.jar');
  expect(other.tree('lib')).toEqual(one.tree('lib'));
  expect((await one.run(`${one.jdk.home}/bin/java`, '-cp', 'lib/app.jar', 'Main')).stdout).toBe('0b.User');
});

test('each output folder has its own state', async () => {
  const project = new Project(SMALL);
  await project.update();
  await project.cli('-d', 'other', '-sourcepath', 'src', '-g:none');
  expect((await project.update()).compiled).toEqual([]);
});

testWith(GIT)('the state folder ignores itself in git', async () => {
  const project = new Project(SMALL);
  await project.run('git', 'init', '-q');
  await project.update();
  expect((await project.run('git', 'status', '--porcelain')).stdout).toBe('?? out/\n?? src/\n');
});

function tamper(project: Project, path: string): void {
  const file = project.path('state/state.bin');
  const { state } = decodeState(fs.readFileSync(file));
  const record = state.sources.get('src/c/Other.java');
  const outputs = [...record.outputs, { root: 'classes', path, bytes: Buffer.from('planted') }];
  fs.writeFileSync(
    file,
    encodeState({ ...state, sources: new Map(state.sources).set('src/c/Other.java', { ...record, outputs }) }),
  );
}

test.each(['../escaped', '/escaped', 'a/../../escaped', '.git/config'])(
  'a state that lists %s is not used',
  async path => {
    const project = new Project(SMALL);
    await project.update('--state-dir', 'state');
    tamper(project, path);
    const run = await project.update('--state-dir', 'state');
    expect(run.report.fullCompile).toMatchObject({ kind: 'unusable-state' });
    expect(project.exists('escaped')).toBe(false);
    await project.expectClean();
  },
);

test('a state cannot write through a link that leaves the output folder', async () => {
  const project = new Project({ ...SMALL, 'elsewhere/keep': '' });
  await project.update('--state-dir', 'state');
  fs.symlinkSync(project.path('elsewhere'), project.path('out/link'));
  tamper(project, 'link/planted');
  expect((await project.update('--state-dir', 'state')).stderr).toContain('leads out of the output folder');
  expect(project.list('elsewhere')).toEqual(['keep']);
});

test('nor can a first build', async () => {
  const project = new Project({ ...SMALL, 'elsewhere/keep': '', 'out/readme': '' });
  fs.symlinkSync(project.path('elsewhere'), project.path('out/b'));
  expect((await project.update()).stderr).toContain('leads out of the output folder');
  expect(project.list('elsewhere')).toEqual(['keep']);
});

test('a full compile into a folder in use replaces only the classes that differ', async () => {
  const earlier = await compiled({
    'a/Limits.java': SMALL['src/a/Limits.java'],
    'c/Other.java': 'package c; class Other {}',
  });
  const project = new Project({ ...SMALL, ...under('out', earlier), 'out/a/notes.txt': 'mine' });
  const before = project.stamps('out/a');
  await project.update();
  expect(project.stamps('out/a')).toEqual(before);
  await project.remove('out/a/notes.txt').expectClean();
});

test('an output folder that holds the sources loses none, whatever the state says', async () => {
  const project = new Project(SMALL);
  const args = ['-d', '.', '-sourcepath', 'src', '--state-dir', 'state'];
  await project.cli(...args);
  tamper(project, 'src/a/Limits.java');
  await project.cli(...args);
  await project.replace('src/c/Other.java', 'Inner', 'Nested').cli(...args);
  expect(project.read('src/a/Limits.java')).toBe(SMALL['src/a/Limits.java']);
});

test('links to sources are followed once, and loops end', async () => {
  const project = new Project({ ...SMALL, 'shared/d/Linked.java': 'package d; class Linked {}' });
  fs.symlinkSync('../shared/d', project.path('src/d'));
  fs.symlinkSync('..', project.path('src/a/loop'));
  fs.symlinkSync('a', project.path('src/0-twice'));
  fs.symlinkSync('Self.java', project.path('src/Self.java'));
  expect((await project.update()).compiled).toEqual([...Object.keys(SMALL), 'src/d/Linked.java']);
  expect((await project.replace('shared/d/Linked.java', '{}', '{ int n; }').update()).compiled).toEqual([
    'src/d/Linked.java',
  ]);
});
