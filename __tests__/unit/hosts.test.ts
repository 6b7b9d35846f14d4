import { expect, jest, test } from '@jest/globals';
import fs from 'node:fs';
import { win32 } from 'node:path';
import { migrateStateDir } from '../../src/hosts/earlier-states.js';
import { executionOf, passedSince, registerExecutions, storedExecutions } from '../../src/hosts/executions.js';
import { readJournal, recordCompile } from '../../src/hosts/journal.js';
import { jobVariables } from '../../src/hosts/maven/hook.js';
import { lock, LockTimeout } from '../../src/state/lock.js';
import { BLANK_REPORT, describe, worded } from '../../src/update/report/report.js';
import { Project, REPOSITORY } from '../support/project.js';

const DAY = 24 * 3600 * 1000;

test('on Windows, Maven’s variables hold nothing that bash or PowerShell would misread', () => {
  const jar = 'D:\\a\\_temp\\update-package-x\\update-package.jar';
  const definition = 'maven.ext.class.path=D:/a/_temp/update-package-x/update-package.jar';
  expect(jobVariables(['C:\\theirs.jar'], jar, { MAVEN_ARGS: '-B' }, win32).variables).toEqual({
    MAVEN_OPTS: `-D${definition} -D${definition}`,
    MAVEN_ARGS: `-B -D ${definition}`,
  });
});

test.each([
  ['maven', '[WARNING] /D:/a/p/A.java:[3,1] raw type', 'D:/a/p/A.java'],
  ['maven', '[WARNING] /home/p/A.java:[3,1] raw type', '/home/p/A.java'],
  ['gradle', 'D:\\a\\p\\A.java:3: warning: raw type', 'D:\\a\\p\\A.java'],
  ['gradle', '  /home/p/A.java:3: error: said again when the build fails', undefined],
])('the matcher of %s finds the file in %s', (host, line, file) => {
  const [{ pattern }] = JSON.parse(fs.readFileSync(`${REPOSITORY}/dist/${host}/matcher.json`, 'utf8')).problemMatcher;
  expect(new RegExp(pattern[0].regexp).exec(line)?.[pattern[0].file]).toBe(file);
});

test('an execution keeps the id that released states have', () => {
  const call = { moduleDir: '/p/m', outputDir: '/p/m/target/classes' };
  expect(executionOf('/p', call, { key: ['compile', 'default-compile'], title: '' }).id).toBe('bca65b4106e316a5');
});

test('a released folder is taken over, and an unused state goes by its age, however many builds pass', () => {
  const [used, idle] = ['a', 'b'].map(digit => digit.repeat(16));
  const project = new Project({
    'm/pom.xml': '',
    [`state/${used}/state.bin`]: '',
    [`state/${idle}/state.bin`]: '',
    'state/units.json': JSON.stringify({ [idle]: { module: 'm', buildsUnused: 4 } }),
    'state/timing.json': '{}',
    'state/report.json': '{}',
    'state/driver.jar': '',
    'state/javac-1-2.jsa': '',
  });
  const stateDir = project.path('state');
  migrateStateDir(stateDir);
  expect(project.list('state').filter(file => !file.endsWith('/state.bin'))).toEqual(['register.bin']);
  const keptAfter = (days: number): string[] => {
    registerExecutions(stateDir, project.dir, [{ execution: { id: used, module: 'm' }, hasPassed: true }], days * DAY);
    return storedExecutions(stateDir);
  };
  for (let day = 0; day < 14; day++) expect(keptAfter(day)).toEqual([used, idle]);
  expect(keptAfter(14)).toEqual([used]);
});

test('of the states that a release kept for several sets of options, the latest is taken over', () => {
  const [first, older, latest] = ['a', 'b', 'c'].map(digit => digit.repeat(16));
  const register = {
    [first]: { module: 'm', lastUsed: 1 },
    [latest]: { module: 'm', variantOf: first, lastUsed: 3 },
    [older]: { module: 'm', variantOf: first, lastUsed: 2 },
  };
  const project = new Project({ register: JSON.stringify(register) });
  for (const id of [first, older, latest]) project.write({ [`${id}/state.bin`]: id });
  migrateStateDir(project.dir);
  expect([storedExecutions(project.dir), project.read(`${first}/state.bin`)]).toEqual([[first], latest]);
});

test('a compile counts as recent only if it passed, whether or not it has a state', () => {
  const { dir } = new Project();
  const compile = (digit: string, hasPassed: boolean) => ({
    execution: { id: digit.repeat(16), module: '', title: digit },
    hasPassed,
  });
  registerExecutions(dir, dir, [compile('a', true)], DAY);
  registerExecutions(dir, dir, [compile('b', true), compile('c', false)], 2 * DAY);
  expect([passedSince(dir, DAY).sort(), passedSince(dir, 2 * DAY)]).toEqual([['a', 'b'], ['b']]);
});

test('totals count each source once, and the closing list keeps the cause of each compile', () => {
  const project = new Project();
  const session = { journalFile: project.path('journal'), settings: { root: project.dir } };
  const record = (module: string, title: string, reason: object): void => {
    const execution = { id: module + title, module, title, output: `${module}/${title}` };
    const fullCompile = worded(reason);
    const report = { ...BLANK_REPORT, sources: 1, compiled: [{ file: 'A.java', reason: fullCompile }], fullCompile };
    recordCompile(session, { execution, report, hasNewState: true }, [`${module}/A.java`]);
  };
  for (const module of ['a', 'b', 'c', 'd', 'a']) record(module, 'main', { kind: 'first-build' });
  record('a', 'again', { kind: 'module' });
  const { report } = readJournal(session);
  expect(describe(report, false)).toEqual([
    'Full compile of a/main, b/main, c/main and 1 more: there is no earlier state',
    'Full compile of a/again: the module declaration changed',
    'Some sources go to several output folders, so 5 compiles count as 4',
    'Compiled 4 of 4 sources (0.00 s)',
  ]);
  expect(describe(report, true).filter(line => line.includes('a/A.java'))).toEqual([
    '  a/A.java (to a/main): there is no earlier state',
    '  a/A.java (to a/again): the module declaration changed',
  ]);
  expect(report.executions.at(-1)).toMatchObject({ module: 'a', execution: 'again', sources: 1, compiled: 1 });
});

test('the wait for a lock that a live run holds has an end', async () => {
  const file = new Project().path('lock');
  const unlock = await lock(file);
  let now = Date.now();
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => (now += 10_000));
  await expect(lock(file)).rejects.toThrow(LockTimeout);
  clock.mockRestore();
  unlock();
});
