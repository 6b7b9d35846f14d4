// A large round that fails in doubt would take too long to repeat. Reading the declarations of all the sources
// takes a tenth of a compile, and nearly always settles the doubt.
import type { BatchResult, Compiler } from './compiler.js';
import type { Doubt, PartialRound } from './doubts.js';
import type { Scope } from './selection.js';

/** A failure that a clean javac shares, or undefined if the round must be repeated after all. */
export async function provenFailure(
  { result, project }: PartialRound,
  doubt: Doubt,
  { active }: Scope,
  compiler: Compiler,
): Promise<BatchResult | undefined> {
  if (result.obstacle) return undefined;
  const survey = await compiler.survey([...active.values()], [...project.records.values()]);
  if (doubt.kind !== 'stale-classes' || !survey?.outlineChanges) return survey?.failure;
  const wasMisleading = ([name, changedKeys]: [string, readonly string[]]): boolean => {
    const source = project.sourceOf(name);
    return changedKeys.length > 0 && source !== undefined && active.has(source) && !result.records.has(source);
  };
  // If the old classes that javac saw declare just what their sources do, they caused none of the errors.
  return Object.entries(survey.outlineChanges).some(wasMisleading) ? survey.failure : result;
}
