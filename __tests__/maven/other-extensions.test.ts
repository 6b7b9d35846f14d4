import { beforeAll, describe, expect, test } from '@jest/globals';
import os from 'node:os';
import { MAVEN } from '../../src/hosts/maven/maven.js';
import { artifact } from '../../scripts/machine/central.js';
import { defaultJdk } from '../support/jdks.js';
import { useMavenJobs } from '../support/maven-job.js';
import { describeWith, SLOW_RUN } from '../support/needs.js';
import { CLI, compiled, jarOf, Project, REPOSITORY, temporaryFolder, under } from '../support/project.js';
import { BUILD_CACHE, mavenOfVersion, oneModule, QUICK_MAVEN } from '../support/reactor.js';
import { edited } from '../support/workflow.js';

const { started } = useMavenJobs();
const ALL_SAID = ['spy woke', 'participant saw 2 projects', 'spy heard the end', 'spy closed'];
const said = (log: string) => [...log.matchAll(/theirs: (.*)/g)].map(([, text]) => text);
let withTheirJar;

describeWith(SLOW_RUN)('beside other extensions', () => {
  // A component of each of the two kinds that Maven finds.
  beforeAll(async () => {
    const classes = await compiled(
      {
        'Spy.java': `public class Spy implements org.apache.maven.eventspy.EventSpy {
        public void init(Context context) { System.out.println("theirs: spy woke"); }
        public void onEvent(Object event) {
          if (event instanceof org.apache.maven.execution.MavenExecutionResult) System.out.println("theirs: spy heard the end"); }
        public void close() { System.out.println("theirs: spy closed"); } }`,
        'META-INF/plexus/components.xml': `<component-set><components><component><role>org.apache.maven.eventspy.EventSpy</role>
        <role-hint>spy</role-hint><implementation>Spy</implementation></component></components></component-set>`,
        'Participant.java': `@javax.inject.Named @org.apache.maven.SessionScoped
        public class Participant extends org.apache.maven.AbstractMavenLifecycleParticipant {
          @javax.inject.Inject org.apache.maven.execution.MavenSession injected;
          public void afterProjectsRead(org.apache.maven.execution.MavenSession session) {
            System.out.println("theirs: participant saw " + injected.getProjects().size() + " projects"); } }`,
        'META-INF/sisu/javax.inject.Named': 'Participant\n',
      },
      ...['-cp', ['org.apache.maven:maven-core:3.6.3', 'javax.inject:javax.inject:1'].map(artifact).join(':')],
    );
    withTheirJar = { ...oneModule(), 'theirs.jar': await jarOf(classes) };
  });

  test.each([
    ['3.9.16', '.mvn/jvm.config', '-Dmaven.ext.class.path=theirs.jar'],
    ['4.0.0-rc-5', '.mvn/maven.config', '-Dmaven.ext.class.path=${session.rootDirectory}/theirs.jar'],
    ['4.0.0-rc-5', '.mvn/maven.properties', 'maven.ext.class.path = ${session.rootDirectory}/theirs.jar'],
  ])('Maven %s also loads the extension that %s names', async (version, file, text) => {
    const { job } = await started({ ...withTheirJar, [file]: text });
    const { log } = await job.run(mavenOfVersion(version), ['-B', 'compile']);
    expect([said(log), log]).toEqual([ALL_SAID, expect.stringContaining('update-package: Compiled 2 of 2')]);
    await job.finish();
  });

  test.each(['3.9.16', '4.0.0-rc-5'])(
    'Maven %s also loads one that a later step names in MAVEN_OPTS',
    async version => {
      const { job } = await started(withTheirJar);
      const env = { MAVEN_OPTS: `${QUICK_MAVEN} -Dmaven.ext.class.path=theirs.jar` };
      const { log } = await job.run(mavenOfVersion(version), ['-B', 'compile'], env);
      expect([said(log), log]).toEqual([ALL_SAID, expect.stringContaining('update-package: Compiled 2 of 2')]);
      expect((await job.finish())[0].annotations).toEqual([]);
    },
  );

  test('the command line in a job with the Action hooks each compile once', async () => {
    const { job } = await started(oneModule());
    const { log } = await job.run(process.execPath, [CLI, mavenOfVersion('3.9.16'), '-B', 'compile']);
    expect(log.match(/update-package: .*/g)).toEqual([expect.stringContaining('Compiled 2 of 2')]);
    await job.finish();
  });

  test.each([
    ['${tools.dir}/theirs.jar', 'old/theirs.jar'],
    ['tools(old)/theirs.jar', 'tools(old)/theirs.jar'],
  ])('%s cannot go into a variable, and is loaded when Maven starts', async (entry, file) => {
    const config = `-Dtools.dir=old\n-Dmaven.ext.class.path=${entry}`;
    const { job } = await started({ ...oneModule(), [file]: withTheirJar['theirs.jar'], '.mvn/maven.config': config });
    expect(job.exported.MAVEN_ARGS).not.toContain('theirs');
    const { log } = await job.run(mavenOfVersion('3.9.16'), ['-B', 'compile']);
    expect([said(log), log]).toEqual([ALL_SAID, expect.stringContaining('update-package: Compiled 2 of 2')]);
    await job.finish();
  });

  describe.each(['3.9.16', '4.0.0-rc-5'])('with -f on Maven %s', version => {
    const NAMES_IT = '-Dmaven.ext.class.path=./theirs.jar';
    const below = files => ({ ...under('sub', oneModule()), 'theirs.jar': withTheirJar['theirs.jar'], ...files });
    const command = () => [mavenOfVersion(version), '-B', '-f', 'sub/pom.xml', 'compile'];

    test.each([
      [{ 'sub/.mvn/jvm.config': NAMES_IT }, ALL_SAID],
      [{ 'sub/.mvn/maven.config': NAMES_IT }, ALL_SAID],
      [{ '.mvn/jvm.config': NAMES_IT }, ALL_SAID],
      [{ '.mvn/jvm.config': NAMES_IT, 'sub/.mvn/jvm.config': '' }, []],
    ])('%j loads it as often as plain Maven does', async (files, expected) => {
      const { job } = await started(below(files));
      const [mvn, ...words] = command();
      const { log } = await job.run(mvn, words);
      expect([said(log), log]).toEqual([expected, expect.stringContaining('update-package: Compiled 2 of 2')]);
      await job.finish();
    });

    test('the command line loads that project’s own', async () => {
      const project = new Project(below({ 'sub/.mvn/jvm.config': NAMES_IT }));
      project.env = { MAVEN_OPTS: QUICK_MAVEN };
      expect(said((await project.cli(...command())).stdout)).toEqual(ALL_SAID);
    });
  });

  test('the command line loads one whose path has a variable that only Maven knows', async () => {
    const project = new Project({ ...withTheirJar, '.mvn/maven.config': '-Dtools.dir=.' });
    project.env = { MAVEN_OPTS: QUICK_MAVEN };
    const { stdout } = await project.cli(
      mavenOfVersion('3.9.16'),
      '-B',
      '-Dmaven.ext.class.path=${tools.dir}/theirs.jar',
      'compile',
    );
    expect([said(stdout), stdout]).toEqual([ALL_SAID, expect.stringContaining('update-package: Compiled 2 of 2')]);
  });

  test('a later step that replaces both variables for the whole job is named as the cause', async () => {
    const { job } = await started(oneModule());
    Object.assign(job.exported, { MAVEN_OPTS: '-Xmx1g', MAVEN_ARGS: '-B' });
    expect((await job.finish())[0].annotations).toMatchObject([
      { message: expect.stringMatching(/^A later step replaced MAVEN_OPTS/) },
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
    [{}, [], []],
    [{ MAVEN_OPTS: '-Xmx1g -Dmaven.ext.class.path=a.jar:b.jar -Dother=1' }, [], ['a.jar', 'b.jar']],
    [{ MAVEN_OPTS: '-Dmaven.ext.class.path=a.jar', MAVEN_ARGS: '--define maven.ext.class.path=b.jar' }, [], ['b.jar']],
    [
      { MAVEN_ARGS: '-Dmaven.ext.class.path=a.jar' },
      ['-D', 'maven.ext.class.path=my tools/c.jar', 'verify'],
      ['my tools/c.jar'],
    ],
    [{ MAVEN_OPTS: '-Dmaven.ext.class.path=a.jar:/earlier/update-package.jar' }, [], ['a.jar']],
    [{ MAVEN_ARGS: '-Dmaven.ext.class.path=a.jar clean' }, [], ['a.jar']],
    [
      { TOOLS: '/t' },
      ['-Dmaven.ext.class.path=${user.home}/a.jar:${env.TOOLS}/b'],
      [`${os.userInfo().homedir}/a.jar`, '/t/b'],
    ],
  ])('the strongest of the user’s extension paths is kept: %j %j', (env, words, kept) => {
    const { dir } = new Project();
    const session = {
      dir,
      hostJar: `${REPOSITORY}/dist/maven/update-package.jar`,
      settings: { root: dir },
      tellLink() {},
    };
    const hooked = MAVEN.hookCommand(session, { JAVA_HOME: defaultJdk().home, ...env }, words);
    expect(hooked.words.at(-1)).toBe(`-Dmaven.ext.class.path=${[...kept, `${dir}/update-package.jar`].join(':')}`);
  });
});
