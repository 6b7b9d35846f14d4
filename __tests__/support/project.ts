import { afterEach, expect } from '@jest/globals';
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Report } from '../../src/update/report/report.js';
import { needlessFallbacks } from './fallback.js';
import { defaultJdk, releaseOf, type TestJdk } from './jdks.js';
import { closeSoonAfterExit } from '../../scripts/machine/programs.js';
import { quickStart } from './quick-start.js';
import { differingFiles, listFiles, readTree, removeTree, type Tree, writeTree } from './scenario-tree.js';
import { CLI } from './scenario-workspace.js';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
export { CLI };

export type Files = Record<string, string | Buffer>;
type Variables = Record<string, string | undefined>;

export interface Exit {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Update extends Exit {
  report: Report;
  compiled: string[];
}

/** A constant, its user, and a file that has nothing to do with either. */
export const SMALL = {
  'src/a/Limits.java':
    'package a; public class Limits { public static final int MAX = 1; static int one() { return 1; } }',
  'src/b/User.java': 'package b; public class User { int f() { return a.Limits.MAX; } }',
  'src/c/Other.java': 'package c; public class Other { class Inner {} }',
};

const folders: string[] = [];
afterEach(() => folders.splice(0).forEach(removeTree));

/** Removed after the test. */
export function temporaryFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-test-')));
  folders.push(folder);
  return folder;
}

/** A folder of files, with the built command line and a real javac to run in it. */
export class Project {
  env: Variables = {};
  /** With JVM flags that replace our own class-data archive. */
  startsQuickly = true;
  /** Whether plain javac may stand in for our driver in `updateAndCompare`. */
  mayFallBack = false;

  constructor(
    files: Files = {},
    public jdk: TestJdk = defaultJdk(),
    readonly dir = temporaryFolder(),
  ) {
    this.write(files);
  }

  path(file: string): string {
    return path.join(this.dir, file);
  }

  write(files: Files): this {
    writeTree(this.dir, new Map(Object.entries(files).map(([file, content]) => [file, Buffer.from(content)])));
    return this;
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  replace(file: string, before: string, after: string): this {
    expect(this.read(file)).toContain(before);
    return this.write({ [file]: this.read(file).replace(before, () => after) });
  }

  remove(...files: string[]): this {
    for (const file of files) removeTree(this.path(file));
    return this;
  }

  exists(file: string): boolean {
    return fs.existsSync(this.path(file));
  }

  list(folder: string): string[] {
    return listFiles(this.path(folder));
  }

  tree(folder: string): Tree {
    return readTree(this.path(folder));
  }

  /** When each file below the folder was last written. */
  stamps(folder: string): Record<string, bigint> {
    const stamp = (file: string) => fs.statSync(this.path(`${folder}/${file}`), { bigint: true }).mtimeNs;
    return Object.fromEntries(this.list(folder).map(file => [file, stamp(file)]));
  }

  start(program: string, args: readonly string[]) {
    const inherited = { ...process.env, CLASSPATH: undefined, JDK_JAVAC_OPTIONS: undefined, MAVEN_OPTS: undefined };
    const env = { ...inherited, JAVA_HOME: this.jdk.home, LC_ALL: 'C.UTF-8', ...this.env };
    const child = spawn(program, args, { cwd: this.dir, env, stdio: ['ignore', 'pipe', 'pipe'] });
    closeSoonAfterExit(child);
    const exit = new Promise<Exit>((resolve, reject) => {
      const text = { stdout: '', stderr: '' };
      for (const stream of ['stdout', 'stderr'] as const) child[stream].on('data', chunk => (text[stream] += chunk));
      child.on('error', reject).on('close', status => resolve({ status, ...text }));
    });
    return { child, exit };
  }

  run(program: string, ...args: string[]): Promise<Exit> {
    return this.start(program, args).exit;
  }

  tool(name: string, ...args: string[]): Promise<Exit> {
    return this.run(path.join(this.jdk.home, 'bin', name), ...quickStart(this.jdk), ...args);
  }

  async cli(...args: string[]): Promise<Update> {
    const file = path.join(temporaryFolder(), 'report.json');
    const exit = await this.run(process.execPath, CLI, '--report', file, ...args);
    const report = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
    return { ...exit, report, compiled: report?.compiled.map((entry: { file: string }) => entry.file) };
  }

  /** Everything under src, into out. */
  update(...args: string[]): Promise<Update> {
    return this.cli(...(this.startsQuickly ? quickStart(this.jdk) : []), '-d', 'out', '-sourcepath', 'src', ...args);
  }

  async cleanBuild(args: readonly string[] = [], root = 'src'): Promise<Exit & { output: Tree }> {
    const out = temporaryFolder();
    const sources = this.list(root).flatMap(file => (file.endsWith('.java') ? [`${root}/${file}`] : []));
    const exit = await this.tool('javac', ...args, '-d', out, ...sources);
    return { ...exit, output: readTree(out) };
  }

  async expectClean(args: readonly string[] = [], out = 'out', root = 'src'): Promise<void> {
    const clean = await this.cleanBuild(args, root);
    expect(clean).toMatchObject({ status: 0 });
    expect(differingFiles(this.tree(out), clean.output)).toEqual([]);
  }

  /** Updates, and holds the result against a clean javac's. */
  async updateAndCompare(...args: string[]): Promise<Update> {
    const update = await this.update(...args);
    expect(update).toMatchObject({ status: 0 });
    if (!this.mayFallBack) expect(needlessFallbacks(update.report)).toEqual([]);
    await this.expectClean(args);
    return update;
  }
}

/** The class files of these sources. Other files are passed through. */
export async function compiled(files: Files, ...args: string[]): Promise<Files> {
  const library = new Project(Object.fromEntries(Object.entries(files).map(([file, text]) => [`src/${file}`, text])));
  const clean = await library.cleanBuild(['-proc:none', ...args]);
  expect(clean).toMatchObject({ status: 0 });
  const resources = Object.entries(files).filter(([file]) => !file.endsWith('.java'));
  return Object.fromEntries([...clean.output, ...resources]);
}

export function under(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([file, content]) => [`${folder}/${file}`, content]));
}

/** Made by the JDK's jar tool, which is independent of our reader and writer. */
export async function jarOf(files: Files, manifest = ''): Promise<Buffer> {
  const folder = new Project({ ...under('content', files), manifest });
  expect(await folder.tool('jar', 'cfm', 'a.jar', 'manifest', '-C', 'content', '.')).toMatchObject({ status: 0 });
  return fs.readFileSync(folder.path('a.jar'));
}

/** A JDK whose java is a shell script, with $JAVA standing for the real one. */
export function jdkWithJava(script: string, real = defaultJdk()): TestJdk {
  const home = temporaryFolder();
  fs.mkdirSync(path.join(home, 'bin'));
  fs.writeFileSync(path.join(home, 'release'), releaseOf(real.home));
  const bodies = { java: `JAVA='${real.home}/bin/java'\n${script}`, javac: `exec '${real.home}/bin/javac' "$@"` };
  for (const [name, body] of Object.entries(bodies)) {
    fs.writeFileSync(path.join(home, 'bin', name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  return { home, feature: real.feature };
}
