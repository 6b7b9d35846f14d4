// What Maven's javac script hands over to. On Windows that is every call, so the usual path loads next to nothing.
import { receive, type Reply, send, Session } from '../session.js';

const rarely = (): Promise<typeof import('./rare.js')> => import(/* webpackMode: "eager" */ './rare.js');

export async function launch(sessionDir: string, words: readonly string[]): Promise<number> {
  if (words.length === 1 && /^--?version$/.test(words[0] ?? '')) return (await rarely()).printVersion();
  const session = new Session(sessionDir);
  const socket = (await session.connect()) ?? (await (await rarely()).startServer(session));
  if (socket) send(socket, { kind: 'javac', pid: process.pid, cwd: process.cwd(), words, env: process.env });
  const reply = socket && (await receive<Reply>(socket));
  socket?.destroy();
  if (reply?.exitCode === undefined) {
    return (await rarely()).leaveToJavac(session, words, reply?.output ?? 'the compile server did not answer');
  }
  if (reply.output !== '') process.stderr.write(reply.output);
  return reply.exitCode;
}
