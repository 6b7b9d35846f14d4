// A build that another one starts, such as a test's, inherits the session. It is none of the job's own.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { namesIn, remove } from '../base/files.js';
import type { HostJvm } from './protocol.js';
import type { Session } from './session.js';

const MOST_MS_TO_END = 5000;
const RETRY_MS = 20;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The process ids of the JVMs whose engines are running. */
function runningJvms({ buildsDir }: Session): number[] {
  const builds = namesIn(buildsDir).map(name => name.split('-').map(Number));
  return builds.flatMap(([engine = NaN, jvm = NaN]) => (isRunning(engine) ? [jvm] : []));
}

/** Where it is not known who started a build, any that starts while another runs is taken for that one's. */
export function isInsideAnotherBuild(session: Session, { ancestors }: HostJvm): boolean {
  return runningJvms(session).some(jvm => jvm !== process.ppid && (ancestors?.includes(jvm) ?? true));
}

/** Until this engine's process ends. */
export function markAsRunning({ buildsDir }: Session): void {
  const file = path.join(buildsDir, `${process.pid}-${process.ppid}`);
  fs.writeFileSync(file, '');
  process.on('exit', () => remove(file));
}

/** An engine outlives a build tool that was killed, for as long as it takes to tidy up. */
export async function enginesEnded(session: Session): Promise<void> {
  const deadline = Date.now() + MOST_MS_TO_END;
  while (runningJvms(session).length > 0 && Date.now() < deadline) await sleep(RETRY_MS);
}
