import { expect, test } from '@jest/globals';
import { defaultJdk } from '../support/jdks.js';
import { type Files, Project, under } from '../support/project.js';
import { compilerPlugin, oneModule } from '../support/reactor.js';
import { useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const TOOLCHAIN = compilerPlugin('<jdkToolchain><version>11</version></jdkToolchain>');
const OURS = defaultJdk().home;
const OTHER = '/opt/another-jdk';
const REMOTE_PARENT = {
  'pom.xml': `<project><parent><groupId>acme</groupId><artifactId>company</artifactId><version>7</version></parent></project>`,
};

/** A job after its step, for a user whose toolchains.xml lists these JDKs. Maven itself does not go by HOME. */
async function started(files: Files, jdks: string[]) {
  const list = jdks.map(home => `<toolchain><configuration><jdkHome>${home}</jdkHome></configuration></toolchain>`);
  const home = new Project({ '.m2/toolchains.xml': `<toolchains>${list.join('')}</toolchains>` });
  const project = new Project(files);
  const job = workflow.job(project, { env: { HOME: home.dir, MAVEN_OPTS: '-XX:TieredStopAtLevel=1' } });
  return { project, job, step: await job.action({ 'build-tool': 'maven' }) };
}

test.each([
  ['a module selects a toolchain', oneModule(TOOLCHAIN), [], /^m\/pom\.xml selects a JDK.*stands aside/],
  ['it is in a subfolder', under('backend', oneModule(TOOLCHAIN)), [], /^backend\/m\/pom\.xml selects a JDK/],
  ['a parent not yet downloaded could', REMOTE_PARENT, [OURS, OTHER], /company-7\.pom may select.*stands aside/],
])('we stand aside when %s', async (_, files, jdks, message) => {
  const { job, step } = await started(files, jdks);
  expect(step).toMatchObject({ exitCode: 0, annotations: [{ message: expect.stringMatching(message) }] });
  expect(job.exported).toEqual({});
  await job.finish();
});

test('a parent not yet downloaded is no obstacle when there is no other JDK', async () => {
  const { job, step } = await started(REMOTE_PARENT, [OURS]);
  expect(step.annotations).toEqual([]);
  expect(job.exported.MAVEN_OPTS).toContain('maven.compiler.executable');
  await job.finish();
});

test('a toolchain that shows only during the build is honoured when it can only be our JDK', async () => {
  const { project, job } = await started(oneModule(), [OURS]);
  project.write(oneModule(TOOLCHAIN));
  expect((await job.run('mvn', ['-B', 'compile'])).exitCode).toBe(0);
  const [post] = await job.finish();
  expect(post.summary).toContain('Compiled 2 of 2 sources');
  expect(post.annotations).toMatchObject([{ message: expect.stringMatching(/selects a toolchain.*the only one/) }]);
});

test.each([
  ['no list of JDKs is known', [], []],
  ['Maven is given another list', [OURS], ['-t', 'other.xml']],
])('otherwise it stops the build, rather than get the wrong JDK: %s', async (_, jdks, words) => {
  const { project, job } = await started(oneModule(), jdks);
  project.write({ ...oneModule(TOOLCHAIN), 'other.xml': '<toolchains/>' });
  expect(await job.run('mvn', ['-B', ...words, 'compile'])).toMatchObject({
    exitCode: 1,
    log: expect.stringContaining('selects a JDK through a toolchain'),
  });
  await job.finish();
});
