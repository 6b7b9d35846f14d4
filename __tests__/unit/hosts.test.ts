import { expect, jest, test } from '@jest/globals';
import fs from 'node:fs';
import { win32 } from 'node:path';
import { dropUnusedExecutions, executionOf, prepareStateDir, storedExecutions } from '../../src/hosts/executions.js';
import { jobVariables } from '../../src/hosts/maven/hook.js';
import { lock, LockTimeout } from '../../src/state/lock.js';
import { Project, REPOSITORY } from '../support/project.js';

const DAY = 24 * 3600 * 1000;

test('on Windows, Maven’s variables hold nothing that bash or PowerShell would misread', () => {
  const jar = 'D:\\a\\_temp\\update-package-x\\update-package.jar';
  const definition = 'maven.ext.class.path=D:/a/_temp/update-package-x/update-package.jar';
  expect(jobVariables(['C:\\theirs.jar'], jar, { MAVEN_ARGS: '-B' }, win32).variables).toEqual({
    MAVEN_OPTS: `-D${definition}`,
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
  });
  const stateDir = project.path('state');
  prepareStateDir(stateDir);
  expect(project.list('state').filter(file => file.endsWith('.json'))).toEqual([]);
  const keptAfter = (days: number): string[] => {
    dropUnusedExecutions(stateDir, project.dir, [{ id: used, module: 'm' }], days * DAY);
    return storedExecutions(stateDir);
  };
  for (let day = 0; day < 14; day++) expect(keptAfter(day)).toEqual([used, idle]);
  expect(keptAfter(14)).toEqual([used]);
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
