// What becomes of one call: our result, a verification, or a hand-back to the tool's own compiler.
import fs from 'node:fs';
import path from 'node:path';
import { ownMessage } from '../base/diagnostic.js';
import { asUserError, EXIT } from '../base/errors.js';
import { readIfPresent, relativePath } from '../base/files.js';
import { printable } from '../base/text.js';
import { whyWatched } from '../javac/watchers.js';
import { FolderNote, type Listing } from '../state/folder-note.js';
import { BLANK_REPORT, describeDifferences, type Report, worded } from '../update/report/report.js';
import { HandBack } from '../update/request.js';
import { type Execution, executionDir, executionOf } from './executions.js';
import { type Build, compileIncrementally } from './incremental.js';
import { type Compile, logLineOf } from './journal.js';
import type { CompileCall } from './protocol.js';
import type { Session } from './session.js';
import { verified } from './verify.js';

export type { Build } from './incremental.js';

/** Whatever goes wrong on our side, the tool's own compiler does the job. */
export async function answerCall(call: CompileCall, build: Build): Promise<Compile> {
  const { host, session, link, jvm } = build;
  const { root, stateDir, verify } = session.settings;
  const whole = executionOf(root, call, host.nameOf(call));
  let before: FolderNote | undefined;
  try {
    const invocation = host.invocationOf(call, jvm, process.env);
    const watched = whyWatched(process.env, invocation.options);
    if (watched) throw new HandBack(watched);
    const folders = ['-d', '-s', '-h'].flatMap(option => invocation.options.value(option) ?? []);
    before = FolderNote.take(folders, () => verify);
    fs.writeFileSync(path.join(session.notesDir, call.call), JSON.stringify(before.listing));

    const { execution, outcome, isFailureFinal } = await compileIncrementally(call, invocation, whole, build);
    const isOfToolApi = invocation.toolApi !== undefined;
    if (verify) {
      const place = { before, moduleDir: call.moduleDir, stateDir: executionDir(stateDir, execution.id) };
      const report = await verified(outcome.report, place, () => link.letToolCompile(call, []));
      const isDifferent = report.status === 'different';
      if (isDifferent) {
        const text = `update-package: ${describeDifferences(report.differences ?? [])}`;
        const failure = { exitCode: EXIT.system, diagnostics: [ownMessage('error', text)], printed: '' };
        link.finish(call, [logLineOf(report)], { ...outcome, ...failure, isOfToolApi: true });
      } else link.keepToolsResult(call, [logLineOf(report)]);
      return { execution, report, hasNewState: outcome.hasNewState || isDifferent };
    }
    if (outcome.exitCode !== EXIT.ok && !isFailureFinal)
      return await handBack(call, execution, build, 'the compile failed, and only its own can confirm that');
    link.finish(call, [logLineOf(outcome.report)], { ...outcome, isOfToolApi });
    return { execution, report: outcome.report, hasNewState: outcome.hasNewState };
  } catch (error) {
    if (link.hasEnded) throw error;
    before?.putBack();
    const cause = error instanceof HandBack ? error.message : `of this: ${asUserError(error).message}`;
    const compile = await handBack(call, whole, build, cause);
    return { ...compile, report: { ...compile.report, notices: [compile.report.fullCompile?.text ?? ''] } };
  }
}

async function handBack(call: CompileCall, execution: Execution, { host, link }: Build, why: string): Promise<Compile> {
  const started = performance.now();
  const cause = printable(why.replace(/\s*\n\s*/g, ' '));
  const reason = worded({ kind: 'handed-back', tool: host.title, cause } as const);
  const hasPassed = await link.letToolCompile(call, [reason.text]);
  link.keepToolsResult(call, []);
  const { sources = [] } = call;
  const report: Report = {
    ...BLANK_REPORT,
    status: hasPassed ? 'ok' : 'failed',
    sources: sources.length,
    compiled: sources.map(file => ({ file: relativePath(call.moduleDir, file), reason })),
    rounds: 1,
    fullCompile: reason,
    times: { compile: Math.round(performance.now() - started) },
  };
  return { execution, report, hasNewState: false };
}

export function putBackAfterKill({ notesDir }: Session, call: string): void {
  const note = readIfPresent(path.join(notesDir, call))?.toString();
  if (note) new FolderNote(JSON.parse(note) as Listing).putBack();
}
