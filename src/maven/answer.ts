import { asUserError, EXIT } from '../base/errors.js';
import { relativePath } from '../base/files.js';
import { printable } from '../base/text.js';
import { cappedWarnings, renderDiagnostics } from '../javac/diagnostics.js';
import { BLANK_REPORT, describeDifferences, type Report, worded } from '../update/report/report.js';
import { HandBack } from '../update/request.js';
import { type Execution, executionOf } from './executions.js';
import { type Attempt, type Build, compileIncrementally } from './incremental.js';
import { type Compile, logLineOf } from './log.js';
import type { CompileCall } from './protocol.js';

/** Answers one of Maven's calls. Whatever goes wrong on our side, Maven's own compiler does the job. */
export async function compileForMaven(call: CompileCall, build: Build): Promise<Compile> {
  const execution = executionOf(build.settings.root, call);
  try {
    return await answer(call, build, await compileIncrementally(call, execution, build));
  } catch (error) {
    const cause = error instanceof HandBack ? error.message : `of this: ${asUserError(error).message}`;
    const byMaven = await leaveToMaven(call, execution, build, cause);
    return { ...byMaven, report: { ...byMaven.report, notices: [byMaven.report.fullCompile?.text ?? ''] } };
  }
}

async function answer(call: CompileCall, build: Build, ours: Attempt): Promise<Compile> {
  const { link } = build;
  const { execution, outcome, verify } = ours;
  const { report, exitCode, diagnostics, mostWarnings, printed, hasNewState } = outcome;
  if (verify) {
    const verified = await verify();
    const say = [logLineOf(verified)];
    if (verified.status === 'different') {
      const text = `update-package: ${describeDifferences(verified.differences ?? [])}`;
      link.finishWithMessages(call, say, EXIT.system, [{ severity: 'error', text }]);
    } else link.keepMavensResult(call, say);
    return { execution, report: verified, hasNewState: hasNewState || verified.status === 'different' };
  }
  if (exitCode !== EXIT.ok && !ours.isFailureFinal) {
    return leaveToMaven(call, execution, build, 'the compile failed, and only its own can confirm that');
  }
  const say = [logLineOf(report)];
  if (ours.hasToolMessages) link.finishWithMessages(call, say, exitCode, cappedWarnings(diagnostics, mostWarnings));
  else link.finishWithOutput(call, say, exitCode, printed + renderDiagnostics(diagnostics, mostWarnings));
  return { execution, report, hasNewState };
}

async function leaveToMaven(call: CompileCall, execution: Execution, build: Build, cause: string): Promise<Compile> {
  const started = performance.now();
  const reason = worded({ kind: 'maven', cause: printable(cause.replace(/\s*\n\s*/g, ' ')) } as const);
  const hasPassed = await build.link.letMavenCompile(call, [reason.text]);
  build.link.keepMavensResult(call, []);
  const sources = call.javac?.sources ?? [];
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
