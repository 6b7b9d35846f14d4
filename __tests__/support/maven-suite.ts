import { expect } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { type BuildStep, expectOurWork, missingJdkOf, parseBuildCase } from './build-case.js';
import { remembered } from './clean-build.js';
import { defaultJdk } from './jdks.js';
import { checkoutOf } from './maven-case.js';
import { SLOW_RUN, testWith } from './needs.js';
import { CLI, Project, REPOSITORY } from './project.js';
import { QUICK_MAVEN } from './reactor.js';
import type { Tree } from './scenario-tree.js';

const FOLDER = path.join(REPOSITORY, '__tests__/maven/cases');
const SHARDS = 2;
/** Every step starts Maven twice, so the others are slow tests. */
const EVERYDAY = ['closing-notes', 'engine-is-killed', 'proc-only-pass', 'state-seen-by-spotless'];
/** Times, downloads and their effect on Maven's reason to compile, our own line, and RAT's count of files. */
const VARYING =
  /^\[INFO\] (update-package:|Total time|Finished at|Download|Artifact .* is present|Recompiling)| resources included| SUCCESS \[/;

export interface MavenSetUp {
  readonly mvn: string;
  readonly compilerPlugin: string;
}

interface Built {
  readonly hasPassed: boolean;
  readonly log: string;
  readonly files: readonly string[][];
}

function checkOut(tree: Tree): Project {
  const project = new Project(Object.fromEntries(tree));
  project.env = { MAVEN_OPTS: QUICK_MAVEN };
  for (const [file, bytes] of tree) if (bytes.toString().startsWith('#!')) fs.chmodSync(project.path(file), 0o755);
  return project;
}

async function build(project: Project, [program, ...words]: string[]): Promise<Built> {
  const { status, stdout } = await project.run(program, ...words);
  const anywhere = (text: string): string => text.replaceAll(project.dir, '');
  const files = [...project.tree('.')].flatMap(([file, bytes]) => {
    const text = anywhere(bytes.toString('latin1'));
    // Maven's lists of files are in the order of a hash of their paths. Spotless's index holds such a hash.
    return /(^|\/)target\/(?!spotless-index)/.test(file)
      ? [[file, file.endsWith('.lst') ? text.split('\n').sort().join('\n') : text]]
      : [];
  });
  return { hasPassed: status === 0, log: anywhere(stdout), files };
}

/** Maven's own lines, and the indented further lines of a message. */
function linesOf({ log }: Built): string[] {
  const [beforeEnd] = log.split('BUILD SUCCESS');
  return beforeEnd
    .split('\n')
    .filter(line => /^[[ ]/.test(line) && !VARYING.test(line))
    .sort();
}

function placedErrors({ log }: Built): string[] {
  return log.match(/^\[ERROR\] \S+\.java:\[.*/gm) ?? [];
}

function expectSame(step: BuildStep, ours: Built, plain: Built): void {
  expect([step.title, plain.hasPassed, ours.hasPassed]).toEqual([step.title, !step.fails, !step.fails]);
  for (const text of step.says) expect(ours.log).toContain(text);
  if (step.fails) {
    expect(placedErrors(plain)).toEqual(expect.arrayContaining(placedErrors(ours)));
    expect(placedErrors(ours).length > 0).toBe(placedErrors(plain).length > 0);
  } else {
    expect(Object.fromEntries(ours.files)).toEqual(Object.fromEntries(plain.files));
    expect(linesOf(ours)).toEqual(linesOf(plain));
  }
}

/** Holds every step against plain Maven. */
export async function runMavenCase(name: string, { mvn, compilerPlugin }: MavenSetUp): Promise<void> {
  let previous: Project | undefined;
  for (const step of parseBuildCase(fs.readFileSync(path.join(FOLDER, `${name}.case`), 'utf8'), 'test-compile')) {
    const [tree, command] = [checkoutOf(step, compilerPlugin), [mvn, '-B', ...step.goals]];
    const plain = await remembered(
      [defaultJdk(), tree, command],
      () => build(checkOut(tree), command),
      ({ log }) => log.includes('BUILD ') && !log.includes('Could not'),
    );
    const project = checkOut(tree);
    if (previous) fs.renameSync(previous.path('.update-package'), project.path('.update-package'));
    previous = project;
    const ours = await build(project, [process.execPath, CLI, '--report', 'report.json', ...command]);
    expectSame(step, ours, plain);
    expectOurWork(step, ours.log, JSON.parse(project.read('report.json')));
  }
}

export function describeMavenCases(shard: number): void {
  const files = fs.readdirSync(FOLDER).filter(file => file.endsWith('.case'));
  for (const file of files.sort().filter((_, index) => index % SHARDS === shard - 1)) {
    const name = path.basename(file, '.case');
    const missing = missingJdkOf(fs.readFileSync(path.join(FOLDER, file), 'utf8'));
    const needs = [{ what: `JDK ${missing}`, isMet: () => !missing }, ...(EVERYDAY.includes(name) ? [] : [SLOW_RUN])];
    testWith(...needs)(name, () => runMavenCase(name, { mvn: 'mvn', compilerPlugin: '3.15.0' }));
  }
}
