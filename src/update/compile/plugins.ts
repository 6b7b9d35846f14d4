// How plugins take part in one run of javac, and what is made of the driver's account of them.
import path from 'node:path';
import type { ClassPath } from '../../classpath/class-path.js';
import type { DriverRequest, PluginObservation } from '../../javac/protocol.js';
import { type AddOns, runsPlugins } from '../../processors/add-ons.js';
import { CALLS_OF_PLUGINS, touchedBy, WATCHED_CALLS } from '../../processors/calls.js';
import { REWRITER } from '../../processors/known.js';
import { CHECKER_FIELDS, memoryAmong, WATCHED_CALLS_OF_CHECKERS } from '../../processors/questions.js';
import { hasLine } from '../../staleness/lookups.js';
import { type Obstacle, type Output, type PluginReads } from '../../state/model.js';
import { isInOutput } from '../../state/outputs.js';
import type { Javac } from '../inputs/inputs.js';
import { outsideReadsOf, withProjectPath } from './processing.js';
import type { ScratchOutput } from './scratch-output.js';

export function pluginFields(addOns: AddOns, wantsLookups: boolean): Partial<DriverRequest> {
  if (!runsPlugins(addOns)) return {};
  const hasQuestions = addOns.hasChecker && wantsLookups;
  return {
    'plugin-calls': CALLS_OF_PLUGINS,
    'watched-calls': hasQuestions ? `${WATCHED_CALLS}|${WATCHED_CALLS_OF_CHECKERS}` : WATCHED_CALLS,
    'trusted-classes': REWRITER.classes.source,
    ...(hasQuestions && CHECKER_FIELDS),
  };
}

export function pluginReadsOf(
  javac: Javac,
  classPath: ClassPath,
  scratch: ScratchOutput,
  seen: PluginObservation,
  { outputs, lookups }: { readonly outputs: readonly Output[]; readonly lookups: string },
): PluginReads {
  const reads = outsideReadsOf(javac, classPath, scratch, touchedBy(seen), seen.cwd);
  // A checker changes no output.
  const [unbounded] = withProjectPath(javac.addOns.plugins.length > 0 ? outputs : [], javac.cwd);
  return { ...(unbounded !== undefined && { unbounded }), ...reads, lookups };
}

/** What keeps a checker from judging one source at a time. */
export function obstacleAmongChecks(
  seen: PluginObservation,
  sharedLookups: string,
  { folders }: ScratchOutput,
): Obstacle | undefined {
  const memory = memoryAmong(seen);
  if (memory)
    return { kind: 'plugin', name: memory.name, detail: `can remember one source for the next, by ${memory.how}` };
  const { filesWritten, filesFilled, writerOf } = touchedBy(seen);
  const [written] = [...filesFilled, ...filesWritten.filter(file => isInOutput(file, folders))];
  if (written !== undefined)
    return { kind: 'plugin', name: writerOf(written) ?? 'ErrorProne', detail: `writes ${path.basename(written)}` };
  return hasLine({ lookups: Buffer.from(sharedLookups) }, 'r')
    ? { kind: 'plugin', name: 'ErrorProne', detail: 'has a check that reads one source for all the others' }
    : undefined;
}
