import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { encodeFields, type Fields, readResult } from '../../src/javac/protocol.js';
import { artifact } from '../../scripts/machine/central.js';
import { Project, REPOSITORY } from '../support/project.js';
import { quickStart } from '../support/quick-start.js';
import { listFiles } from '../support/scenario-tree.js';

const JUNIT = 'org.junit.platform:junit-platform-console-standalone:1.11.4';
const FOLDER = path.join(REPOSITORY, '__tests__/java');
const JARS = ['driver.jar', 'maven/update-package.jar'].map(jar => path.join(REPOSITORY, 'dist', jar));

/** Compiles these files of the folder against the jars, and runs a class. */
async function runJava(project: Project, files: string[], libraries: string[], words: string[]) {
  const classPath = ['-cp', [project.dir, ...JARS, ...libraries].join(path.delimiter)];
  const sources = files.map(file => path.join(FOLDER, file));
  const options = ['-encoding', 'UTF-8', '-proc:none', ...classPath, '-d', '.'];
  expect(await project.tool('javac', ...options, ...sources)).toMatchObject({ status: 0, stderr: '' });
  const flags = quickStart(project.jdk).map(flag => flag.replace('-J-', '-'));
  return project.run(path.join(project.jdk.home, 'bin', 'java'), ...flags, ...classPath, ...words);
}

test('the JUnit tests of the Java parts pass', async () => {
  const project = new Project();
  const files = listFiles(FOLDER).filter(file => file.endsWith('Test.java'));
  const launcher = ['org.junit.platform.console.ConsoleLauncher', 'execute', '--disable-ansi-colors'];
  const words = [...launcher, '--details=summary', `--scan-classpath=${project.dir}`];
  const { status, stdout, stderr } = await runJava(project, files, [artifact(JUNIT)], words);
  if (status !== 0) throw new Error(stdout + stderr);

  // The launcher is content with a test that it passes over.
  const written = files.flatMap(file => fs.readFileSync(path.join(FOLDER, file), 'utf8').match(/@Test\b/g));
  expect(Number(/(\d+) tests successful/.exec(stdout)[1])).toBe(written.length);
});

test('any text survives the way to Java and back', async () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...' +%2"\\\r\n\0é😀') }));
  const lists = fc.sample(fc.array(text, { minLength: 1 }), { seed: 1, numRuns: 200 });
  const requests: Fields[] = [
    { one: '', 'a-number': 8, yes: true, no: false, none: [] },
    {},
    ...lists.map(words => ({ words })),
  ];
  const project = new Project({ requests: requests.map(encodeFields).join('') });
  const words = ['updatepackage.wire.Echo', 'requests', 'result'];
  expect(await runJava(project, ['updatepackage/wire/Echo.java'], [], words)).toMatchObject({ status: 0, stderr: '' });
  expect(readResult({ result: project.path('result'), option: [], source: [] })).toEqual([
    { one: [''], 'a-number': ['8'], yes: ['true'] },
    ...requests.slice(1),
  ]);
});
