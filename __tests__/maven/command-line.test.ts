import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import { decodeState, encodeState } from '../../src/state/format.js';
import { CLI, Project } from '../support/project.js';
import { compilerPlugin, mavenOfVersion, oneModule, QUICK_MAVEN } from '../support/reactor.js';

const A = 'm/src/main/java/A.java';

function mavenProject(rest = ''): Project {
  const project = new Project(oneModule(rest));
  project.env = { MAVEN_OPTS: QUICK_MAVEN };
  return project;
}

/** On a checkout with no target folder. */
function compile(project: Project, ...ours: string[]) {
  return project.remove('m/target').cli(...ours, 'mvn', '-B', 'compile');
}

function stateFile(project: Project): string {
  return `.update-package/${project.list('.update-package').find(file => file.endsWith('state.bin'))}`;
}

function expectPlainClasses(project: Project): Promise<void> {
  return project.expectClean(['-g', '--release', '17'], 'm/target/classes', 'm/src');
}

test('the command line wraps mvn or its wrapper, and adds one line to Maven’s log', async () => {
  const project = mavenProject();
  fs.writeFileSync(project.path('mvnw'), '#!/bin/sh\nexec mvn "$@"\n', { mode: 0o755 });
  const cold = await project.cli('--explain', '--state-dir=kept', 'mvn', '-B', 'compile');
  expect(cold.stdout.match(/^\[INFO\] update-package: .*/gm)).toEqual([
    expect.stringMatching(/: Compiled 2 of 2 sources \(.* s\)\. Full compile: there is no earlier state$/),
  ]);
  expect(cold.stdout.match(/Compiling 2 source files/g)).toHaveLength(1);
  expect(cold.stdout).toContain(`${A}: there is no earlier state`);
  project.replace(A, '= 1', '= 2');
  const warm = await project.run(
    process.execPath,
    CLI,
    '--state-dir',
    'kept',
    './mvnw',
    '-B',
    '-q',
    'clean',
    'compile',
  );
  expect(warm).toMatchObject({ status: 0, stdout: expect.stringContaining(`${A}: edited\nCompiled 1 of 2`) });
  expect(project.exists('.update-package')).toBe(false);
  await expectPlainClasses(project);
});

test('an option that means nothing under Maven is refused', async () => {
  expect(await mavenProject().cli('--dry-run', 'mvn', 'compile')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--dry-run does not work with Maven'),
  });
});

test('--verify holds us against Maven’s own compiler, and keeps its result', async () => {
  const project = mavenProject();
  expect(await compile(project, '--verify')).toMatchObject({ status: 0, report: { differences: [] } });
  const { state } = decodeState(fs.readFileSync(project.path(stateFile(project))));
  state.sources.get('src/main/java/B.java').outputs[0].bytes[5] ^= 1;
  project.write({ [stateFile(project)]: encodeState(state) });

  expect(await compile(project, '--verify')).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/\[ERROR\] .*target\/classes\/B\.class had other bytes/),
    report: { status: 'different' },
  });
  await expectPlainClasses(project);
  expect((await compile(project)).report.fullCompile.text).toContain('a verification found a difference');
});

test('a damaged state costs a full compile, and one that cannot be written leaves the compile to Maven', async () => {
  const project = mavenProject();
  await compile(project);
  const file = stateFile(project);
  project.write({ [file]: 'damaged' });
  expect(await compile(project)).toMatchObject({ status: 0, report: { fullCompile: { kind: 'unusable-state' } } });

  project.remove(file).write({ [`${file}/in-the-way`]: '' });
  const { status, stdout, report } = await compile(project);
  expect([status, report.fullCompile.kind]).toEqual([0, 'maven']);
  expect(stdout.match(/^\[INFO\] update-package: .*/gm)).toEqual([expect.stringMatching(/by itself, because.*EISDIR/)]);
  await expectPlainClasses(project);
});

test('a compiler plugin that cannot be hooked compiles by itself', async () => {
  const project = mavenProject().replace('pom.xml', '3.15.0', '4.0.0-beta-4').write({ '.mvn/maven.config': '' });
  const { status, stdout } = await project.cli(mavenOfVersion('4.0.0-rc-5'), '-B', 'test-compile');
  expect(status).toBe(0);
  expect(stdout.match(/update-package: .*/g)).toEqual([expect.stringContaining('4.0.0-beta-4 cannot be hooked')]);
  expect(project.list('m/target/classes')).toEqual(['A.class', 'B.class']);
});

test('the state of a release that forked every compile is carried on', async () => {
  const project = mavenProject(compilerPlugin('<compilerArgs><arg>-Xlint:all</arg></compilerArgs>'));
  project.write({ 'm/src/main/java/Raw.java': 'class Raw { java.util.List items; }' });
  // A forked compile stores what format 3 did, which kept it under this name for m/target/classes.
  await project.cli('mvn', '-B', 'compile', '-Dmaven.compiler.fork');
  const stored = fs.readFileSync(project.path(stateFile(project)));
  stored.writeUInt32BE(3, 4);
  project.remove('.update-package').write({ '.update-package/maven/e854080bacee46fa/state.bin': stored });

  const { compiled, stdout } = await compile(project.replace(A, '= 1', '= 2'));
  expect(compiled).toEqual([A, 'm/src/main/java/Raw.java']);
  expect(stdout).toMatch(/\[WARNING\] .*Raw\.java:\[1,22\] found raw type/);
  await expectPlainClasses(project);
});
