import path from 'node:path';
import { compilerCodeDigest, lombokConfigDigest } from '../../processors/digests.js';
import type { Extensions } from '../../processors/extensions.js';
import type { FullCause } from '../../staleness/reasons.js';
import type { GlobalInputs } from '../../state/model.js';
import type { Inputs } from './inputs.js';

const FORCE_FULL_COMPILE = {
  layout: 'a module, the boot class path, or an unusable path entry',
  processors: 'the use of annotation processors, or the code of Lombok or a plugin,',
  lombok: 'lombok.config',
} as const;

export function globalInputsOf(
  { classPath, extensions, sources, request }: Pick<Inputs, 'classPath' | 'extensions' | 'sources' | 'request'>,
  hasObstacle: boolean,
): GlobalInputs {
  const files = extensions.hasLombok ? sources.map(source => path.resolve(request.cwd, source.file)) : [];
  return {
    layout: classPath.layoutDigest(),
    processors: compilerCodeDigest(extensions, classPath),
    lombok: lombokConfigDigest(files, request.cwd),
    ...(hasObstacle && { paths: classPath.wholeDigest() }),
  };
}

export function globalInputsChange(before: GlobalInputs, now: GlobalInputs, run: Extensions): FullCause | undefined {
  // Of a state from before format 5, it is only known that it had processors or a path for them.
  const mayBeSame = run.processors.length > 0 || !run.isOnClassPath;
  const known = mayBeSame ? { processors: now.processors, ...before } : before;
  const names = Object.keys(FORCE_FULL_COMPILE) as (keyof typeof FORCE_FULL_COMPILE)[];
  const changed = names.find(name => known[name] !== now[name]);
  return changed && { kind: 'surroundings', what: FORCE_FULL_COMPILE[changed] };
}
