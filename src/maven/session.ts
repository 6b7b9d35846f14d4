import fs from 'node:fs';
import path from 'node:path';
import { plainTemporaryFolder } from '../base/files.js';
import { installation } from '../base/installation.js';
import { encodeFields } from '../javac/protocol.js';

/** Makes the command line run the engine for the extension. It is not for users. */
export const SERVE_FLAG = '--serve-maven';
export const EXTENSION_JAR = 'update-package.jar';

export interface SessionSettings {
  /** The folder that Maven is run from. */
  readonly root: string;
  readonly stateDir: string;
  readonly verify: boolean;
}

/** The private folder through which the extension, its engine and the last step of one job find each other. */
export class Session {
  constructor(readonly dir: string) {}

  static create(settings: SessionSettings): Session {
    const session = new Session(plainTemporaryFolder());
    const { extensionJar, driverJar, cli } = installation();
    const command = [process.execPath, cli, SERVE_FLAG, session.dir];
    fs.writeFileSync(session.settingsFile, JSON.stringify(settings));
    fs.writeFileSync(path.join(session.dir, 'extension.settings'), encodeFields({ command, driver: driverJar }));
    fs.copyFileSync(extensionJar, session.extensionJar);
    return session;
  }

  /** The extension looks for its settings beside itself. */
  get extensionJar(): string {
    return path.join(this.dir, EXTENSION_JAR);
  }

  /** One line of JSON for each compile. */
  get logFile(): string {
    return path.join(this.dir, 'compiles.jsonl');
  }

  private get settingsFile(): string {
    return path.join(this.dir, 'settings.json');
  }

  settings(): SessionSettings {
    return JSON.parse(fs.readFileSync(this.settingsFile, 'utf8')) as SessionSettings;
  }
}
