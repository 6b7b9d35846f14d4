import fs from 'node:fs';
import path from 'node:path';
import { metered } from '../meter.js';
import type { Site } from '../site.js';
import { isFailing, projectAfter, sourcesOf, type Scenario } from '../works/work.js';
import type { CommandLine } from './command-line.js';
import { javacCall, QUICK_FLAGS } from './javac.js';
import { expectVerdict, javacOptions, type Sample, type Tool } from './tool.js';

/** Starting Node, then the fastest javac on the files that we compiled, as if finding them cost nothing. */
export function floor(site: Site, commandLine: CommandLine): Tool {
  const archive = path.join(site.store('floor'), 'javac.jsa');

  const edited = (scenario: Scenario): string[] => {
    const project = projectAfter(site.work, scenario);
    return sourcesOf(project).filter(file => project.files.get(file) !== site.work.base.files.get(file));
  };

  const measure = async (scenario: Scenario, flags: readonly string[]): Promise<Sample> => {
    const { compiled, oldClasses } = await commandLine.observe(scenario);
    // Before it reports an error we may compile more to be sure of it, which must not raise the floor.
    const files = isFailing(scenario) ? edited(scenario) : compiled;
    return site.checkout(scenario, {}, async checkout => {
      const options = [
        ...flags,
        ...javacOptions(checkout, [oldClasses]),
        ...(checkout.processorPath.length === 0 ? ['-proc:none'] : []),
      ];
      const javac = javacCall(site, checkout, options, files);
      fs.writeFileSync(path.join(checkout.folder, 'empty.mjs'), '');
      const [result, cost] = await metered(async () => {
        const node = await checkout.job.run(process.execPath, ['empty.mjs']);
        return files.length > 0 ? javac() : node;
      });
      expectVerdict(scenario, result);
      return { ...cost, compiled: files.length };
    });
  };

  return async scenario => {
    if (!fs.existsSync(archive)) await measure('body-edit', [...QUICK_FLAGS, `-J-XX:ArchiveClassesAtExit=${archive}`]);
    // With -Xshare:on, an archive that the JVM cannot use is an error and not a slower run.
    return measure(scenario, [...QUICK_FLAGS, '-J-Xshare:on', `-J-XX:SharedArchiveFile=${archive}`]);
  };
}
