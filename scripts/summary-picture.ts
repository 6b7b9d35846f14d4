// Runs two jobs that package RxJava with Maven, the second after an edit, and draws that one's summary as it is.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CacheService } from '../__tests__/support/cache-service.js';
import { mavenOfVersion } from '../__tests__/support/reactor.js';
import { Job } from '../__tests__/support/runner.js';
import { removeTree, writeTree } from '../__tests__/support/scenario-tree.js';
import { WORKS } from '../bench/works/catalog.js';
import { type Project, projectAfter } from '../bench/works/work.js';
import { screenshot } from './summary-picture/screenshot.js';

const PICTURE = 'docs/summary.png';
/** RxJava's POM names no compiler plugin, and the one that Maven 3.8 picks cannot build it. */
const MAVEN = '3.9.16';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-picture-')));
const cache = await CacheService.start();

async function summaryOfJob({ files }: Project): Promise<string> {
  const checkout = path.join(scratch, 'checkout');
  removeTree(checkout);
  writeTree(checkout, new Map([...files].map(([file, text]) => [file, Buffer.from(text)])));
  const job = new Job(checkout, { cache });
  await job.action({ 'build-tool': 'maven' });
  const build = await job.run(mavenOfVersion(MAVEN), ['-B', 'package']);
  const [post] = await job.finish();
  if (build.exitCode !== 0 || !post?.summary) throw new Error(`The job failed:\n${build.log}\n${post?.log ?? ''}`);
  return post.summary;
}

try {
  const work = WORKS['rxjava-pom'].load();
  await summaryOfJob(work.base);
  const summary = await summaryOfJob(projectAfter(work, 'body-edit'));
  screenshot(summary, PICTURE, scratch);
  console.log(`${PICTURE} shows: ${/<h3>(.*?) <sub>/.exec(summary)?.[1] ?? ''}`);
} finally {
  await cache.stop();
  removeTree(scratch);
}
