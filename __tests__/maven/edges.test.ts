import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { windowsLauncher } from '../../src/maven/build.js';
import { withDependencies } from '../support/central.js';
import { CLI, type Files, jdkWithJava, Project, SMALL } from '../support/project.js';
import { compilerPlugin, oneModule } from '../support/reactor.js';
import { useWorkflow } from '../support/workflow.js';

const workflow = useWorkflow();
const QUICK = { MAVEN_OPTS: '-XX:TieredStopAtLevel=1' };

/** A job after its step, with the launcher that Maven would call. */
async function started(files: Files, env = {}) {
  const project = new Project(files);
  const job = workflow.job(project, { env: { ...QUICK, ...env } });
  const step = await job.action({ 'build-tool': 'Maven' });
  const launcher = /executable=(\S+)/.exec(job.exported.MAVEN_OPTS ?? '')?.[1];
  return { project, job, step, launcher };
}

test('a POM that keeps Maven from calling us is named', async () => {
  const { job } = await started(oneModule(compilerPlugin('<fork>false</fork>')));
  expect((await job.run('mvn', ['-B', 'compile'])).exitCode).toBe(0);
  const [post] = await job.finish();
  expect(post.annotations).toMatchObject([
    { message: expect.stringMatching(/never called.*m\/pom\.xml sets <fork>false<\/fork>/) },
  ]);
  expect(workflow.cache.entries).toEqual([]);
});

test('Error Prone gets the flags that it has from Maven’s own JVM', async () => {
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

test('the server is private to the user, ends by itself, and starts again when called', async () => {
  const { project, job, launcher } = await started(SMALL, { UPDATE_PACKAGE_IDLE_SECONDS: '2' });
  const socket = path.join(path.dirname(launcher), 'socket');
  const args = ['-d', 'out', ...Object.keys(SMALL)];
  expect(await job.run(launcher, args)).toMatchObject({ exitCode: 0, log: '' });
  expect(fs.statSync(path.dirname(socket)).mode & 0o777).toBe(0o700);
  while (fs.existsSync(socket)) await sleep(100);
  project.replace('src/a/Limits.java', 'MAX = 1', 'MAX = 2');
  expect((await job.run(launcher, args)).exitCode).toBe(0);
  await project.expectClean();
  await job.finish();
});

test('a call that outlasts the script’s patience is compiled once, and its errors come through either way', async () => {
  const slow = jdkWithJava('sleep 2\nexec "$JAVA" "$@"');
  const { project, job, launcher } = await started(SMALL);
  const args = ['-d', 'out dir', ...Object.keys(SMALL)];
  await job.run(launcher, args);
  project.replace('src/b/User.java', 'MAX', 'MIN');
  for (const env of [{}, { JAVA_HOME: slow.home }]) {
    expect(await job.run(launcher, args, env)).toMatchObject({
      exitCode: 1,
      log: expect.stringContaining('symbol:   variable MIN'),
    });
  }
  expect(
    fs
      .readFileSync(path.join(path.dirname(launcher), 'compiles.jsonl'), 'utf8')
      .trim()
      .split('\n'),
  ).toHaveLength(3);
  await job.finish();
});

test('trouble of ours leaves the compile to plain javac, and is reported', async () => {
  const { project, job, launcher } = await started({
    ...SMALL,
    arguments: ['-d', 'out', ...Object.keys(SMALL)].join('\n'),
  });
  fs.rmSync(path.join(path.dirname(launcher), 'settings.json'));
  expect((await job.run(launcher, ['@arguments'])).exitCode).toBe(0);
  await project.expectClean();
  expect((await job.finish())[0].annotations).toMatchObject([
    { message: expect.stringContaining('Plain javac was used') },
  ]);
});

test('a resource that a processor adds to is merged as it is under plain Maven', async () => {
  const service = 'out/META-INF/services/java.lang.Runnable';
  const files = {
    'src/Job.java':
      '@com.google.auto.service.AutoService(Runnable.class) public class Job implements Runnable { public void run() {} }',
  };
  const classPath = ['out', ...withDependencies('com.google.auto.service:auto-service:1.1.1')].join(path.delimiter);
  const listed = [];
  for (const resources of [{}, { [service]: 'First\n' }, { [service]: 'Second\n' }, {}]) {
    const { project, job, launcher } = await started({ ...files, ...resources, 'out/logo.txt': '' });
    await job.run(launcher, ['-d', 'out', '-cp', classPath, '-proc:full', 'src/Job.java']);
    listed.push(project.read(service));
    await job.finish();
  }
  expect(listed).toEqual(['Job\n', 'First\nJob\n', 'Job\nSecond\n', 'Job\n']);
});

test('on a laptop, the command line wraps mvn or its wrapper', async () => {
  const project = new Project(oneModule());
  project.env = QUICK;
  fs.writeFileSync(project.path('mvnw'), '#!/bin/sh\nexec mvn "$@"\n', { mode: 0o755 });
  expect((await project.run(process.execPath, CLI, 'mvn', '-B', '-q', 'compile')).stdout).toContain(
    'Compiled 2 of 2 sources',
  );
  project.replace('m/src/main/java/A.java', '= 1', '= 2');
  const warm = await project.run(process.execPath, CLI, './mvnw', '-B', '-q', 'clean', 'compile');
  expect(warm).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('m/src/main/java/A.java: edited\nCompiled 1 of 2'),
  });
  await project.expectClean(['-g', '--release', '17'], 'm/target/classes', 'm/src');
});

test('the Windows launcher quotes its paths and passes on the exit code', () => {
  expect(windowsLauncher(['C:\\Program Files\\node.exe', 'D:\\100%\\index.js'])).toBe(
    '@"C:\\Program Files\\node.exe" "D:\\100%%\\index.js" %*\r\n@exit /b %ERRORLEVEL%\r\n',
  );
});
