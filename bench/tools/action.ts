import { CacheService, type CacheEntry, type Link } from '../../__tests__/support/cache-service.js';
import type { StepResult } from '../../__tests__/support/runner.js';
import { classDigests } from '../files.js';
import { isReactor } from '../works/work.js';
import { metered } from '../meter.js';
import type { Checkout, Site } from '../site.js';
import { entrySize } from './entry-size.js';
import { classFolders, fetchMavenPlugins, mavenCommand } from './maven.js';
import { coldFirst, expectVerdict, JAVAC_OPTIONS, OUTPUT, type Tool } from './tool.js';

/** An assumption about the way from a hosted runner to the service. It was not measured on GitHub. */
export const NETWORK: Link = { roundTripMs: 50, bytesPerSecond: 25e6 };

/** Times a job's steps and post steps. `steps` returns the result of the one that compiles. */
function workflow(
  site: Site,
  outputs: readonly string[],
  steps: (checkout: Checkout) => Promise<StepResult>,
  link?: Link,
): Tool {
  let afterCold: readonly CacheEntry[] = [];
  return coldFirst(async scenario => {
    const cache = await CacheService.start();
    cache.link = link;
    if (scenario !== 'cold') cache.entries.push(...afterCold);
    try {
      return await site.checkout(scenario, { cache }, async checkout => {
        const [{ result, posts }, cost] = await metered(
          async () => ({
            result: await steps(checkout),
            posts: await checkout.job.finish(),
          }),
          isReactor(site.work),
        );
        expectVerdict(scenario, result);
        for (const post of posts) expectVerdict('no-change', post);
        // With Maven only the post step knows the count, and it has no outputs.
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
    link,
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
