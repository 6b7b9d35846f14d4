import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Project, REPOSITORY, SMALL } from '../support/project.js';

/** What a checkout holds, without node_modules. */
function checkout(): Project {
  const copy = new Project();
  for (const name of ['dist', 'examples', 'package.json', 'package-lock.json', 'README.md', 'LICENSE']) {
    fs.cpSync(`${REPOSITORY}/${name}`, copy.path(name), { recursive: true });
  }
  return copy;
}

async function expectInstallable(specifier: string): Promise<void> {
  const project = new Project({ ...SMALL, 'package.json': '{}' });
  expect(await project.run('npm', 'install', '--prefer-offline', '--no-audit', specifier)).toMatchObject({ status: 0 });
  const run = await project.run(project.path('node_modules/.bin/update-package'), '-d', 'out', '-sourcepath', 'src');
  expect(run).toMatchObject({ status: 0, stderr: '' });
  expect(fs.readdirSync(project.path('node_modules')).filter(name => !name.startsWith('.'))).toEqual([
    'update-package',
  ]);
  await project.expectClean();
}

test('installs from npm pack', async () => {
  const source = checkout();
  const { stdout } = await source.run('npm', 'pack', '--silent');
  await expectInstallable(source.path(stdout.trim()));
});

test('installs from a git URL', async () => {
  const source = checkout();
  for (const command of ['init -q', 'add .', '-c user.name=test -c user.email=test@example.com commit -qm test']) {
    expect(await source.run('git', ...command.split(' '))).toMatchObject({ status: 0 });
  }
  await expectInstallable(`git+${pathToFileURL(source.dir)}`);
});

test("the README's example runs in a fresh clone", async () => {
  const clone = checkout();
  const [command] = /^node dist\/cli.*$/m.exec(clone.read('README.md'));
  expect((await clone.run('sh', '-c', command)).stdout).toContain('Compiled 3 of 3 sources');
  expect((await clone.run('sh', '-c', command)).stdout).toContain('Up to date');
});
