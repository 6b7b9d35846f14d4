import { expect, test } from '@jest/globals';
import { Project } from '../support/project.js';

const FILES = {
  'src/acme/core/Core.java': 'package acme.core; import acme.util.*; public class Core { int n = Sizes.BIG; }',
  'src/acme/core/deep/Deep.java': 'package acme.core.deep; class Deep {}',
  'src/acme/util/Sizes.java': 'package acme.util; public class Sizes { public static final int BIG = Base.N; }',
  'src/acme/util/Misc.java': 'package acme.util; class Misc {} class Base { static final int N = 1; }',
  'src/acme/util/Spare.java': 'package acme.util; public class Spare {}',
  'src/acme/web/Web.java': 'package acme.web; class Web { int n = acme.util.Sizes.BIG; }',
};
const CORE = ['-updatepackage', 'acme.core'];

test('compiles the package and what it uses, whatever is wrong elsewhere', async () => {
  const project = new Project({ ...FILES, 'src/acme/broken/Broken.java': 'package acme.broken; class {' });
  const run = await project.update(...CORE);
  expect(run.status).toBe(0);
  expect(run.compiled).toEqual(['src/acme/core/Core.java', 'src/acme/util/Misc.java', 'src/acme/util/Sizes.java']);
  expect((await project.update(...CORE)).compiled).toEqual([]);
  expect((await project.update('-updatepackage', 'acme.core.**')).compiled).toEqual(['src/acme/core/deep/Deep.java']);
});

test('what a change makes stale outside the package waits for the run that wants it', async () => {
  const project = new Project(FILES);
  await project.update();
  const web = project.stamps('out/acme/web');
  const run = await project.replace('src/acme/util/Misc.java', 'N = 1', 'N = 2').update(...CORE);
  expect(run.compiled).toEqual(['src/acme/core/Core.java', 'src/acme/util/Misc.java', 'src/acme/util/Sizes.java']);
  expect(project.stamps('out/acme/web')).toEqual(web);

  const rest = await project.updateAndCompare();
  expect(rest.compiled).toEqual(['src/acme/web/Web.java']);
  expect(rest.stdout).toContain('uses acme.util.Sizes.BIG, which changed');
});

test('an edit outside that is undone later does not hide a change made meanwhile', async () => {
  const project = new Project(FILES);
  await project.update();
  project.replace('src/acme/web/Web.java', 'int n', 'int m').replace('src/acme/util/Misc.java', 'N = 1', 'N = 2');
  await project.update(...CORE);
  const run = await project.replace('src/acme/web/Web.java', 'int m', 'int n').updateAndCompare();
  expect(run.compiled).toEqual(['src/acme/web/Web.java']);
});

test('only the package’s own leftovers are removed, yet a deleted class outside satisfies nothing', async () => {
  const project = new Project(FILES);
  await project.update();
  project.remove('src/acme/web/Web.java', 'src/acme/core/deep/Deep.java');
  expect((await project.update('-updatepackage', 'acme.core.deep')).report.removed).toEqual([
    'acme/core/deep/Deep.class',
  ]);
  expect(project.exists('out/acme/web/Web.class')).toBe(true);
  expect((await project.updateAndCompare()).report.removed).toEqual(['acme/web/Web.class']);
  expect((await project.remove('src/acme/util/Sizes.java').update(...CORE)).status).toBe(1);
});

test('a new class outside that shadows an import is noticed', async () => {
  const project = new Project({
    ...FILES,
    'src/acme/core/Uses.java': 'package acme.core; import acme.util.*; class Uses { Process p; }',
  });
  await project.update(...CORE);
  project.write({ 'src/acme/util/Process.java': 'package acme.util; public class Process {}' });
  expect((await project.update(...CORE)).stderr).toContain('reference to Process is ambiguous');
});

test('new options reach the other packages when their turn comes', async () => {
  const project = new Project(FILES);
  await project.update();
  await project.update('-g:none', ...CORE);
  const run = await project.updateAndCompare('-g:none');
  expect(run.compiled).toEqual(['src/acme/core/deep/Deep.java', 'src/acme/util/Spare.java', 'src/acme/web/Web.java']);
});

test('a class that moves into the package keeps its file when the old source catches up', async () => {
  const project = new Project({ ...FILES, 'src/misplaced/Old.java': 'package acme.web; class Old {} class Rover {}' });
  await project.update();
  project.write({
    'src/misplaced/Old.java': 'package acme.old; class Old {}',
    'src/acme/web/Rover.java': 'package acme.web; class Rover {}',
  });
  expect((await project.update('-updatepackage', 'acme.web')).status).toBe(0);
  await project.updateAndCompare();
});

test('works inside a module', async () => {
  const project = new Project({ ...FILES, 'src/module-info.java': 'module acme { exports acme.core; }' });
  expect((await project.update(...CORE)).status).toBe(0);
  expect(project.exists('out/acme/web/Web.class')).toBe(false);
  await project.updateAndCompare();
});

test('an unknown package is a usage error that names the nearest', async () => {
  const run = await new Project(FILES).update('-updatepackage', 'acme.croe');
  expect(run.status).toBe(2);
  expect(run.stderr).toMatch(/acme\.croe has no source and no earlier output\. The nearest are acme\.core/);
});
