// Makes javac quicker in Maven's JVM, whose flags are not ours to choose.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { filesUnder, remove, statIfPresent } from '../base/files.js';
import { TRAINING_SAMPLE } from '../javac/cds/training-sample.js';
import { shortJobBytes } from '../javac/tuning.js';
import type { MavenLink } from './link.js';
import type { CompileCall, MavenJvm } from './protocol.js';

/** Maven and its JIT keep this many busy, so that a warm-up there only adds to the time. */
const CORES_OF_MAVEN = 2;
/** A smaller compile is over before the optimising JIT sets in. */
const FEWEST_BYTES_FOR_DIRECTIVE = 100_000;
const SHAPES_JIT = /Tiered|Compil|JVMCI|-Xint/;
const WITHOUT_OPTIMISER = [
  { match: ['com/sun/tools/javac/*.*', 'com/sun/source/*.*', 'updatepackage/*.*'], c2: { Exclude: true } },
];

export class JvmTuning {
  private readonly hasSpareCore = os.availableParallelism() > CORES_OF_MAVEN;
  private bytesCompiled = 0;

  constructor(
    private readonly link: MavenLink,
    private readonly jvm: MavenJvm,
    private readonly scratchDir: string,
  ) {}

  /** On a spare core, a sample compile loads javac's classes while Maven reads the POMs. */
  async warmUp(): Promise<void> {
    if (!this.hasSpareCore) return;
    const dir = fs.mkdtempSync(path.join(this.scratchDir, 'warm-up-'));
    const file = path.join(dir, 'Sample.java');
    fs.writeFileSync(file, TRAINING_SAMPLE);
    const option = ['-proc:none', '-g', '-XDuseUnsharedTable', '-cp', dir, '-d', dir];
    const request = { result: path.join(dir, 'result.json'), option, source: [file], record: true, lookups: true };
    await this.link.driver().compile(request, () => undefined);
    remove(dir);
  }

  /** With no spare core, the optimising JIT slows a short build down: jsoup's first by a fifth. */
  beforeCompiling(sourceBytes: number, call: CompileCall): void {
    const wasLittle = this.bytesCompiled < FEWEST_BYTES_FOR_DIRECTIVE;
    this.bytesCompiled += sourceBytes;
    if (this.hasSpareCore || !wasLittle || this.bytesCompiled < FEWEST_BYTES_FOR_DIRECTIVE) return;
    if (this.jvm.flags.some(flag => SHAPES_JIT.test(flag)) || sourceBytesOfReactor(call) >= shortJobBytes()) return;
    const file = path.join(this.scratchDir, `jit-${process.pid}.json`);
    fs.writeFileSync(file, JSON.stringify(WITHOUT_OPTIMISER));
    this.link.addCompilerDirectives(file);
  }
}

/** Stops counting where more would change nothing. */
export function sourceBytesOfReactor({ reactorRoots }: CompileCall): number {
  let bytes = 0;
  for (const root of reactorRoots) {
    for (const { name, realPath } of filesUnder(root ?? ''))
      if (name.endsWith('.java')) bytes += statIfPresent(realPath)?.size ?? 0;
    if (bytes >= shortJobBytes()) break;
  }
  return bytes;
}
