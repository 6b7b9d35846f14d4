import { spawn } from 'node:child_process';
import path from 'node:path';
import { asUserError, EXIT, UserError } from '../base/errors.js';
import { replaceFile } from '../base/files.js';
import { finishBuild, prepareBuild } from '../maven/build.js';
import { mavenStateDir } from '../maven/executions.js';
import { extensionArgument, usersExtensions } from '../maven/extension-path.js';
import { flagsForMaven, suitedToLastBuild } from '../maven/jvm-flags.js';
import type { Session } from '../maven/session.js';
import { describe } from '../update/report/report.js';
import type { MavenCommand } from './arguments.js';

/** Runs Maven with the extension. Resolves to Maven's exit code, unless a verification found a difference. */
export async function runMaven(command: MavenCommand, say: (text: string) => void): Promise<number> {
  const { maven, words, switches } = command;
  const root = process.cwd();
  const stateDir = path.resolve(root, command.stateDir ?? mavenStateDir(root));
  const settings = { root, stateDir, verify: switches.has('--verify') };
  const { env } = process;
  let session: Session;
  let extension: string;
  try {
    const theirs = usersExtensions(root, env, words);
    session = prepareBuild(settings);
    extension = extensionArgument(theirs, session.extensionJar);
  } catch (error) {
    say(`warning: Maven compiles by itself, because of this: ${asUserError(error).message}`);
    return run(maven, words);
  }
  // The terminal interrupts Maven too. Outliving it lets us tidy up.
  process.on('SIGINT', () => undefined);
  const options = [...suitedToLastBuild(flagsForMaven(root, env), stateDir), env.MAVEN_OPTS ?? ''].join(' ').trim();
  const exit = run(maven, [...words, extension], { ...env, ...(options !== '' && { MAVEN_OPTS: options }) });
  await exit.catch(() => undefined);
  const { report, problems, compiles } = finishBuild(session, settings);
  const exitCode = await exit;
  for (const problem of [...problems, ...report.notices]) say(`warning: ${problem}`);
  if (compiles.length > 0) process.stdout.write(`${describe(report, switches.has('--explain')).join('\n')}\n`);
  if (command.report !== undefined) replaceFile(path.resolve(command.report), `${JSON.stringify(report, null, 2)}\n`);
  return report.status === 'different' ? EXIT.system : exitCode;
}

function run(maven: string, words: readonly string[], env = process.env): Promise<number> {
  // On Windows Maven is a batch file, which only cmd can start.
  const [command, ...rest] =
    process.platform === 'win32' ? ['cmd.exe', '/d', '/c', maven, ...words] : [maven, ...words];
  return new Promise((resolve, reject) => {
    const fail = (error: Error): void =>
      reject(
        new UserError(`${maven} could not be started (${error.message}). Install Maven, or name ./mvnw.`, EXIT.system),
      );
    spawn(command, rest, { stdio: 'inherit', env })
      .on('error', fail)
      .on('exit', code => resolve(code ?? EXIT.system));
  });
}
