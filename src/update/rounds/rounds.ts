import { EXIT } from '../../base/errors.js';
import { judgeAskedTypes } from '../../processors/asked-types.js';
import type { Project } from '../../staleness/project.js';
import type { FullCause } from '../../staleness/reasons.js';
import type { Obstacle, SourceRecord } from '../../state/model.js';
import type { Batch, BatchResult, Compiler, OldClasses } from '../compile/compile.js';
import type { Plan } from '../plan/plan.js';
import type { Request } from '../request.js';
import { withDeferred } from './out-of-scope.js';
import type { Progress } from './progress.js';
import { afterCompile, afterCompileAll, afterDeclarationCheck, compileAll, firstStep, type StepOf } from './steps.js';

/** How the rounds ended. */
export interface Settled extends Pick<Progress, 'project' | 'compiled' | 'rounds' | 'results' | 'hasSpread'> {
  readonly full?: FullCause | undefined;
  readonly failure?: BatchResult | undefined;
}

/** Compiles what is stale, finds what that made stale, and goes on until nothing is. */
export async function runRounds(plan: Plan, compiler: Compiler, onProgress: Request['onProgress']): Promise<Settled> {
  const { active } = plan.scope;

  const compile = async ({ progress, ...step }: StepOf<'compile' | 'compile-all'>): Promise<BatchResult | Obstacle> => {
    const files = 'files' in step ? step.files : [...active.keys()];
    const total = files.length;
    const batch: Batch = {
      sources: files.flatMap(file => active.get(file) ?? []),
      onProgress: done => onProgress?.({ round: progress.rounds, done: Math.min(done, total), total }),
      ...('files' in step && { partial: oldClassesFor(files, progress) }),
    };
    batch.onProgress(0);
    const result = await compiler.compile(batch);
    return 'records' in result ? withAskedTypes(result, progress.project) : result;
  };

  let step = firstStep(plan);
  while (step.kind !== 'done' && step.kind !== 'failed') {
    if (step.kind === 'check-declarations') {
      const old = [...step.progress.project.records.values()];
      step = afterDeclarationCheck(step, await compiler.checkDeclarations([...active.values()], old));
      continue;
    }
    const result = await compile(step);
    if ('kind' in result) step = compileAll(step.progress, result);
    else step = step.kind === 'compile' ? afterCompile(step, result) : afterCompileAll(step, result);
  }
  const { progress, full } = step;
  // After a success, what is still stale is outside the named packages.
  const project = withDeferred(progress.project, progress.stale);
  return { ...progress, project, full, failure: step.kind === 'failed' ? step.failure : undefined };
}

function oldClassesFor(files: readonly string[], { project, stale, deleted, rules }: Progress): OldClasses {
  const { scope, descriptor } = rules;
  const recordsOf = (names: readonly string[]): SourceRecord[] =>
    names.flatMap(file => project.records.get(file) ?? []);
  return {
    visible: recordsOf([...scope.active.keys()].filter(file => !stale.has(file))),
    replaced: recordsOf([...files, ...deleted.keys()]),
    descriptor: scope.active.get(descriptor ?? ''),
  };
}

function withAskedTypes(result: BatchResult, before: Project): BatchResult {
  if (result.exitCode !== EXIT.ok) return result;
  const { foreign, obstacle } = judgeAskedTypes(result.observed, result.records, before);
  return {
    ...result,
    obstacle: result.obstacle ?? obstacle,
    processing: { ...result.processing, askedTypes: foreign },
  };
}
