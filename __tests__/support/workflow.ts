import { afterEach, beforeEach } from '@jest/globals';
import path from 'node:path';
import { CacheService } from './cache-service.js';
import { CLI, type Files, Project } from './project.js';
import { Job, type JobOptions, type StepResult } from './runner.js';

export type With = Record<string, string>;

export interface Build extends StepResult {
  project: Project;
  compiled: number;
}

/** A cache service for each test of the file, and jobs that share nothing else. */
export function useWorkflow() {
  const workflow = {
    cache: undefined as CacheService,

    job(project: Project, options: JobOptions = {}): Job {
      return new Job(project.dir, { cache: workflow.cache, actionDir: path.resolve(CLI, '../../..'), ...options });
    },

    /** A job of one step, on a fresh checkout unless it is given one. */
    async build(files: Files | Project, inputs: With = {}, options: JobOptions = {}): Promise<Build> {
      const project = files instanceof Project ? files : new Project(files);
      const job = workflow.job(project, options);
      const step = await job.action(inputs);
      await job.finish();
      return { ...step, project, compiled: Number(step.outputs['compiled-count']) };
    },
  };
  beforeEach(async () => {
    workflow.cache = await CacheService.start();
  });
  afterEach(() => workflow.cache.stop());
  return workflow;
}

export function edited(files: Files, file: string, before: string, after: string): Files {
  const text = String(files[file]);
  if (!text.includes(before)) throw new Error(`${file} does not hold ${before}`);
  return { ...files, [file]: text.replace(before, () => after) };
}

/** The lines in which the step says what became of the cache. */
export function cacheLines(step: StepResult): string[] {
  return step.log.split('\n').filter(line => line.startsWith('Cache '));
}
