import { spawn } from 'node:child_process';
import { EXIT, messageOf, UserError } from '../base/errors.js';
import { findJdk } from '../javac/jdk.js';
import { finishBuild, prepareBuild } from '../maven/build.js';
import { reasonToStandAside } from '../maven/toolchains.js';
import { mavenStateDir } from '../maven/units.js';
import { describe } from '../update/report.js';

/** Runs Maven with update-package as its javac. Resolves to Maven's exit code. */
export async function runMaven(maven: string, words: readonly string[], say: (text: string) => void): Promise<number> {
  const root = process.cwd();
  const conflict = reasonToStandAside(root, findJdk(process.env, root));
  if (conflict) {
    say(`warning: ${conflict} Maven compiles by itself.`);
    return run(maven, words, process.env);
  }
  const settings = { root, stateDir: mavenStateDir(root), verify: false };
  const { session, mavenOpts } = prepareBuild(settings, process.env);
  // The terminal interrupts Maven too. Outliving it lets us stop the server.
  process.on('SIGINT', () => undefined);
  try {
    return await run(maven, words, { ...process.env, MAVEN_OPTS: mavenOpts });
  } finally {
    const { report, problems, compiles } = await finishBuild(session, settings);
    for (const problem of [...problems, ...report.notices]) say(`warning: ${problem}`);
    if (compiles.length > 0) process.stdout.write(`${describe(report, false).join('\n')}\n`);
  }
}

function run(maven: string, words: readonly string[], env: NodeJS.ProcessEnv): Promise<number> {
  // On Windows Maven is a batch file, which only cmd can start.
  const [command, ...rest] =
    process.platform === 'win32' ? ['cmd.exe', '/d', '/c', maven, ...words] : [maven, ...words];
  return new Promise((resolve, reject) => {
    spawn(command, rest, { env, stdio: 'inherit' })
      .on('error', error =>
        reject(
          new UserError(
            `${maven} could not be started (${messageOf(error)}). Install Maven, or name ./mvnw.`,
            EXIT.system,
          ),
        ),
      )
      .on('exit', code => resolve(code ?? EXIT.system));
  });
}
