/** The `.case` format of Maven and Gradle projects, which the README beside each tool's cases describes. */
import { expect } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { install, mayInstall } from '../../scripts/machine/conda-forge.js';
import type { Report } from '../../src/update/report/report.js';
import { allJdks } from './jdks.js';
import { sections } from './scenario.js';

export interface BuildStep {
  readonly title: string;
  readonly goals: readonly string[];
  /** As written, by the name in their headings. */
  readonly files: ReadonlyMap<string, string>;
  readonly fails: boolean;
  readonly most: number;
  readonly says: readonly string[];
  /** Parts of the causes for which the tool is to compile by itself. */
  readonly handedBack: readonly string[];
  readonly keepsBuild: boolean;
  readonly isWithoutUs: boolean;
}

function valuesOf(head: string, name: string): string[] {
  return [...head.matchAll(new RegExp(`^(?:${name}): *(.*)$`, 'gm'))].map(([, value = '']) => value);
}

function parseStep(title: string, body: string, previous: Pick<BuildStep, 'goals' | 'files'>): BuildStep {
  const [head, written] = sections(body, /^-- (.+) --\n/m);
  const stray = /^(?!(mvn|gradle|edit|delete|expect|most|says|handed-back|keep|by):|#).+/m.exec(head);
  if (stray) throw new Error(`'${title}': cannot read '${stray[0]}'.`);
  const files = new Map([...previous.files, ...written]);
  for (const file of valuesOf(head, 'delete').flatMap(line => line.split(' '))) files.delete(file);
  for (const edit of valuesOf(head, 'edit')) {
    const [, file = '', before = '', after = ''] = /^(\S+) (.*?) => (.*)$/.exec(edit) ?? [];
    const text = files.get(file);
    if (!text?.includes(before)) throw new Error(`'${title}': ${file} does not hold '${before}'.`);
    files.set(
      file,
      text.replace(before, () => after),
    );
  }
  return {
    title,
    files,
    goals: valuesOf(head, 'mvn|gradle')[0]?.split(' ') ?? previous.goals,
    fails: valuesOf(head, 'expect').length > 0,
    most: Number(valuesOf(head, 'most')[0] ?? Infinity),
    says: valuesOf(head, 'says'),
    handedBack: valuesOf(head, 'handed-back'),
    keepsBuild: valuesOf(head, 'keep').length > 0,
    isWithoutUs: valuesOf(head, 'by').length > 0,
  };
}

export function parseBuildCase(text: string, defaultGoal: string): BuildStep[] {
  const [head, bodies] = sections(text, /^== (.*)\n/m);
  const start = { goals: valuesOf(head, 'mvn|gradle')[0]?.split(' ') ?? [defaultGoal], files: new Map() };
  const steps: BuildStep[] = [];
  for (const [title, body] of bodies) steps.push(parseStep(title, body, steps.at(-1) ?? start));
  return steps;
}

function installedJdk(version: string): string | undefined {
  return allJdks().find(({ feature }) => feature === Number(version))?.home;
}

export function homeOfJdk(version: string): string {
  return (
    installedJdk(version) ?? fs.realpathSync(path.join(install('openjdk', version), version === '8' ? '' : 'lib/jvm'))
  );
}

/** The version of a JDK that a case needs and that cannot be had. */
export function missingJdkOf(text: string): string | undefined {
  const versions = [...text.matchAll(/@JDK(\d+)@/g)].map(([, version = '']) => version);
  return mayInstall() ? undefined : versions.find(version => !installedJdk(version));
}

/** A tool that compiles by itself always agrees with itself, so that must be what the step expects. */
export function expectOurWork(
  { title, handedBack, most }: BuildStep,
  log: string,
  { compiled, sources }: Report,
): void {
  const causes = [...new Set(log.match(/(?<=compiles by itself, because ).*/g))];
  expect([title, causes]).toEqual([title, handedBack.map(cause => expect.stringContaining(cause))]);
  expect(log).not.toContain('never called update-package');
  if (most < Infinity) expect(sources).toBeGreaterThan(most);
  expect([title, compiled.slice(most)]).toEqual([title, []]);
}
