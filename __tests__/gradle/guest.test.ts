// Gradle in a job with the Action, with a daemon of the default size that outlives each build.
import { afterAll, describe, expect, test } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { gradleHome, gradleOfVersion, NEWEST_GRADLE, stopDaemons, WITHOUT_GRADLE } from '../support/gradles.js';
import { decodeState, encodeState } from '../../src/state/format.js';
import { type Files, Project, temporaryFolder, under } from '../support/project.js';
import { matchedIn } from '../support/workflow-commands.js';
import { edited, useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const gradle = gradleOfVersion(NEWEST_GRADLE);
const home = gradleHome('guest', '-Xmx512m -XX:TieredStopAtLevel=1');
afterAll(() => stopDaemons(gradle, home));

const A = 'src/main/java/A.java';
const FILES = {
  'settings.gradle': '',
  'build.gradle': "plugins { id 'java' }\ncompileJava.options.compilerArgs << '-Xlint:all'\n",
  [A]: 'class A { int n = 1; }',
  'src/main/java/Raw.java': 'class Raw { java.util.List items; }',
};
const ourLines = (log: string) => log.match(/update-package: .*/g) ?? [];

async function started(files: Files, userHome = home) {
  const project = new Project(files);
  const job = workflow.job(project, { env: { GRADLE_USER_HOME: userHome } });
  const step = await job.action({ 'build-tool': 'gradle' });
  return {
    project,
    job,
    step,
    matchers: step.commands.filter(({ name }) => name === 'add-matcher').map(({ message }) => message),
  };
}

test('the step puts only its own files into init.d, and takes them out again', async () => {
  const userHome = new Project({ 'init.d/theirs.gradle': '' });
  const { job } = await started(FILES, userHome.dir);
  expect(Object.keys(job.exported)).toEqual(['UPDATE_PACKAGE_SESSION']);
  expect(userHome.list('.')).toEqual([
    ...['theirs.gradle', 'update-package.init.gradle', 'update-package.jar'].map(name => `init.d/${name}`),
    expect.stringMatching(/^init.d\/update-package.job-/),
  ]);
  expect((await job.finish())[0].annotations).toMatchObject([
    { message: expect.stringContaining('Gradle never called') },
  ]);
  expect([fs.readdirSync(userHome.dir), userHome.list('init.d')]).toEqual([['init.d'], ['theirs.gradle']]);
});

test('a step that moves the user home after ours is named as the cause', async () => {
  const { job } = await started(FILES, temporaryFolder());
  job.exported.GRADLE_USER_HOME = temporaryFolder();
  expect((await job.finish())[0].annotations).toMatchObject([
    { message: expect.stringMatching(/^A later step moved the Gradle user home .* after that step.$/) },
  ]);
});

test('a step with no inputs that fails beside a Gradle build suggests build-tool', async () => {
  const { annotations } = await workflow.build({ 'build.gradle.kts': '', [A]: 'class A extends org.library.Base {}' });
  expect(annotations.filter(({ message }) => message.includes('build-tool: gradle'))).toHaveLength(1);
});

(gradle ? describe : describe.skip)(gradle ? 'with Gradle' : `with Gradle (${WITHOUT_GRADLE})`, () => {
  test('where pull requests fill the build cache, the default branch compiles once, and they never do', async () => {
    const cached = { ...FILES, 'settings.gradle': `buildCache { local { directory = '${temporaryFolder()}' } }` };
    const pullRequest = (n: number) => ({ ref: `refs/pull/${n}/merge`, baseRef: 'refs/heads/main' });
    async function linesOf(files: Files, scope = {}): Promise<string[]> {
      const job = workflow.job(new Project(files), { env: { GRADLE_USER_HOME: home }, ...scope });
      await job.action({ 'build-tool': 'gradle' });
      const logs = [
        await job.run(gradle, ['--build-cache', 'classes']),
        await job.run(gradle, ['--build-cache', 'jar']),
      ];
      await job.finish();
      return logs.flatMap(({ log }) => log.match(/Compiled \d+ of \d+|(?<=compileJava )[A-Z-]+/g));
    }
    expect(await linesOf(cached, pullRequest(1))).toEqual(['Compiled 2 of 2', 'UP-TO-DATE']);
    expect(await linesOf(cached, pullRequest(2))).toEqual(['FROM-CACHE', 'UP-TO-DATE']);
    expect(await linesOf(cached)).toEqual(['Compiled 2 of 2', 'UP-TO-DATE']);
    expect(await linesOf(cached)).toEqual(['FROM-CACHE', 'UP-TO-DATE']);
    expect(await linesOf(edited(cached, A, '= 1', '= 2'), pullRequest(3))).toEqual(['Compiled 1 of 2', 'UP-TO-DATE']);
  });

  test('the next job compiles the edit, with the other warning annotated and in the problems report', async () => {
    const cold = await started(FILES);
    expect(ourLines((await cold.job.run(gradle, ['jar'])).log)).toEqual([expect.stringContaining('Compiled 2 of 2')]);
    await cold.job.finish();

    const { project, job, matchers } = await started(edited(FILES, A, '= 1', '= 2'));
    const { log } = await job.run(gradle, ['jar']);
    expect(ourLines(log)).toEqual([expect.stringContaining('Compiled 1 of 2')]);
    expect(matchedIn(log, matchers)).toEqual([expect.stringMatching(/Raw.java:1 \[rawtypes\] found raw type: List$/)]);
    expect(project.read('build/reports/problems/problems-report.html')).toMatch(/"found raw type: List".*Raw\.java/);
    expect((await job.finish())[0]).toMatchObject({
      annotations: [],
      summary: expect.stringContaining(':compileJava'),
    });
    expect(project.exists('.update-package')).toBe(false);
  });

  test('a job stays hooked when another that shares its user home ends', async () => {
    const [first, second] = [await started(FILES), await started(FILES)];
    await first.job.finish();
    expect(ourLines((await second.job.run(gradle, ['classes'])).log)).toEqual([expect.stringContaining('2 of 2')]);
    expect((await second.job.finish())[0].annotations).toEqual([]);
  });

  test('an error is annotated once', async () => {
    const { job, matchers } = await started({ ...FILES, 'src/main/java/Raw.java': 'class Raw { int n = none; }' });
    const { exitCode, log } = await job.run(gradle, ['classes']);
    expect([exitCode, matchedIn(log, matchers)]).toEqual([
      1,
      [expect.stringMatching(/Raw.java:1 cannot find symbol$/)],
    ]);
    await job.finish();
  });

  test('the same daemon leaves a compile to Gradle for one command, or for CodeQL, or once the session is gone', async () => {
    const { job } = await started(FILES);
    const linesWith = async env => {
      const { exitCode, log } = await job.run(gradle, ['clean', 'classes'], env);
      return [exitCode, ...ourLines(log)];
    };
    expect(await linesWith({ UPDATE_PACKAGE: 'off' })).toEqual([0]);
    expect(await linesWith({ CODEQL_EXTRACTOR_JAVA_TRAP_DIR: '/trap' })).toEqual([
      0,
      expect.stringContaining('CodeQL'),
    ]);
    expect(await linesWith({ UPDATE_PACKAGE_SESSION: path.join(temporaryFolder(), 'gone') })).toEqual([0]);
    expect(await linesWith({})).toEqual([0, expect.stringContaining('there is no earlier state')]);
    await job.finish();
  });

  test('a build that a test starts is not hooked, and no thread or process of ours outlives a build', async () => {
    const checks = `
      repositories { mavenCentral() }
      dependencies { testImplementation 'junit:junit:4.13.2' }
      tasks.register('leftovers') { doLast {
        println 'threads ' + Thread.allStackTraces.keySet().count { it.name == 'update-package' }
        println 'engines ' + ProcessHandle.current().children().toList().count { it.info().commandLine().orElse('').contains('--serve') }
      } }`;
    const { project, job } = await started({
      ...FILES,
      ...under('inner', FILES),
      'build.gradle': FILES['build.gradle'] + checks,
      'src/test/java/InnerTest.java': `public class InnerTest { @org.junit.Test public void builds() throws Exception {
        new ProcessBuilder("${gradle}", "-p", "inner", "classes").redirectOutput(new java.io.File("inner.log")).start().waitFor(); } }`,
    });
    expect(ourLines((await job.run(gradle, ['test'])).log)).toHaveLength(2);
    expect(project.read('inner.log')).toMatch(/:compileJava.*BUILD SUCCESSFUL/s);
    expect(ourLines(project.read('inner.log'))).toEqual([]);
    expect((await job.run(gradle, ['leftovers'])).log).toContain('threads 0\nengines 0');
    await job.finish();
  });

  test('--verify holds us against Gradle’s own compiler, and keeps its result', async () => {
    const project = new Project(FILES);
    project.env = { GRADLE_USER_HOME: home };
    const build = () => project.remove('build').cli('--verify', '--state-dir', 'state', gradle, 'classes');
    expect(await build()).toMatchObject({ status: 0, report: { differences: [] } });
    const right = project.tree('build/classes');
    const file = `state/${project.list('state').find(name => name.endsWith('state.bin'))}`;
    const { state } = decodeState(fs.readFileSync(project.path(file)));
    state.sources.get(A).outputs[0].bytes[5] ^= 1;
    project.write({ [file]: encodeState(state) });

    expect(await build()).toMatchObject({ status: 3, stderr: expect.stringContaining('A.class had other bytes') });
    expect(project.tree('build/classes')).toEqual(right);
  });
});
