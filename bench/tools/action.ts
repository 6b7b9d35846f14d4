import path from 'node:path';
import { CacheService, type CacheEntry, type Link } from '../../__tests__/support/cache-service.js';
import type { StepResult } from '../../__tests__/support/runner.js';
import { carryOver, classDigests } from '../files.js';
import { hasBuildTool } from '../works/work.js';
import { metered } from '../meter.js';
import type { Checkout, Site } from '../site.js';
import { entrySize } from './entry-size.js';
import { GRADLE_HOME, gradleClasses, gradleCommand } from './gradle.js';
import { classFolders, fetchMavenPlugins, mavenCommand } from './maven.js';
import { coldFirst, expectVerdict, JAVAC_OPTIONS, OUTPUT, type Tool } from './tool.js';

/** An assumption about the way from a hosted runner to the service. It was not measured on GitHub. */
export const NETWORK: Link = { roundTripMs: 50, bytesPerSecond: 25e6 };

/** Times a job's steps and post steps. `steps` returns the result of the one that compiles. */
function workflow(
  site: Site,
  outputs: readonly string[],
  steps: (checkout: Checkout) => Promise<StepResult>,
  { link, carried = [] }: { link?: Link; carried?: readonly string[] } = {},
): Tool {
  const kept = site.store('action');
  let afterCold: readonly CacheEntry[] = [];
  return coldFirst(async scenario => {
    const cache = await CacheService.start();
    cache.link = link;
    if (scenario !== 'cold') cache.entries.push(...afterCold);
    try {
      return await site.checkout(scenario, { cache }, async checkout => {
        if (scenario !== 'cold') carryOver(carried, kept, checkout.folder);
        const [{ result, posts }, cost] = await metered(
          async () => ({
            result: await steps(checkout),
            posts: await checkout.job.finish(),
          }),
          hasBuildTool(site.work),
        );
        expectVerdict(scenario, result);
        for (const post of posts) expectVerdict('no-change', post);
        // With a build tool only the post step knows the count, and it has no outputs.
        const count = result.outputs['compiled-count'] ?? /Compiled ([\d,]+) of/.exec(posts[0]?.summary ?? '')?.[1];
        const sample = {
          ...cost,
          compiled: count ? Number(count.replaceAll(',', '')) : undefined,
          classes: classDigests(checkout.folder, outputs),
        };
        if (scenario !== 'cold') {
          if (!cache.requests.some(({ operation }) => operation === 'download'))
            throw new Error('nothing was restored');
          return sample;
        }
        if (cache.entries.length === 0) throw new Error('nothing was saved');
        afterCold = cache.entries;
        carryOver(carried, checkout.folder, kept);
        return {
          ...sample,
          entry: entrySize(
            afterCold.map(({ bytes }) => bytes),
            checkout.folder,
            outputs,
          ),
        };
      });
    } finally {
      await cache.stop();
    }
  });
}

export function action(site: Site, link?: Link): Tool {
  return workflow(
    site,
    [OUTPUT],
    ({ job, classPath, processorPath }) =>
      job.action({
        classpath: classPath.join('\n'),
        'processor-path': processorPath.join('\n'),
        'javac-args': JAVAC_OPTIONS.join(' '),
      }),
    { link },
  );
}

export function mavenWithAction(site: Site): Tool {
  const tool = workflow(site, classFolders(site.work.base), async ({ job }) => {
    const setUp = await job.action({ 'build-tool': 'maven' });
    const { command, args } = mavenCommand(site);
    return setUp.exitCode === 0 ? job.run(command, args) : setUp;
  });
  return async scenario => {
    await fetchMavenPlugins(site);
    return tool(scenario);
  };
}

export function gradleWithAction(site: Site): Tool {
  const steps = async ({ job, folder }: Checkout): Promise<StepResult> => {
    const setUp = await job.action({ 'build-tool': 'gradle' }, { GRADLE_USER_HOME: path.join(folder, GRADLE_HOME) });
    const { command, args } = gradleCommand();
    return setUp.exitCode === 0 ? job.run(command, args) : setUp;
  };
  return workflow(site, gradleClasses(site), steps, { carried: [GRADLE_HOME] });
}
