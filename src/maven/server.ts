import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { remember } from '../base/collections.js';
import { asUserError, EXIT } from '../base/errors.js';
import { remove } from '../base/files.js';
import { lock } from '../state/lock.js';
import { compileUnit } from './compile.js';
import { BuildRecorder } from './log.js';
import { openMailbox } from './mailbox.js';
import { type Call, type JavacCall, receive, type Reply, send, type Session } from './session.js';
import { SharedJvms } from './shared-jvms.js';

const DEFAULT_IDLE_SECONDS = 300;
const CHECK_MS = 500;
const HAND_OVER_MS = 10_000;

/** Compiles for launchers until it is told to stop, has been idle for a while, or its folder is gone. */
export async function serve(session: Session): Promise<number> {
  const settings = session.settings();
  const server = await listen(session);
  if (!server) return EXIT.ok;
  const jvms = new SharedJvms(settings);
  const recorder = new BuildRecorder(session, settings);
  const idleMs = 1000 * (Number(process.env.UPDATE_PACKAGE_IDLE_SECONDS) || DEFAULT_IDLE_SECONDS);
  /** A call that the script hands over to the launcher must not be compiled twice. */
  const recent = new Map<string, Promise<Reply>>();
  let busy = 0;
  let lastCall = performance.now();

  const compile = (call: JavacCall): Promise<Reply> =>
    remember(recent, JSON.stringify([call.pid, call.words]), key => {
      busy++;
      return compileUnit(call, recorder, settings, jvms.get)
        .catch((error: unknown) => ({ output: asUserError(error).message }))
        .finally(() => {
          busy--;
          lastCall = performance.now();
          setTimeout(() => recent.delete(key), HAND_OVER_MS).unref();
        });
    });
  const closeMailbox = openMailbox(session, compile);
  const stop = async (): Promise<Reply> => {
    clearInterval(watch);
    closeMailbox();
    server.close();
    await jvms.stop();
    return { output: '' };
  };
  const watch = setInterval(() => {
    const isUnwanted = performance.now() - lastCall > idleMs || !fs.existsSync(session.settingsFile);
    if (busy === 0 && isUnwanted) void stop();
  }, CHECK_MS);

  const answer = async (socket: net.Socket): Promise<void> => {
    const call = await receive<Call>(socket);
    if (call) send(socket, await (call.kind === 'stop' ? stop() : compile(call)));
    socket.end();
  };
  server.on('connection', socket => void answer(socket));
  return EXIT.ok;
}

/** Undefined when a server is there already, as happens when modules build in parallel. */
async function listen(session: Session): Promise<net.Server | undefined> {
  const unlock = await lock(path.join(session.dir, 'starting'), () => undefined);
  try {
    const other = await session.connect();
    other?.destroy();
    if (other) return undefined;
    if (process.platform !== 'win32') remove(session.address);
    const server = net.createServer();
    await new Promise<void>((resolve, reject) => server.on('error', reject).listen(session.address, resolve));
    return server;
  } finally {
    unlock();
  }
}
