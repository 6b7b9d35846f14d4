import { compileForMaven } from './answer.js';
import { ForkedJvms } from './forked-jvms.js';
import type { Build } from './incremental.js';
import { hasJitFlags, hasSpareCore } from './jvm-flags.js';
import { MavenLink } from './link.js';
import { type Compile, recordCompile, recordRun, writeReport } from './log.js';
import type { Session } from './session.js';
import { warmUp } from './warm-up.js';

/** The extension's child process, which lives as long as one run of Maven. */
export async function serve(session: Session): Promise<void> {
  const settings = session.settings();
  const link = new MavenLink();
  const forks = new ForkedJvms(settings);
  const record = (compile: Compile): void => recordCompile(session, compile);
  let build: Build;
  let hadJitFlags = false;
  await link.listen(
    jvm => {
      build = { settings, link, forks, jvm };
      hadJitFlags = hasJitFlags(jvm.flags);
      // Without it, the first compile is only slower.
      if (hasSpareCore(jvm.flags)) warmUp(link, session.dir).catch(() => undefined);
    },
    // The call is answered by then, and a log that cannot be written must not stop the next.
    call =>
      void compileForMaven(call, build)
        .then(record)
        .catch(() => undefined),
  );
  await forks.stop();
  writeReport(session, settings);
  recordRun(session, { ms: Math.round(performance.now()), hadJitFlags });
}
