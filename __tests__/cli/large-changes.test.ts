import { expect, test } from '@jest/globals';
import { Project } from '../support/project.js';

const FILES = 20;
const file = (n: number) => `src/C${n + 10}.java`;

/** Classes of one size in a project that counts as large. The last `users` read the first one's constant. */
async function built(users: number): Promise<Project> {
  const source = (n: number) =>
    `class C${n + 10} { static final int K = 1; int f() { return ${n < FILES - users ? 'K' : 'C10.K'}; } } /*${'x'.repeat(12_000)}*/`;
  const project = new Project(Object.fromEntries(Array.from({ length: FILES }, (_, n) => [file(n), source(n)])));
  await project.update();
  return project;
}

test.each([
  { edited: 11, users: 0, compiled: 11, full: undefined },
  { edited: 13, users: 0, compiled: FILES, full: 'mostly-stale' },
  { edited: 1, users: 13, compiled: FILES, full: 'mostly-stale' },
  // Starting again would now cost more than going on.
  { edited: 5, users: 13, compiled: 18, full: undefined },
])('$edited edited files with $users users compile $compiled', async ({ edited, users, compiled, full }) => {
  const project = await built(users);
  for (let n = 0; n < edited; n++) project.replace(file(n), 'K = 1', 'K = 2');
  const run = await project.updateAndCompare();
  expect([run.compiled.length, run.report.fullCompile?.kind]).toEqual([compiled, full]);
});
