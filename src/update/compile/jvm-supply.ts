import type { JvmSettings } from '../../javac/jvm-settings.js';
import { Jvm } from '../../javac/jvm.js';
import type { Driver } from '../../javac/protocol.js';
import type { Javac, Source } from '../inputs/inputs.js';
import type { Request } from '../request.js';

/** A class-data archive saves 0.3 s a run. In a smaller project, writing it takes longer than the whole compile. */
const FEWEST_SOURCES_FOR_ARCHIVE = 50;

/** Error Prone makes a compile about this many times as long. */
const WORK_WITH_CHECKER = 4;

/** The one JVM of a run. It is tuned for the first batch that it gets. */
export class JvmSupply {
  private readonly settings: JvmSettings;
  private own: Jvm | undefined;
  private inUse: Driver | undefined;
  private stopping: Promise<void> | undefined;

  constructor(
    private readonly javac: Javac,
    private readonly request: Pick<Request, 'driverJar' | 'driver' | 'keepsClassData'> & {
      readonly stateDir: string | undefined;
    },
    sourceCount: number,
  ) {
    const { jdk, env, cwd, options } = javac;
    const { stateDir, driverJar } = request;
    const archiveDir = sourceCount >= FEWEST_SOURCES_FOR_ARCHIVE && request.keepsClassData ? stateDir : undefined;
    this.settings = { jdk, env, cwd, userFlags: options.jvmFlags, driverJar, archiveDir, sourceBytes: 0 };
  }

  forBatch(sources: readonly Source[]): Driver {
    return (this.inUse ??= this.start(sources));
  }

  /** Ends the JVM, unless it is the caller's. May be called again. */
  async close(): Promise<void> {
    await (this.stopping ??= this.own?.stop());
  }

  private start(sources: readonly Source[]): Driver {
    const bytes = sources.reduce((sum, source) => sum + source.size, 0);
    const settings = { ...this.settings, sourceBytes: bytes * (this.javac.addOns.hasChecker ? WORK_WITH_CHECKER : 1) };
    return this.request.driver?.(settings) ?? (this.own = new Jvm(settings));
  }
}
