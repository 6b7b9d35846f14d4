import { filesUnder, statIfPresent } from '../base/files.js';
import { type ExpectedWork, startJvm } from '../javac/cds/training-run.js';
import type { Jvm, JvmSettings } from '../javac/jvm.js';
import type { CompileCall } from './protocol.js';
import type { SessionSettings } from './session.js';

/**
 * Sooner than elsewhere. Sharing a JVM pays for what we record, so there is no need to bet that javac has no hot code:
 * large generic visitors take it twice as long without the optimising compiler.
 */
const LONG_JOB_BYTES = 1_000_000;

/** The JVMs that stand in for the javac processes of a build. Modules share one where they cannot tell. */
export class ForkedJvms {
  private readonly shared = new Map<string, Jvm>();

  constructor(private readonly settings: SessionSettings) {}

  share(wanted: JvmSettings, expected: ExpectedWork, bytesToCome: () => number): Jvm {
    const { root, stateDir } = this.settings;
    const key = JSON.stringify([wanted.jdk.home, wanted.userFlags, wanted.env.LC_ALL]);
    const known = this.shared.get(key);
    if (known?.isAlive) return known;
    const bytes = Math.max(wanted.sourceBytes, bytesToCome());
    const sourceBytes = bytes < LONG_JOB_BYTES ? bytes : Infinity;
    const jvm = startJvm({ ...wanted, cwd: root, archiveDir: stateDir, sourceBytes }, expected);
    this.shared.set(key, jvm);
    return jvm;
  }

  async stop(): Promise<void> {
    await Promise.all([...this.shared.values()].map(jvm => jvm.stop()));
  }
}

/** Stops counting where more would change nothing. */
export function sourceBytesOfReactor({ reactorRoots }: CompileCall): number {
  let bytes = 0;
  for (const root of reactorRoots) {
    for (const { name, realPath } of filesUnder(root ?? ''))
      if (name.endsWith('.java')) bytes += statIfPresent(realPath)?.size ?? 0;
    if (bytes >= LONG_JOB_BYTES) break;
  }
  return bytes;
}
