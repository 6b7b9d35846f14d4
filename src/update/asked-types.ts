import type { Project } from '../staleness/project.js';
import { judgeAskedTypes } from '../staleness/reach.js';
import type { BatchResult } from './compiler.js';

/** Adds what follows from the types that the processors of a successful compile looked up by name. */
export function withAskedTypesJudged(result: BatchResult, before: Project): BatchResult {
  const asking = result.observed.filter(({ askedTypes }) => askedTypes.length > 0);
  if (asking.length === 0 || result.exitCode !== 0) return result;
  const project = before.with(result.records);
  const origins = [...result.records].flatMap(([file, { origin }]) => (origin ? [file] : []));
  const verdicts = asking.map(({ name, askedTypes }) => ({ name, ...judgeAskedTypes(askedTypes, origins, project) }));
  const breach = verdicts.find(({ unreachable }) => unreachable !== undefined);
  const detail = `reads ${breach?.unreachable ?? ''}, which no annotated source leads to`;
  return {
    ...result,
    obstacle: result.obstacle ?? (breach && { kind: 'processor', name: breach.name, detail }),
    processing: { ...result.processing, askedTypes: verdicts.flatMap(({ foreign }) => foreign) },
  };
}
