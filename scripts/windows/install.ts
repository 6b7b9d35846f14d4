// Makes a Windows machine of Wine's prefix. Each part is installed once, and only counts when it is complete.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { artifact, downloads } from '../machine/central.js';
import { gradleOfVersion, NEWEST_GRADLE } from '../../__tests__/support/gradles.js';
import { onPath } from '../machine/programs.js';
import { oneModule } from '../../__tests__/support/reactor.js';
import { writeTree } from '../../__tests__/support/scenario-tree.js';
import { remove } from '../../src/base/files.js';
import { createPrefix, DRIVE_C, onWindows, PREFIX } from './wine.js';

const MAVEN = '3.9.16';
/** In the folder that has a space in its name, as on a real one. */
const PROGRAMS = path.join(DRIVE_C, 'Program Files');

function run(program: string, words: readonly string[], cwd?: string): void {
  execFileSync(program, words, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
}

/** Returns the folder, which `fill` has made now or in an earlier run. */
function once(folder: string, fill: (folder: string) => void): string {
  const mark = path.join(folder, '.complete');
  if (fs.existsSync(mark)) return folder;
  console.log(`Installing ${path.basename(folder)}`);
  remove(folder);
  fill(folder);
  fs.writeFileSync(mark, '');
  return folder;
}

function link(target: string, name: string): void {
  fs.mkdirSync(path.dirname(name), { recursive: true });
  remove(name);
  fs.symlinkSync(target, name);
}

function installWine(): void {
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo'];
  for (const words of [['update'], ['install', '-y', '--no-install-recommends', 'wine', 'wine64']]) {
    run('env', [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...words]);
  }
}

function fromCondaForge(name: string, version: string, ...flags: string[]): string {
  return once(path.join(downloads, `${name}-${version}-windows`), folder => {
    const where = ['-p', folder, '--platform', 'win-64', '-c', 'conda-forge', '--override-channels'];
    run('micromamba', ['create', '-y', '-q', ...where, ...flags, `${name}=${version}`]);
    // Wine has its own C runtime, and cannot run Microsoft's.
    for (const file of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (/^(api-ms-win-.*|ucrtbase)\.dll$/.test(path.basename(file))) remove(path.join(folder, file));
    }
  });
}

function maven(): string {
  return once(path.join(downloads, `apache-maven-${MAVEN}-windows`), home => {
    fs.mkdirSync(home);
    run('tar', ['-xzf', artifact(`org.apache.maven:apache-maven:${MAVEN}:tar.gz:bin`), '--strip-components=1'], home);
    // Wine's cmd does not expand a wildcard that follows a quoted folder, so the script is told the jar's name.
    const jar = fs.readdirSync(path.join(home, 'boot')).find(name => name.endsWith('.jar')) ?? '';
    const script = path.join(home, 'bin', 'mvn.cmd');
    const named = `set CLASSWORLDS_JAR="%MAVEN_HOME%\\boot\\${jar}"`;
    fs.writeFileSync(script, fs.readFileSync(script, 'utf8').replace(/^for .*set CLASSWORLDS_JAR=.*/m, named));
  });
}

/** The JDK for Windows knows neither this machine's mirrors nor its certificates, so the tests build offline. */
function fetchMavenPlugins(mavenHome: string): void {
  const project = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-plugins-'));
  writeTree(project, new Map(Object.entries(oneModule()).map(([file, text]) => [file, Buffer.from(text)])));
  run(path.join(mavenHome, 'bin', 'mvn'), ['-B', '-q', 'test-compile'], project);
  remove(project);
}

function fromNpm(name: string, version: string): string {
  const folder = once(path.join(downloads, `${name}-${version}`), prefix =>
    run('npm', ['install', '--prefix', prefix, '--ignore-scripts', '--no-audit', '--silent', `${name}@${version}`]),
  );
  return path.join(folder, 'node_modules');
}

/** Returns the variables that lead to the tools. */
export function installWindows(): Record<string, string> {
  if (!onPath('wine')) installWine();
  fs.mkdirSync(downloads, { recursive: true });
  once(PREFIX, createPrefix);
  const gradle = gradleOfVersion(NEWEST_GRADLE);
  if (!gradle) throw new Error(`Gradle ${NEWEST_GRADLE} could not be installed.`);
  const tools = {
    nodejs: fromCondaForge('nodejs', '22', '--no-deps'),
    jdk: path.join(fromCondaForge('openjdk', '17', '--no-deps'), 'Library', 'lib', 'jvm'),
    zstd: path.join(fromCondaForge('zstd', '1.5'), 'Library'),
    maven: maven(),
    gradle: path.dirname(path.dirname(gradle)),
    modules: fromNpm('enhanced-resolve', '5.27.3'),
  };
  for (const [name, folder] of Object.entries(tools)) link(folder, path.join(PROGRAMS, name));
  fetchMavenPlugins(tools.maven);
  link(path.join(os.homedir(), '.m2'), path.join(DRIVE_C, 'users', 'runner', '.m2'));

  const inPrograms = (name: string): string => `C:\\Program Files\\${name}`;
  return {
    WINEPATH: ['nodejs', 'jdk\\bin', 'zstd\\bin', 'maven\\bin', 'gradle\\bin'].map(inPrograms).join(';'),
    JAVA_HOME: inPrograms('jdk'),
    NODE_PATH: inPrograms('modules'),
    NAPI_RS_NATIVE_LIBRARY_PATH: onWindows('scripts/windows/resolver.cjs'),
  };
}
