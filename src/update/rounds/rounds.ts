import { generatedSourceOf } from '../../staleness/project.js';
import type { FullCause } from '../../staleness/reasons.js';
import { isGenerated, type Obstacle, PROCESSOR_FILES, type SourceRecord } from '../../state/model.js';
import type { Batch, BatchResult, Compiler } from '../compile/compile.js';
import type { Messages } from '../messages/messages.js';
import type { Plan } from '../plan/plan.js';
import type { Request } from '../request.js';
import { withDeferred } from './out-of-scope.js';
import { filesInScope, type Progress } from './progress.js';
import { afterCompile, afterCompileAll, afterReadAll, compileAll, firstStep, type StepOf } from './steps.js';

/** How the rounds ended. */
export interface Settled extends Pick<
  Progress,
  'project' | 'compiled' | 'rounds' | 'results' | 'hasSpread' | 'reads' | 'lateCause'
> {
  readonly full?: FullCause | undefined;
  readonly failure?: BatchResult | undefined;
  /** Those that belong to no source, unless the state's stand. */
  readonly messages?: Messages | undefined;
}

/** Compiles what is stale, finds what that made stale, and goes on until nothing is. */
export async function runRounds(plan: Plan, compiler: Compiler, onProgress: Request['onProgress']): Promise<Settled> {
  const { active } = plan.scope;

  const compile = (step: StepOf<'compile' | 'read-all' | 'compile-all'>): Promise<BatchResult | Obstacle> => {
    const { progress } = step;
    const total = 'files' in step ? Math.max(1, step.files.length) : active.size;
    const read = step.kind === 'compile' ? [...step.read] : [];
    const given = new Set(step.kind === 'compile' ? [...step.files, ...read] : active.keys());
    const batch: Batch = {
      sources: [...active.values()].filter(({ file }) => given.has(file)),
      project: progress.project,
      onProgress: done => onProgress?.({ round: progress.rounds, done: Math.min(done, total), total }),
      ...(step.kind === 'compile' && { partial: partOf(step), upToDate: recordsOf(read, progress) }),
      ...(step.kind === 'read-all' && { upToDate: recordsOf(upToDateIn(progress), progress) }),
    };
    batch.onProgress(0);
    return compiler.compile(batch);
  };

  let step = firstStep(plan);
  while (step.kind !== 'done' && step.kind !== 'failed') {
    const result = await compile(step);
    if ('kind' in result) step = compileAll(step.progress, result);
    else if (step.kind === 'read-all') step = afterReadAll(step, result);
    else step = step.kind === 'compile' ? afterCompile(step, result) : afterCompileAll(step, result);
  }
  const { progress, full } = step;
  // After a success, what is still stale is outside the named packages.
  const project = withDeferred(progress.project, progress.stale);
  return {
    ...progress,
    project,
    full,
    ...(step.kind === 'failed' ? { failure: step.failure } : { messages: step.messages }),
  };
}

function recordsOf(files: readonly string[], { project }: Progress): Map<string, SourceRecord> {
  return new Map(
    files.flatMap(file => (project.records.has(file) ? [[file, project.records.get(file) as SourceRecord]] : [])),
  );
}

function upToDateIn(progress: Progress): string[] {
  return filesInScope(progress).filter(file => !progress.stale.has(file));
}

function partOf({ files, read, progress }: StepOf<'compile'>): NonNullable<Batch['partial']> {
  const { project, deleted, reads, rules } = progress;
  return {
    visible: [...recordsOf([...upToDateIn(progress), PROCESSOR_FILES], progress).values()],
    replaced: [...recordsOf([...files, ...deleted.keys()], progress).values()],
    descriptor: rules.scope.active.get(rules.descriptor ?? ''),
    generated: [...files, ...read]
      .filter(isGenerated)
      .flatMap(key => generatedSourceOf(project.records.get(key)) ?? []),
    ran: reads?.ran ?? [],
  };
}
