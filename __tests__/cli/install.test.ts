import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gradleHome, gradleOfVersion, NEWEST_GRADLE, stopDaemons, WITHOUT_GRADLE } from '../support/gradles.js';
import { Project, REPOSITORY, SMALL } from '../support/project.js';
import { QUICK_MAVEN } from '../support/reactor.js';
import { removeTree } from '../support/scenario-tree.js';

const GRADLE = gradleOfVersion(NEWEST_GRADLE);
const GRADLE_HOME = gradleHome('install');

/** What a checkout holds, without node_modules. */
function checkout(): Project {
  const copy = new Project();
  for (const name of ['dist', 'examples', 'package.json', 'package-lock.json', 'README.md', 'LICENSE']) {
    fs.cpSync(`${REPOSITORY}/${name}`, copy.path(name), { recursive: true });
  }
  return copy;
}

async function packed(): Promise<string> {
  const source = checkout();
  const { stdout } = await source.run('npm', 'pack', '--silent');
  return source.path(stdout.trim());
}

/** A repository of its own, so that dist/ is the working tree's, whatever is committed. */
async function gitUrl(): Promise<string> {
  const source = checkout();
  for (const command of ['init -q', 'add -f .', '-c user.name=test -c user.email=test@example.com commit -qm test']) {
    expect(await source.run('git', ...command.split(' '))).toMatchObject({ status: 0 });
  }
  return `git+${pathToFileURL(source.dir)}`;
}

/** Cold, and again after an edit. A build tool that compiled by itself would not give these counts. */
async function expectBuilds(command: readonly string[], outputs: string, classes: string): Promise<void> {
  const project = new Project();
  fs.cpSync(`${REPOSITORY}/examples/hello`, project.dir, { recursive: true });
  project.env = { MAVEN_OPTS: QUICK_MAVEN, GRADLE_USER_HOME: GRADLE_HOME };
  const [program, ...words] = command;
  const built = (share: string) => ({ status: 0, stdout: expect.stringContaining(`Compiled ${share} sources`) });
  expect(await project.run(program, ...words)).toMatchObject(built('3 of 3'));
  project.remove(outputs).replace('src/greeting/Words.java', '"Hello"', '"Howdy"');
  expect(await project.run(program, ...words)).toMatchObject(built('2 of 3'));
  const java = path.join(project.jdk.home, 'bin', 'java');
  expect((await project.run(java, '-cp', `${outputs}/${classes}`, 'app.Main')).stdout).toContain('Howdy, world!');
}

function testUnless(lack: string | undefined, name: string, body: () => Promise<void>): void {
  (lack ? test.skip : test)(lack ? `${name} (${lack})` : name, body);
}

afterAll(() => stopDaemons(GRADLE, GRADLE_HOME));

describe.each([
  ['npm pack', packed, undefined],
  ['a git URL', gitUrl, spawnSync('git', ['--version']).status === 0 ? undefined : 'needs git'],
])('installed from %s', (_, specifier, lack) => {
  let folder: string;
  let cli: string;
  beforeAll(async () => {
    if (lack) return;
    // Unlike a project's folder, it outlasts a test.
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-installed-'));
    cli = path.join(folder, 'node_modules/.bin/update-package');
    const user = new Project({ 'package.json': '{}' }, undefined, folder);
    expect(await user.run('npm', 'install', '--prefer-offline', '--no-audit', await specifier())).toMatchObject({
      status: 0,
    });
  });
  afterAll(() => {
    if (folder) removeTree(folder);
  });

  testUnless(lack, 'it compiles, and brings no other package', async () => {
    const project = new Project(SMALL);
    expect(await project.run(cli, '-d', 'out', '-sourcepath', 'src')).toMatchObject({ status: 0, stderr: '' });
    expect(fs.readdirSync(path.join(folder, 'node_modules')).filter(name => !name.startsWith('.'))).toEqual([
      'update-package',
    ]);
    await project.expectClean();
  });

  testUnless(lack, 'it runs a Maven build', () => expectBuilds([cli, 'mvn', '-B', 'compile'], 'target', 'classes'));

  testUnless(lack ?? (GRADLE ? undefined : WITHOUT_GRADLE), 'it runs a Gradle build', () =>
    expectBuilds([cli, GRADLE, 'classes'], 'build', 'classes/java/main'),
  );
});

test("the README's example runs in a fresh clone", async () => {
  const clone = checkout();
  const [command] = /^node dist\/cli.*$/m.exec(clone.read('README.md'));
  expect((await clone.run('sh', '-c', command)).stdout).toContain('Compiled 3 of 3 sources');
  expect((await clone.run('sh', '-c', command)).stdout).toContain('Up to date');
});
