// The process that a build tool's JVM starts, and that lives as long as one build.
import { lazy } from '../base/collections.js';
import { EXIT } from '../base/errors.js';
import { answerCall, type Build, putBackAfterKill } from './answer.js';
import { passedSince } from './executions.js';
import { ForkedJvms } from './forked-jvms.js';
import type { Host } from './host.js';
import { readJournal, recordCompile, writeReport } from './journal.js';
import { Link } from './link.js';
import type { CompileCall } from './protocol.js';
import { isInsideAnotherBuild, markAsRunning } from './running-builds.js';
import type { Session } from './session.js';

/** With a call, the engine that had it is gone, and this one only takes back what it wrote. */
export async function serve(host: Host, session: Session, abandonedCall?: string): Promise<void> {
  if (abandonedCall !== undefined) {
    putBackAfterKill(session, abandonedCall);
    return;
  }
  const link = new Link();
  const forks = new ForkedJvms();
  const answers: Promise<void>[] = [];
  let build: Build | undefined;

  const answer = async (call: CompileCall): Promise<void> => {
    if (build) recordCompile(session, await answerCall(call, build), call.sources ?? []);
    else {
      await link.letToolCompile(call, []);
      link.keepToolsResult(call, []);
    }
  };
  // A call may be left without its answer, and only the engine's end frees the tool from waiting.
  const giveUp = (): void => {
    if (!link.hasEnded) process.exit(EXIT.system);
  };
  const fresh = lazy(() => {
    const { stateDir, wantsStatesSince = 0 } = session.settings;
    const ofThisJob = readJournal(session).compiles.map(({ execution }) => execution.title);
    return new Set([...passedSince(stateDir, wantsStatesSince), ...ofThisJob]);
  });
  try {
    await link.listen({
      onHello: jvm => {
        if (isInsideAnotherBuild(session, jvm)) return;
        markAsRunning(session);
        build = { host, session, link, forks, jvm };
      },
      onCall: call => answers.push(answer(call).catch(giveUp)),
      isWanted: title => build !== undefined && !fresh().has(title),
    });
  } finally {
    await forks.stop();
    await Promise.all(answers);
    if (build) writeReport(session);
  }
}
