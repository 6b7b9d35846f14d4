import path from 'node:path';
import type { ClassPath } from '../../classpath/class-path.js';
import { localeOf } from '../../javac/locale.js';
import { compilerCodeDigest, lombokConfigDigest } from '../../processors/digests.js';
import type { AddOns } from '../../processors/add-ons.js';
import type { FullCause } from '../../staleness/reasons.js';
import { type GlobalInputs, outputsOf, type State } from '../../state/model.js';
import type { Javac } from './parts.js';

const FORCE_FULL_COMPILE = {
  layout: 'a module, the boot class path, or an unusable path entry',
  processors: 'the use of annotation processors, or the code of Lombok or a plugin,',
  lombok: 'lombok.config',
  fileNames: 'the locale, which decides whether javac can use a file name outside ASCII,',
} as const;

/** For these sources, and for a state that has what they compile to and what they use. */
export function globalInputsOf(
  { addOns, cwd, env, systemProperties }: Javac,
  classPath: ClassPath,
  sources: Iterable<string>,
  state: Pick<State, 'sources' | 'snapshot' | 'obstacle'>,
): GlobalInputs {
  const files = addOns.hasLombok ? [...sources].map(file => path.resolve(cwd, file)) : [];
  const names = [
    ...outputsOf(state.sources).map(output => output.path),
    ...state.snapshot.classes.map(([name]) => name),
  ];
  return {
    layout: classPath.layoutDigest(),
    processors: compilerCodeDigest(addOns, classPath),
    lombok: lombokConfigDigest(files, cwd),
    ...(/[^ -~]/.test(names.join()) && { fileNames: systemProperties?.['sun.jnu.encoding'] ?? localeOf(env) }),
    ...(state.obstacle && { paths: classPath.wholeDigest() }),
  };
}

export function globalInputsChange(before: GlobalInputs, now: GlobalInputs, run: AddOns): FullCause | undefined {
  // Of a state from before format 5, it is only known that it had processors or a path for them.
  const mayBeSame = run.processors.length > 0 || !run.isOnClassPath;
  const known = mayBeSame ? { processors: now.processors, ...before } : before;
  const names = Object.keys(FORCE_FULL_COMPILE) as (keyof typeof FORCE_FULL_COMPILE)[];
  const changed = names.find(name => known[name] !== now[name]);
  return changed && { kind: 'surroundings', what: FORCE_FULL_COMPILE[changed] };
}
