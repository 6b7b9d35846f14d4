// The command line in front of a build tool.
import { once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import spawn from 'cross-spawn';
import { asUserError, ENDING_SIGNALS, EXIT, messageOf, UserError } from '../base/errors.js';
import { realPath, removeIfPossible, replaceFile } from '../base/files.js';
import { finishBuild, neverCalled, prepareBuild } from '../hosts/build.js';
import { stateDirInProject } from '../hosts/executions.js';
import { publishedReport } from '../hosts/journal.js';
import { enginesEnded } from '../hosts/running-builds.js';
import type { Session } from '../hosts/session.js';
import type { Environment } from '../javac/jdk.js';
import { isTurnedOff } from '../javac/watchers.js';
import { describe } from '../update/report/report.js';
import type { ToolCommand } from './arguments.js';

const SIGNALS = [...ENDING_SIGNALS, 'SIGBREAK'] as const;
/** As shells report the end by a signal. */
const SIGNALLED = 128;

/** Resolves to the tool's exit code, unless a verification found a difference. */
export async function runBuildTool(command: ToolCommand, say: (text: string) => void): Promise<number> {
  const { host, switches } = command;
  if (isTurnedOff(process.env)) return run(command, command.words, process.env);
  const root = realPath(process.cwd());
  const stateDir = path.resolve(root, command.stateDir ?? stateDirInProject(root, host.name));
  let session: Session | undefined;
  let exit: Promise<number>;
  try {
    session = prepareBuild(host, { root, stateDir, verify: switches.has('--verify') });
    const { words, env } = host.hookCommand(session, process.env, command.words);
    exit = run(command, words, env);
  } catch (error) {
    if (session) removeIfPossible(session.dir);
    say(`warning: ${host.title} compiles by itself, because of this: ${asUserError(error).message}`);
    return run(command, command.words, process.env);
  }
  await exit.catch(() => undefined);
  await enginesEnded(session);
  const { report, problems, compiles, wasLoaded } = finishBuild(session);
  const exitCode = await exit;
  // A tool that failed or was killed may not have come that far.
  const absence = wasLoaded || exitCode !== EXIT.ok ? [] : [neverCalled(host)];
  for (const problem of [...absence, ...problems, ...report.notices]) say(`warning: ${problem}`);
  const hasClosingLine = compiles.length > 0 || (wasLoaded && exitCode === EXIT.ok && problems.length === 0);
  if (hasClosingLine) process.stdout.write(`${describe(report, switches.has('--explain')).join('\n')}\n`);
  if (command.report !== undefined) replaceFile(path.resolve(command.report), publishedReport(report, host.name));
  return report.status === 'different' ? EXIT.system : exitCode;
}

/** On Windows the tool is a batch file, for which cross-spawn escapes the words. */
async function run({ program, host }: ToolCommand, words: readonly string[], env: Environment): Promise<number> {
  const child = spawn(program, [...words], { stdio: 'inherit', env });
  // Outliving the tool lets us tidy up. Windows itself signals every process of the console. All that we could do there
  // is to end cmd.exe, which would cut the tool's JVM loose.
  for (const signal of SIGNALS) process.on(signal, () => process.platform !== 'win32' && child.kill(signal));
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    return code ?? SIGNALLED + os.constants.signals[signal];
  } catch (error) {
    const remedy = `Install ${host.title}, or name the project's wrapper.`;
    throw new UserError(`${program} could not be started (${messageOf(error)}). ${remedy}`, EXIT.system);
  }
}
