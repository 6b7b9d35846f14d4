import fs from 'node:fs';
import path from 'node:path';
import { plainTemporaryFolder } from '../base/files.js';
import { installation } from '../base/installation.js';
import { encodeFields, type Fields } from '../javac/protocol.js';

/** Makes the command line run the engine for a build tool. It is not for users. */
export const SERVE_FLAG = '--serve';
export const HOST_JAR = 'update-package.jar';
/** After this long without a sign of life, the build tool gives up on the engine. */
export const MOST_SILENT_SECONDS = 60;

export interface SessionSettings {
  readonly host: string;
  /** The real path of the folder that the tool is run from. */
  readonly root: string;
  readonly stateDir: string;
  readonly verify: boolean;
  /** In the job that others start from: a compile that has not passed since then is to run, though the tool could skip it. */
  readonly wantsStatesSince?: number | undefined;
}

/** The private folder through which the builds of one job, their engines and the job's last step find each other. */
export class Session {
  readonly settings: SessionSettings;

  constructor(readonly dir: string) {
    this.settings = JSON.parse(fs.readFileSync(path.join(dir, 'settings'), 'utf8')) as SessionSettings;
  }

  static create(settings: SessionSettings, title: string): Session {
    const dir = plainTemporaryFolder();
    const { folderOf, driverJar, cli } = installation();
    fs.writeFileSync(path.join(dir, 'settings'), JSON.stringify(settings));
    const session = new Session(dir);
    fs.copyFileSync(path.join(folderOf(settings.host), HOST_JAR), session.hostJar);
    for (const folder of [session.notesDir, session.buildsDir]) fs.mkdirSync(folder);
    session.tellLink({
      tool: title,
      command: [process.execPath, cli, SERVE_FLAG, dir],
      driver: [driverJar, session.hostJar],
      'silence-seconds': MOST_SILENT_SECONDS,
      'wants-states': settings.wantsStatesSince !== undefined,
    });
    return session;
  }

  /** Adds to the settings that SessionFolder.java reads. */
  tellLink(fields: Fields): void {
    const file = path.join(this.dir, 'link.settings');
    const earlier = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').slice(0, -1) : '';
    fs.writeFileSync(file, earlier + encodeFields(fields));
  }

  get hostJar(): string {
    return path.join(this.dir, HOST_JAR);
  }

  /** One line of JSON for each compile. */
  get journalFile(): string {
    return path.join(this.dir, 'journal');
  }

  get reportFile(): string {
    return path.join(this.dir, 'report.json');
  }

  /** For each call, what its output folders held. */
  get notesDir(): string {
    return path.join(this.dir, 'notes');
  }

  /** A file for each engine that is running. */
  get buildsDir(): string {
    return path.join(this.dir, 'builds');
  }
}
