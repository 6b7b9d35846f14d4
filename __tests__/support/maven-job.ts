import path from 'node:path';
import { type Files, Project } from './project.js';
import { QUICK_MAVEN } from './reactor.js';
import { useWorkflow } from './workflow.js';

export function useMavenJobs() {
  const workflow = useWorkflow();
  /** A job after its step. */
  async function started(files: Files, env = {}) {
    const project = new Project(files);
    const job = workflow.job(project, { env: { MAVEN_OPTS: QUICK_MAVEN, ...env } });
    const step = await job.action({ 'build-tool': 'Maven' });
    const sessionDir = path.dirname(job.exported.MAVEN_ARGS?.split(/[=:]/).at(-1) ?? '');
    return { project, job, step, sessionDir };
  }
  return { workflow, started };
}
