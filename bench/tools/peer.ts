import { carryOver, classDigests, writeFiles } from '../files.js';
import { hasBuildTool } from '../works/work.js';
import { metered } from '../meter.js';
import type { Site } from '../site.js';
import type { Project } from '../works/work.js';
import { coldFirst, expectVerdict, type Tool } from './tool.js';

/** Another build tool, with everything that a well-configured cache step would carry over for it. */
export interface Peer {
  readonly name: string;
  readonly command: string;
  readonly args: readonly string[];
  readonly buildFiles: (project: Project) => Readonly<Record<string, string>>;
  readonly carried: readonly string[];
  readonly classFolders: readonly string[];
  /** Captures the number in each log line that counts compiled sources. */
  readonly compiledPattern?: RegExp;
  /** Downloads what the offline runs need, and returns the version to show, if any. */
  readonly prepare: () => Promise<string | undefined>;
}

export function peerTool(site: Site, peer: Peer): Tool {
  const kept = site.store(peer.name);
  let prepared: Promise<string | undefined> | undefined;
  return coldFirst(async scenario => {
    const version = await (prepared ??= peer.prepare());
    return site.checkout(scenario, { fixedName: peer.name }, async ({ folder, project, job }) => {
      writeFiles(folder, Object.entries(peer.buildFiles(project)));
      if (scenario !== 'cold') carryOver(peer.carried, kept, folder);
      const [result, cost] = await metered(() => job.run(peer.command, peer.args), hasBuildTool(site.work));
      expectVerdict(scenario, result);
      const classes = classDigests(folder, peer.classFolders);
      if (scenario === 'cold') {
        if (classes.size === 0 && peer.classFolders.length > 0) throw new Error('it wrote no classes');
        carryOver(peer.carried, folder, kept);
      }
      const counts = peer.compiledPattern && [...result.log.matchAll(peer.compiledPattern)];
      return { ...cost, version, classes, compiled: counts?.reduce((sum, [, count]) => sum + Number(count), 0) };
    });
  });
}
