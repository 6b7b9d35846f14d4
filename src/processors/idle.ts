// javac calls a processor only for the annotations that it wants, and many builds have one on a path that it never calls.
// While no source brings another annotation, it would not be called now either.
import type { Observation } from '../javac/protocol.js';
import { Project } from '../staleness/project.js';
import type { Warning } from '../state/model.js';
import type { Touched } from './calls.js';
import { isMemberCall } from './member-calls.js';
import { membersSightOf } from './unseen-members.js';

/** Such a message of javac's own is given again only when the processors are offered every source. */
export function dependsOnSources({ isEarly, place, lint }: Warning): boolean {
  return isEarly === true && (place !== undefined || lint === 'classfile');
}

/** Even one that is never called can ask javac for a class, or write a file, when it is set up. */
export function wereIdle(seen: Observation, touched: Touched): boolean {
  return (
    seen.processors.every(({ hasRun }) => !hasRun) &&
    !seen.usesInternals &&
    !seen.calls.some(([, call = '']) => isMemberCall(call)) &&
    touched.packages.length + touched.trees.length + touched.filesFilled.length === 0
  );
}

/** The first of these sources, compiled without the processors, that may have something for them. */
export function mayWake(files: readonly string[], before: Project, after: Project): string | undefined {
  const offered = new Set([...before.records.keys()].flatMap(file => membersSightOf(file, before)?.annotations ?? []));
  return files.find(
    file =>
      // The annotations of a package or a module are not noted.
      file.endsWith('-info.java') ||
      !membersSightOf(file, after)?.annotations.every(name => offered.has(name)) ||
      after.records.get(file)?.warnings.some(dependsOnSources),
  );
}
