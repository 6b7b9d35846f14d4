import { closure, firstOf, lazy } from '../base/collections.js';
import { qualified } from '../base/names.js';
import type { ObservedProcessor } from '../javac/protocol.js';
import { reachedFrom } from '../staleness/processor-reach.js';
import type { Project } from '../staleness/project.js';
import type { Obstacle, SourceRecord } from '../state/model.js';

interface AskedTypes {
  /** Those outside the project, which are watched from now on. */
  readonly foreign: string[];
  /** Reading a source that no origin leads to breaks the promise of an incremental processor. */
  readonly obstacle: Obstacle | undefined;
}

/** Judges the types that the processors of a successful compile looked up by name. */
export function judgeAskedTypes(
  observed: readonly ObservedProcessor[],
  compiled: ReadonlyMap<string, SourceRecord>,
  before: Project,
): AskedTypes {
  const project = lazy(() => before.with(compiled));
  const origins = [...compiled].flatMap(([file, { origin }]) => (origin ? [file] : []));
  const reachable = lazy(() => closure(origins, node => reachedFrom(node, project())));
  const foreign: string[] = [];
  let obstacle: Obstacle | undefined;
  for (const { name, askedTypes } of observed) {
    for (const canonical of askedTypes.filter(type => !type.startsWith('java.'))) {
      const segments = canonical.split('.');
      const spellings = segments.map((_, at) =>
        qualified(segments.slice(0, at).join('/'), segments.slice(at).join('$')),
      );
      const source = firstOf(spellings, type => project().sourceOf(type));
      if (source === undefined) foreign.push(spellings.find(type => project().find(type)) ?? segments.join('/'));
      else if (!reachable().has(source))
        obstacle ??= { kind: 'processor', name, detail: `reads ${canonical}, which no annotated source leads to` };
    }
  }
  return { foreign, obstacle };
}
