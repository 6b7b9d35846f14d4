import { expect, test } from '@jest/globals';
import path from 'node:path';
import { testedJdks, type TestJdk } from './jdks.js';
import { type Files, Project } from './project.js';

export interface Step {
  title: string;
  change: (project: Project) => unknown;
  /** By simple name. */
  compiles: string[];
}

const BYSTANDER = 'src/z/Bystander.java';
const UNSEEN = 'members that no processor asks about';

export function paths(classPath: string[], processorPath: string[]): string[] {
  return ['-cp', classPath.join(path.delimiter), '-processorpath', processorPath.join(path.delimiter)];
}

/** Plays the steps and a bystander's edit on every JDK, holding each against a clean javac. */
export function testProcessor(name: string, options: (jdk: TestJdk) => string[], files: Files, steps: Step[]): void {
  test.each(testedJdks())(`${name} on JDK $feature`, async jdk => {
    const args = options(jdk);
    const project = new Project({ ...files, [BYSTANDER]: 'package z; class Bystander {}' }, jdk);
    expect(await project.update(...args)).toMatchObject({ status: 0 });
    const bystanders = [
      { title: 'a bystander', change: () => project.replace(BYSTANDER, '{}', '{ static class Inner {} }') },
      { title: UNSEEN, change: () => project.replace(BYSTANDER, '{', '{ int n; void f() {}') },
    ].map(step => ({ ...step, compiles: ['Bystander'] }));
    for (const { title, change, compiles } of [...bystanders, ...steps]) {
      change(project);
      // Generated files, too, must come back from the state alone.
      const run = await project.remove('out').updateAndCompare(...args);
      const compiled = run.compiled.map(file => path.basename(file, '.java'));
      expect({ title, compiled, full: run.report.fullCompile }).toEqual({ title, compiled: compiles, full: null });
      if (title === UNSEEN) expect(run.report).toMatchObject({ processorsCause: null, read: 0 });
    }
    expect((await project.update(...args)).compiled).toEqual([]);
  });
}
