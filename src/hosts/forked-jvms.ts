import type { JvmSettings } from '../javac/jvm-settings.js';
import { Jvm } from '../javac/jvm.js';

/** The JVMs that stand in for the javac processes and workers of a build. */
export class ForkedJvms {
  private readonly shared = new Map<string, Jvm>();
  private readonly unshared: Jvm[] = [];

  /** What makes one module compile in full mostly does the same to the others, which makes a long job. */
  share(wanted: JvmSettings, isFull: boolean): Jvm {
    const key = JSON.stringify([wanted.jdk.home, wanted.cwd, wanted.userFlags, wanted.env.LC_ALL]);
    const known = this.shared.get(key);
    if (known?.isAlive) return known;
    const jvm = new Jvm({ ...wanted, sourceBytes: isFull ? Infinity : wanted.sourceBytes });
    this.shared.set(key, jvm);
    return jvm;
  }

  /** For one compile, whose end should stop it. */
  start(settings: JvmSettings): Jvm {
    const jvm = new Jvm(settings);
    this.unshared.push(jvm);
    return jvm;
  }

  /** Also ends the compiles that a killed build leaves. */
  async stop(): Promise<void> {
    for (const jvm of this.unshared) jvm.kill();
    await Promise.all([...this.shared.values()].map(jvm => jvm.stop()));
  }
}
