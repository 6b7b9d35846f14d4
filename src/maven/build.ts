import fs from 'node:fs';
import path from 'node:path';
import { namesIn, plainTemporaryFolder, remove } from '../base/files.js';
import { installation } from '../base/installation.js';
import { makeStateDir } from '../state/store.js';
import { type BuildLog, BuildRecorder, readLog } from './log.js';
import { shellScript } from './mailbox.js';
import { bypassIn, pomsOfReactor } from './poms.js';
import { receive, send, Session, type SessionSettings } from './session.js';
import { dropUnusedUnits } from './units.js';

export interface Prepared {
  readonly session: Session;
  /** The user's own, with ours after them. */
  readonly mavenOpts: string;
}

/** Writes the launcher that Maven is to run as its javac. The server starts with the first call. */
export function prepareBuild(settings: SessionSettings, env: NodeJS.ProcessEnv): Prepared {
  makeStateDir(settings.stateDir);
  const session = new Session(plainTemporaryFolder());
  fs.writeFileSync(session.settingsFile, JSON.stringify(settings));
  new BuildRecorder(session, settings).writeReport();
  const isWindows = process.platform === 'win32';
  const launcher = path.join(session.dir, isWindows ? 'javac.cmd' : 'javac');
  const command = [process.execPath, installation().launcher, session.dir];
  fs.writeFileSync(launcher, isWindows ? windowsLauncher(command) : shellScript(session, command), { mode: 0o700 });
  const ours = ['-Dmaven.compiler.fork=true', `-Dmaven.compiler.executable=${launcher}`];
  return { session, mavenOpts: [...(env.MAVEN_OPTS ? [env.MAVEN_OPTS] : []), ...ours].join(' ') };
}

export function windowsLauncher(command: readonly string[]): string {
  return `@${command.map(word => `"${word.replaceAll('%', '%%')}"`).join(' ')} %*\r\n@exit /b %ERRORLEVEL%\r\n`;
}

export interface Finished extends BuildLog {
  readonly hasNewState: boolean;
}

/** Stops the server, drops unused state, and tells what the build did. */
export async function finishBuild(session: Session, settings: SessionSettings): Promise<Finished> {
  const { root, stateDir } = settings;
  const socket = await session.connect();
  if (socket) {
    send(socket, { kind: 'stop' });
    await receive(socket);
    socket.destroy();
  }
  const log = readLog(session, root);
  remove(session.dir);
  for (const name of namesIn(stateDir)) if (name.endsWith('.tmp')) remove(path.join(stateDir, name));

  const bypass = bypassIn(pomsOfReactor(root), root);
  const wasCalled = log.compiles.length + log.problems.length > 0;
  const silence = `Maven never called update-package. ${bypass ?? WHY_NOT_CALLED}`;
  const problems = [...log.problems, ...(wasCalled ? (bypass ? [bypass] : []) : [silence])];
  const dropped =
    log.compiles.length > 0
      ? dropUnusedUnits(
          stateDir,
          root,
          log.compiles.map(({ unit }) => unit),
        )
      : 0;
  return { ...log, problems, hasNewState: dropped > 0 || log.compiles.some(({ hasNewState }) => hasNewState) };
}

const WHY_NOT_CALLED =
  'Either no mvn command compiled anything (Maven skips a module whose target/ looks current), or MAVEN_OPTS was ' +
  'replaced for that command. Add to MAVEN_OPTS instead, or set it before update-package runs.';
