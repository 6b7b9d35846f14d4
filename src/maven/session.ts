import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import type { Environment } from '../javac/jdk.js';

/** Makes the command line run the server. It is not for users. */
export const SERVE_FLAG = '--serve-maven';

export interface SessionSettings {
  /** The folder that Maven is run from. */
  readonly root: string;
  readonly stateDir: string;
  readonly verify: boolean;
}

export interface JavacCall {
  readonly kind: 'javac';
  /** The same for the shell script and the launcher that it hands over to. */
  readonly pid: number;
  readonly cwd: string;
  readonly words: readonly string[];
  readonly env: Environment;
}

export type Call = JavacCall | { readonly kind: 'stop' };

/** Without an exit code, the caller is to run the real javac. */
export interface Reply {
  readonly exitCode?: number;
  readonly output: string;
}

/** The private folder through which the launcher, the server and the last step of one job find each other. */
export class Session {
  constructor(readonly dir: string) {}

  get settingsFile(): string {
    return path.join(this.dir, 'settings.json');
  }

  /** One line of JSON for each compile. */
  get logFile(): string {
    return path.join(this.dir, 'compiles.jsonl');
  }

  /** Only the folder's owner can reach a socket in it. A named pipe lets only its owner write. */
  get address(): string {
    return process.platform === 'win32' ? `\\\\.\\pipe\\${path.basename(this.dir)}` : path.join(this.dir, 'socket');
  }

  settings(): SessionSettings {
    return JSON.parse(fs.readFileSync(this.settingsFile, 'utf8')) as SessionSettings;
  }

  /** Undefined when no server listens. */
  connect(): Promise<net.Socket | undefined> {
    return new Promise(resolve => {
      const socket = net.connect(this.address, () => resolve(socket));
      socket.on('error', () => resolve(undefined));
    });
  }
}

/** Undefined when the other side goes away first. */
export function receive<T>(socket: net.Socket): Promise<T | undefined> {
  return new Promise(resolve => {
    let text = '';
    socket.setEncoding('utf8').on('data', (chunk: string) => {
      text += chunk;
      if (text.endsWith('\n')) resolve(JSON.parse(text) as T);
    });
    socket.on('error', () => undefined).on('close', () => resolve(undefined));
  });
}

export function send(socket: net.Socket, message: Call | Reply): void {
  socket.write(`${JSON.stringify(message)}\n`);
}
