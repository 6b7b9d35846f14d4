import fs from 'node:fs';
import path from 'node:path';

export interface Cost {
  readonly seconds: number;
  /** Peak resident memory of the largest process of each kind, or 0 when none ran. */
  readonly nodeBytes: number;
  readonly jvmBytes: number;
}

const SAMPLE_MILLISECONDS = 20;
/** Following the many threads of a build tool that often takes a good part of a core away from it. */
const BUILD_TOOL_SAMPLE_MILLISECONDS = 500;

/** A process may end between any two reads. */
function whileAlive<T>(read: () => T, gone: T): T {
  try {
    return read();
  } catch {
    return gone;
  }
}

function childrenOf(pid: string): string[] {
  const read = (thread: string): string => fs.readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8');
  return whileAlive(() => fs.readdirSync(`/proc/${pid}/task`).map(read).join(' ').match(/\d+/g) ?? [], []);
}

function highWaterMark(pid: string): number {
  const status = whileAlive(() => fs.readFileSync(`/proc/${pid}/status`, 'utf8'), '');
  return Number(/^VmHWM:\s*(\d+) kB/m.exec(status)?.[1] ?? 0) * 1024;
}

/**
 * Times `work`, and watches the processes that it starts. The kernel keeps each one's peak, so sampling misses only
 * growth in its last moments. `time -v` would not do, because it cannot tell Node from the JVM under it.
 */
export async function metered<T>(work: () => Promise<T>, isBuildTool = false): Promise<[T, Cost]> {
  const self = String(process.pid);
  const older = new Set(childrenOf(self));
  // Remembered between samples, because a compiler that is shared by a build outlives its parent.
  const watched = new Set<string>();
  let nodeBytes = 0;
  let jvmBytes = 0;
  const timer = setInterval(
    () => {
      for (const pid of childrenOf(self)) if (!older.has(pid)) watched.add(pid);
      for (const pid of watched) {
        const program = path.basename(whileAlive(() => fs.readlinkSync(`/proc/${pid}/exe`), ''));
        if (program === '') watched.delete(pid);
        if (program === path.basename(process.execPath)) nodeBytes = Math.max(nodeBytes, highWaterMark(pid));
        if (program === 'java' || program === 'javac') jvmBytes = Math.max(jvmBytes, highWaterMark(pid));
        for (const child of childrenOf(pid)) watched.add(child);
      }
    },
    isBuildTool ? BUILD_TOOL_SAMPLE_MILLISECONDS : SAMPLE_MILLISECONDS,
  );
  try {
    const start = performance.now();
    const result = await work();
    return [result, { seconds: (performance.now() - start) / 1000, nodeBytes, jvmBytes }];
  } finally {
    clearInterval(timer);
  }
}
