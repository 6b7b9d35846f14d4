import { afterAll, describe, expect } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { type BuildStep, expectOurWork, homeOfJdk, missingJdkOf, parseBuildCase } from './build-case.js';
import { remembered } from './clean-build.js';
import { gradleHome, gradleOfVersion, stopDaemons, WITHOUT_GRADLE } from './gradles.js';
import { defaultJdk } from './jdks.js';
import { jdkFrom, SLOW_RUN, testWith } from './needs.js';
import { CLI, type Files, Project, REPOSITORY, temporaryFolder } from './project.js';

const FOLDER = path.join(REPOSITORY, '__tests__/gradle/cases');
/** Every step runs Gradle twice, so the others are slow tests. */
const EVERYDAY = ['api-and-implementation', 'error-then-fix'];

interface Built {
  readonly hasPassed: boolean;
  readonly log: string;
  readonly files: Record<string, string>;
}

/** With a name that does not depend on its folder, and a build cache that only the steps of one series share. */
function filesOf({ files }: BuildStep): Files {
  const settings = files.has('settings.gradle.kts') ? 'settings.gradle.kts' : 'settings.gradle';
  const cache = `${settings.endsWith('.kts') ? '' : 'new '}File(rootDir, "../build-cache")`;
  const filled = [...files].map(([name, text]) => [
    name,
    text.replace(/@JDK(\d+)@/g, (_, version) => homeOfJdk(version)),
  ]);
  return {
    ...Object.fromEntries(filled),
    [settings]: `${files.get(settings) ?? ''}rootProject.name = "top"\nbuildCache { local { directory = ${cache} } }\n`,
  };
}

/** Gives a function that builds one step after the other, each in a new folder unless it keeps its build. */
function series(home: string) {
  const root = temporaryFolder();
  let last: { project: Project; files: Files } | undefined;
  return async (step: BuildStep, [program, ...words]: string[]): Promise<Built & { project: Project }> => {
    const files = filesOf(step);
    const kept = step.keepsBuild ? last : undefined;
    const project = kept?.project ?? new Project({}, defaultJdk(), fs.mkdtempSync(path.join(root, 'step-')));
    project.env = { GRADLE_USER_HOME: home };
    project.remove(...Object.keys(kept?.files ?? {}).filter(file => !(file in files)));
    project.write(Object.fromEntries(Object.entries(files).filter(([file, text]) => kept?.files[file] !== text)));
    if (!kept && last?.project.exists('.update-package'))
      fs.renameSync(last.project.path('.update-package'), project.path('.update-package'));
    last = { project, files };

    const { status, stdout, stderr } = await project.run(program, ...words, ...step.goals);
    const outputs = [...project.tree('.')].filter(([file]) => /(^|\/)build\/(classes|generated)\//.test(file));
    return {
      project,
      hasPassed: status === 0,
      log: `${stdout}\n${stderr}`.replaceAll(`${project.dir}/`, ''),
      files: Object.fromEntries(outputs.map(([file, bytes]) => [file, bytes.toString('latin1')])),
    };
  };
}

/** Gradle repeats the messages of a failed compile, indented. The order of its sources differs between folders. */
function messagesOf({ log }: Built, pattern: RegExp): string[] {
  return [...new Set(log.split('\n').map(line => line.trim()))].filter(line => pattern.test(line)).sort();
}

function expectSame(step: BuildStep, ours: Built, plain: Built): void {
  expect([step.title, plain.hasPassed, ours.hasPassed ? true : step.fails ? false : ours.log]).toEqual([
    step.title,
    !step.fails,
    !step.fails,
  ]);
  for (const text of step.says) expect(ours.log).toContain(text);
  const pattern = step.fails ? /\.java:\d+: error: / : /(^|\.java:\d+: )warning: |^Note: |^\d+ warnings?$/;
  const [shown, expected] = [ours, plain].map(built => messagesOf(built, pattern));
  if (step.fails) {
    expect(expected).toEqual(expect.arrayContaining(shown));
    expect(shown.length > 0).toBe(expected.length > 0);
    return;
  }
  expect(Object.keys(plain.files)).not.toEqual([]);
  expect(ours.files).toEqual(plain.files);
  // In a kept folder, plain Gradle shows only the warnings of the files that it chose to compile.
  expect(shown).toEqual(step.keepsBuild ? expect.arrayContaining(expected) : expected);
}

/** Holds every step against plain Gradle. */
async function runGradleCase(text: string, gradle: string, home: string): Promise<void> {
  const steps = parseBuildCase(text, 'testClasses');
  const plain = await remembered(
    [defaultJdk(), new Map(), [gradle, steps.map(step => [filesOf(step), step.goals, step.keepsBuild])]],
    async () => {
      const [build, results] = [series(home), [] as Built[]];
      for (const step of steps) {
        const { hasPassed, log, files } = await build(step, [gradle]);
        results.push({ hasPassed, log, files });
      }
      return results;
    },
    results => results.every(({ hasPassed }, index) => hasPassed !== steps[index].fails),
  );
  const build = series(home);
  for (const [index, step] of steps.entries()) {
    const ours = await build(
      step,
      step.isWithoutUs ? [gradle] : [process.execPath, CLI, '--report', 'report.json', gradle],
    );
    expectSame(step, ours, plain[index]);
    if (!step.isWithoutUs) expectOurWork(step, ours.log, JSON.parse(ours.project.read('report.json')));
  }
}

/** All the cases, unless some are named. */
export function describeGradleCases(
  version: string,
  { names, newestJdk }: { names?: string[]; newestJdk?: number } = {},
): void {
  const [gradle, home] = [gradleOfVersion(version), gradleHome(version)];
  const all = fs.readdirSync(FOLDER).flatMap(file => /^(.*)\.case$/.exec(file)?.[1] ?? []);
  describe(`Gradle ${version}`, () => {
    afterAll(() => stopDaemons(gradle, home));
    for (const name of names ?? all.sort()) {
      const text = fs.readFileSync(path.join(FOLDER, `${name}.case`), 'utf8');
      const missing = missingJdkOf(text);
      testWith(
        { what: WITHOUT_GRADLE.replace('needs ', ''), isMet: () => gradle !== undefined },
        { what: `JDK ${missing}`, isMet: () => !missing },
        jdkFrom(17, defaultJdk(), newestJdk),
        ...(EVERYDAY.includes(name) ? [] : [SLOW_RUN]),
      )(name, () => runGradleCase(text, gradle, home));
    }
  });
}
