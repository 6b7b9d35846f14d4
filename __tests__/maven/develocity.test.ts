// Develocity's real extension, a server of our own, and a stand-in for its setup-maven action.
import { expect, test } from '@jest/globals';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { artifact } from '../../scripts/machine/central.js';
import { useMavenJobs } from '../support/maven-job.js';
import { describeWith, SLOW_RUN } from '../support/needs.js';
import { Project, temporaryFolder } from '../support/project.js';
import { mavenOfVersion, oneModule, QUICK_MAVEN } from '../support/reactor.js';
import type { Job } from '../support/runner.js';

const { workflow } = useMavenJobs();
const FLAG = '-Dmaven.ext.class.path=';

/** As that action does: in front of the first path that MAVEN_OPTS has, though its own ends with other flags. */
function setUpMaven(job: Job, jarsAndFlags: string): void {
  const before = job.exported.MAVEN_OPTS ?? QUICK_MAVEN;
  const theirs = FLAG + jarsAndFlags;
  job.exported.MAVEN_OPTS = before.includes(FLAG) ? before.replace(FLAG, `${theirs}:`) : `${before} ${theirs}`;
}

describeWith(SLOW_RUN)('beside Develocity’s setup-maven', () => {
  test.each(
    ['3.6.3', '3.9.16', '4.0.0-rc-5'].flatMap(version => [
      [version, 'before'],
      [version, 'after'],
    ]),
  )('on Maven %s, with that step %s ours, both extensions work', async (version, order) => {
    const asked: string[] = [];
    const server = http.createServer((request, response) => {
      asked.push(request.url);
      response.writeHead(404).end();
    });
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    const theirs = [
      artifact('com.gradle:develocity-maven-extension:2.2'),
      `-Ddevelocity.storage.directory=${temporaryFolder()}`,
      `-Ddevelocity.url=http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    ].join(' ');

    const job = workflow.job(new Project(oneModule()), { env: { MAVEN_OPTS: QUICK_MAVEN } });
    if (order === 'before') setUpMaven(job, theirs);
    await job.action({ 'build-tool': 'maven' });
    if (order === 'after') setUpMaven(job, theirs);
    const { exitCode, log } = await job.run(mavenOfVersion(version), ['-B', 'compile']);
    const [post] = await job.finish();
    server.close();

    expect(log).toMatch(/update-package: Compiled 2 of 2.*BUILD SUCCESS.*2 goals, 2 executed/s);
    expect([exitCode, post.annotations, asked]).toEqual([0, [], expect.arrayContaining(['/usage/users/check'])]);
  });
});
