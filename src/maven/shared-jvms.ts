import path from 'node:path';
import { filesUnder, statIfPresent } from '../base/files.js';
import type { Jvm } from '../javac/jvm.js';
import { charsetOf } from '../javac/locale.js';
import { startJvm } from '../javac/rehearsal.js';
import { SHORT_JOB_BYTES } from '../javac/tuning.js';
import type { SharedJvm } from '../update/request.js';
import { pomsOfReactor } from './poms.js';
import type { SessionSettings } from './session.js';

/** Keeps one warm JVM for all the modules of a build, as Maven itself does. */
export class SharedJvms {
  private readonly jvms = new Map<string, Jvm>();

  constructor(private readonly settings: SessionSettings) {}

  readonly get: SharedJvm = (wanted, repertoire, isFullCompile) => {
    const { root, stateDir } = this.settings;
    const { jdk, userFlags, env } = wanted;
    const key = JSON.stringify([jdk.home, userFlags, charsetOf(env), env.JAVA_TOOL_OPTIONS, env._JAVA_OPTIONS]);
    const known = this.jvms.get(key);
    if (known?.isAlive) return known;
    // What makes the first module compile in full mostly does the same to the others.
    const sourceBytes = Math.max(wanted.sourceBytes, isFullCompile ? sourceBytesOfReactor(root) : 0);
    const jvm = startJvm({ ...wanted, cwd: root, archiveDir: stateDir, sourceBytes }, repertoire);
    this.jvms.set(key, jvm);
    return jvm;
  };

  async stop(): Promise<void> {
    const jvms = [...this.jvms.values()];
    this.jvms.clear();
    await Promise.all(jvms.map(jvm => jvm.stop()));
  }
}

/** A guess from the usual folders, which stops counting where more would change nothing. */
function sourceBytesOfReactor(root: string): number {
  const folders = [...pomsOfReactor(root)].flatMap(pom =>
    ['main', 'test'].map(part => path.join(path.dirname(pom), 'src', part, 'java')),
  );
  let bytes = 0;
  for (const folder of folders) {
    for (const { realPath } of filesUnder(folder)) bytes += statIfPresent(realPath)?.size ?? 0;
    if (bytes >= SHORT_JOB_BYTES) break;
  }
  return bytes;
}
