import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { extensionArgument } from '../../src/maven/extension-path.js';
import { artifact } from '../support/central.js';
import { compiled, type Files, jarOf, Project, temporaryFolder } from '../support/project.js';
import { BUILD_CACHE, compilerPlugin, dependency, mavenOfVersion, oneModule, QUICK_MAVEN } from '../support/reactor.js';
import { matchedIn } from '../support/workflow-commands.js';
import { edited, useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();

/** A job after its step. */
async function started(files: Files) {
  const project = new Project(files);
  const job = workflow.job(project, { env: { MAVEN_OPTS: QUICK_MAVEN } });
  const step = await job.action({ 'build-tool': 'Maven' });
  const sessionDir = path.dirname(job.exported.MAVEN_ARGS.split(/[=:]/).at(-1));
  return { project, job, step, sessionDir };
}

test('Error Prone has the flags of Maven’s own JVM', async () => {
  const opened = ['api', 'file', 'main', 'model', 'parser', 'processing', 'tree', 'util', 'code', 'comp'];
  const args = ['-XDcompilePolicy=simple', '--should-stop=ifError=FLOW', '-Xplugin:ErrorProne -Xep:DefaultPackage:OFF'];
  const errorProne =
    '<groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version>';
  const { job } = await started({
    ...oneModule(
      compilerPlugin(`<compilerArgs>${args.map(arg => `<arg>${arg}</arg>`).join('')}</compilerArgs>
        <annotationProcessorPaths><path>${errorProne}</path></annotationProcessorPaths>`),
    ),
    '.mvn/jvm.config': opened
      .map(name => `--add-opens jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED\n`)
      .join(''),
    'm/src/main/java/B.java': 'class B { void f() { new Error(); } }',
  });
  expect((await job.run('mvn', ['-B', 'compile'])).log).toMatch(/\[ERROR\] .*B\.java:\[1,\d+\] .*\[DeadException\]/);
  expect((await job.finish())[0].summary).toContain('Compilation failed after 2 of 2 sources');
});

test('without Node, Maven compiles by itself, and the post step says why', async () => {
  const { project, job, sessionDir } = await started(oneModule());
  const settings = path.join(sessionDir, 'extension.settings');
  fs.writeFileSync(settings, fs.readFileSync(settings, 'utf8').replace('command ', 'command absent'));
  const { exitCode, log } = await job.run('mvn', ['-B', 'compile']);
  expect([exitCode, log.match(/update-package: .*/g)]).toEqual([0, [expect.stringContaining('could not run')]]);
  await project.expectClean(['-g', '--release', '17'], 'm/target/classes', 'm/src');
  expect((await job.finish())[0].annotations).toMatchObject([
    { message: expect.stringContaining('m: Maven compiles by itself, because the engine could not run') },
  ]);
  expect(fs.existsSync(sessionDir)).toBe(false);
});

test('with a core to spare, a sample is compiled first, and changes nothing', async () => {
  const { project, job, sessionDir } = await started(oneModule());
  const settings = path.join(sessionDir, 'extension.settings');
  const script = `import os from 'node:os'; import fs from 'node:fs'; os.availableParallelism = () => 4;
    const { rmSync } = fs; fs.rmSync = (file, options) => { console.error('removed', file); rmSync(file, options); };`;
  const flag = encodeURIComponent(`--import=data:text/javascript,${encodeURIComponent(script)}`);
  fs.writeFileSync(settings, fs.readFileSync(settings, 'utf8').replace('\n', `\ncommand ${flag}\n`));
  const { log } = await job.run('mvn', ['-B', 'package']);
  expect([log, log]).toEqual([expect.stringMatching(/removed .*warm-up-/), expect.stringContaining('Compiled 2 of 2')]);
  await project.expectClean(['-g', '--release', '17'], 'm/target/classes', 'm/src');
  await job.finish();
});

test('a step’s own MAVEN_OPTS is outlasted from Maven 3.9 on, and named before that', async () => {
  const posts = [];
  for (const version of ['3.6.3', '3.9.16']) {
    const { job } = await started(oneModule());
    expect((await job.run(mavenOfVersion(version), ['-B', 'compile'], { MAVEN_OPTS: QUICK_MAVEN })).exitCode).toBe(0);
    posts.push(...(await job.finish()));
  }
  expect(posts).toMatchObject([
    { annotations: [{ message: expect.stringMatching(/never called.*replaced MAVEN_OPTS/) }] },
    { annotations: [], summary: expect.stringContaining('Compiled 2 of 2 sources') },
  ]);
});

test('the user’s own extension is loaded too', async () => {
  const spy = await compiled(
    {
      'Spy.java': `public class Spy extends org.apache.maven.eventspy.AbstractEventSpy {
        public void close() { System.out.println("the spy was here"); } }`,
      'META-INF/plexus/components.xml': `<component-set><components><component><role>org.apache.maven.eventspy.EventSpy</role>
        <role-hint>spy</role-hint><implementation>Spy</implementation></component></components></component-set>`,
    },
    ...['-cp', artifact('org.apache.maven:maven-core:3.6.3')],
  );
  const { job } = await started({
    ...oneModule(),
    'spy.jar': await jarOf(spy),
    '.mvn/jvm.config': '-Dmaven.ext.class.path=spy.jar',
  });
  const { log } = await job.run(mavenOfVersion('3.9.16'), ['-B', 'compile']);
  expect(log).toMatch(/update-package: Compiled 2 of 2.*the spy was here/s);

  const env = { MAVEN_OPTS: `${QUICK_MAVEN} -Dmaven.ext.class.path=late.jar` };
  await job.run(mavenOfVersion('3.9.16'), ['-B', 'clean', 'compile'], env);
  expect((await job.finish())[0].annotations).toMatchObject([
    { message: expect.stringContaining('not loaded late.jar') },
  ]);
});

test('Apache’s build cache extension skips what it can, and we compile the rest', async () => {
  const files = { ...oneModule(), ...BUILD_CACHE };
  const location = `-Dmaven.build.cache.location=${temporaryFolder()}`;
  const logs = [];
  for (const checkout of [files, files, edited(files, 'm/src/main/java/A.java', '= 1', '= 2')]) {
    const { job } = await started(checkout);
    logs.push((await job.run(mavenOfVersion('3.9.16'), ['-B', 'package', '-DskipTests', location])).log);
    await job.finish();
  }
  expect(logs).toEqual([
    expect.stringMatching(/Compiled 2 of 2.*BUILD SUCCESS/s),
    expect.stringMatching(/\(cached\): compiler:compile.*BUILD SUCCESS/s),
    expect.stringMatching(/Compiled 1 of 2.*BUILD SUCCESS/s),
  ]);
});

test.each([
  [{}, [], ''],
  [{ MAVEN_OPTS: '-Xmx1g -Dmaven.ext.class.path=a.jar:b.jar -Dother=1' }, [], 'a.jar:b.jar:'],
  [{ MAVEN_OPTS: '-Dmaven.ext.class.path=a.jar', MAVEN_ARGS: '--define maven.ext.class.path=b.jar' }, [], 'b.jar:'],
  [
    { MAVEN_ARGS: '-Dmaven.ext.class.path=a.jar' },
    ['-D', 'maven.ext.class.path=my tools/c.jar', 'verify'],
    'my tools/c.jar:',
  ],
  [{ MAVEN_OPTS: '-Dmaven.ext.class.path=a.jar:/earlier/update-package.jar' }, [], 'a.jar:'],
  [{ MAVEN_ARGS: '-Dmaven.ext.class.path=a.jar clean' }, [], 'a.jar:'],
])('the strongest of the user’s extension paths is kept: %j %j', (env, words, kept) => {
  expect(extensionArgument('/ours.jar', new Project().dir, env, words)).toBe(`-Dmaven.ext.class.path=${kept}/ours.jar`);
});

test('a resource that a processor adds to is merged as it is under plain Maven', async () => {
  const service = 'META-INF/services/java.lang.Runnable';
  const files = {
    ...oneModule(
      `<dependencies>${dependency('com.google.auto.service:auto-service:1.1.1')}</dependencies>${compilerPlugin('<proc>full</proc>')}`,
    ),
    'm/src/main/java/Job.java':
      '@com.google.auto.service.AutoService(Runnable.class) public class Job implements Runnable { public void run() {} }',
  };
  const listed = [];
  for (const resource of [undefined, 'First\n', 'Second\n', undefined]) {
    const { project, job } = await started({
      ...files,
      ...(resource && { [`m/src/main/resources/${service}`]: resource }),
    });
    await job.run('mvn', ['-B', 'compile']);
    listed.push(project.read(`m/target/classes/${service}`));
    await job.finish();
  }
  expect(listed).toEqual(['Job\n', 'First\nJob\n', 'Job\nSecond\n', 'Job\n']);
});

test('each of Maven’s messages is annotated once', async () => {
  const { job, step } = await started({
    ...oneModule(compilerPlugin('<compilerArgs><arg>-Xlint:all</arg></compilerArgs>')),
    'm/src/main/java/B.java': 'class B { java.util.List raw; int one = uno;\n int two = due; }',
  });
  const matchers = step.commands.filter(({ name }) => name === 'add-matcher').map(({ message }) => message);
  const { log } = await job.run('mvn', ['-B', 'compile']);
  expect(matchedIn(log, matchers)).toEqual([
    'maven-javac warning B.java:1 found raw type: java.util.List',
    'maven-javac-errors error B.java:1 cannot find symbol',
    'maven-javac-errors error B.java:2 cannot find symbol',
  ]);
  expect((await job.finish())[0].annotations).toEqual([]);
});

test('a step with no inputs that fails beside a POM suggests build-tool', async () => {
  const files = { 'pom.xml': '', 'src/main/java/A.java': 'class A extends org.library.Base {}' };
  const suggestions = async inputs =>
    (await workflow.build(files, inputs)).annotations.filter(({ message }) => message.includes('build-tool: maven'));
  expect(await suggestions({})).toHaveLength(1);
  expect(await suggestions({ release: '17' })).toHaveLength(0);
});
