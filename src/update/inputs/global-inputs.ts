import path from 'node:path';
import { digestOfJson } from '../../base/digest.js';
import { lombokConfigDigest, processorCodeDigest, type ProcessorReads } from '../../processors/digests.js';
import { type Extensions, isLombok } from '../../processors/extensions.js';
import type { FullCause } from '../../staleness/reasons.js';
import type { GlobalInputs } from '../../state/model.js';
import type { Inputs } from './inputs.js';

const FORCE_FULL_COMPILE = {
  layout: 'a module, the boot class path, or an unusable path entry',
  processors: 'the code of the annotation processors or plugins',
  resources: 'a resource that an annotation processor reads',
  lombok: 'lombok.config',
} as const;

export function globalInputsOf(
  { classPath, extensions, sources, request }: Pick<Inputs, 'classPath' | 'extensions' | 'sources' | 'request'>,
  reads: ProcessorReads,
  hasObstacle: boolean,
): GlobalInputs {
  // A processor that is not observed may read any of them.
  const properties = extensions.processors.length > 0 ? (request.buildTool?.properties ?? []) : [];
  const hasLombok = extensions.processors.some(({ name }) => isLombok(name));
  const files = hasLombok ? sources.map(source => path.resolve(request.cwd, source.file)) : [];
  return {
    layout: classPath.layoutDigest(),
    processors: processorCodeDigest(extensions, classPath, reads),
    resources: digestOfJson(reads.resources.map(name => classPath.resourceDigest(name))),
    lombok: lombokConfigDigest(files, request.cwd),
    ...(hasObstacle && { paths: classPath.wholeDigest() + (properties.length > 0 ? digestOfJson(properties) : '') }),
  };
}

export function globalInputsChange(before: GlobalInputs, now: GlobalInputs, run: Extensions): FullCause | undefined {
  const names = Object.keys(FORCE_FULL_COMPILE) as (keyof typeof FORCE_FULL_COMPILE)[];
  const changed = names.find(name => before[name] !== now[name]);
  if (changed === undefined) return undefined;
  const first = changed === 'processors' ? run.processors[0]?.name : undefined;
  return {
    kind: 'surroundings',
    what: FORCE_FULL_COMPILE[changed] + (first === undefined ? '' : ` (such as ${first})`),
  };
}
