import { archiveFolder, prepareClassData } from '../../javac/cds/archive.js';
import { startJvm } from '../../javac/cds/training-run.js';
import { Jvm, type JvmSettings } from '../../javac/jvm.js';
import type { Driver } from '../../javac/protocol.js';
import { shortJobBytes } from '../../javac/tuning.js';
import type { Inputs, Source } from '../inputs/inputs.js';

/** A class-data archive saves 0.3 s a run. In a smaller project, writing it takes longer than the whole compile. */
const FEWEST_SOURCES_FOR_ARCHIVE = 50;

/** Error Prone makes a compile about this many times as long. */
const WORK_WITH_CHECKER = 4;

type JvmInputs = Pick<Inputs, 'request' | 'jdk' | 'env' | 'options' | 'sources' | 'extensions'>;

function settingsFor({ jdk, env, options, request, sources }: JvmInputs, sourceBytes: number): JvmSettings {
  return {
    jdk,
    env,
    cwd: request.cwd,
    userFlags: options.jvmFlags,
    driverJar: request.driverJar,
    archiveDir: sources.length >= FEWEST_SOURCES_FOR_ARCHIVE ? request.stateDir : undefined,
    sourceBytes,
  };
}

export function usesClassData(inputs: JvmInputs): boolean {
  return archiveFolder(settingsFor(inputs, 0)) !== undefined;
}

/** The one JVM of a run. It is tuned for the first batch that it gets. */
export class JvmSupply {
  private early: Jvm | undefined;
  private hasBet = false;
  private own: Jvm | undefined;
  private inUse: Driver | undefined;
  private stopping: Promise<void> | undefined;

  constructor(private readonly inputs: JvmInputs) {}

  /** Bets on a small batch, so that the JVM boots while the state is decoded and the plan is made. */
  startEarly(): void {
    const { driver, selection } = this.inputs.request;
    // With named packages, an edit may well be none of this run's business.
    if (this.hasBet || driver || (selection.kind === 'roots' && selection.packages.length > 0)) return;
    this.hasBet = true;
    const settings = settingsFor(this.inputs, 0);
    const classData = prepareClassData(settings);
    // How an archive is best made depends on the batch.
    if (!classData.finish) this.early = new Jvm(settings, classData);
  }

  forBatch(sources: readonly Source[]): Driver {
    return (this.inUse ??= this.start(sources));
  }

  /** Ends the JVM, unless it is the caller's. May be called again. */
  async close(): Promise<void> {
    this.dropEarly();
    await (this.stopping ??= this.own?.stop());
  }

  private start(sources: readonly Source[]): Driver {
    const { early, inputs } = this;
    const bytes = sources.reduce((sum, source) => sum + source.size, 0);
    const settings = settingsFor(this.inputs, inputs.extensions.hasChecker ? bytes * WORK_WITH_CHECKER : bytes);
    if (early && settings.sourceBytes < shortJobBytes()) {
      this.early = undefined;
      return (this.own = early);
    }
    this.dropEarly();
    const { processors, hasChecker, plugins } = inputs.extensions;
    const expected = {
      options: inputs.options,
      hasProcessors: processors.length > 0,
      hasChecker: hasChecker && plugins.length === 0,
    };
    return inputs.request.driver?.(settings, expected) ?? (this.own = startJvm(settings, expected));
  }

  private dropEarly(): void {
    this.early?.kill();
    this.early = undefined;
  }
}
