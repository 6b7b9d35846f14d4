// Starting Node for each of Maven's calls would take longer than most of them do. So the shell script leaves its
// call in a file and polls for the reply. If none comes soon, it hands over to the launcher, which can wait on the
// socket, start a server, or fall back to javac.
import fs from 'node:fs';
import path from 'node:path';
import { readIfPresent, realPath, remove, replaceFile } from '../base/files.js';
import type { JavacCall, Reply, Session } from './session.js';

/** Those that a compile depends on. The rest of the environment is the server's. */
const VARIABLES = [
  ...['JAVA_HOME', 'PATH', 'LC_ALL', 'LC_CTYPE', 'LANG', 'CLASSPATH'],
  ...['MAVEN_OPTS', 'MAVEN_ARGS', 'MAVEN_CMD_LINE_ARGS'],
  ...['JDK_JAVAC_OPTIONS', 'JAVA_TOOL_OPTIONS', '_JAVA_OPTIONS'],
];
const END = 'end of call';
const HAND_OVER = 'launcher';

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

function folderOf(session: Session): string {
  return path.join(session.dir, 'calls');
}

export function shellScript(session: Session, launcher: readonly string[]): string {
  return `#!/bin/sh
calls=${quoted(folderOf(session))}
if [ -d "$calls" ] && true >"$calls/$$.code"; then
  printf '%s\\0' "$PWD" ${VARIABLES.map(name => `"$${name}"`).join(' ')} "$@" '${END}' >"$calls/$$.call"
  polls=0
  until [ -s "$calls/$$.code" ] || [ $polls -ge 60 ]; do
    if [ $polls -lt 20 ]; then sleep 0.004; else sleep 0.02; fi
    polls=$((polls + 1))
  done
  if read -r code <"$calls/$$.code" && [ "$code" != ${HAND_OVER} ]; then
    [ ! -s "$calls/$$.out" ] || cat "$calls/$$.out" >&2
    exit "$code"
  fi
fi
# Node would spend longer on reading the certificates than on all the rest.
unset NODE_EXTRA_CA_CERTS
exec ${launcher.map(quoted).join(' ')} "$@"
`;
}

/** Answers the script's calls until the returned function is called. */
export function openMailbox(session: Session, answer: (call: JavacCall) => Promise<Reply>): () => void {
  const folder = folderOf(session);
  const take = async (name: string): Promise<void> => {
    const file = path.join(folder, name);
    const fields = readIfPresent(file)?.toString().split('\0') ?? [];
    if (fields.at(-2) !== END) return; // Still being written.
    remove(file);
    const [cwd = '', ...rest] = fields.slice(0, -2);
    const env = {
      ...process.env,
      ...Object.fromEntries(VARIABLES.map((variable, at) => [variable, rest[at] || undefined])),
    };
    const pid = parseInt(name);
    const reply = await answer({ kind: 'javac', pid, cwd: realPath(cwd), env, words: rest.slice(VARIABLES.length) });
    fs.writeFileSync(path.join(folder, `${pid}.out`), reply.output);
    replaceFile(path.join(folder, `${pid}.code`), `${reply.exitCode ?? HAND_OVER}\n`);
  };
  // Whatever goes wrong here, the script hands over to the launcher.
  let watcher: fs.FSWatcher | undefined;
  try {
    fs.mkdirSync(folder, { recursive: true });
    watcher = fs.watch(folder, (_, name) => {
      if (name?.endsWith('.call')) take(name).catch(() => undefined);
    });
    watcher.on('error', () => undefined);
  } catch {
    remove(folder);
  }
  return () => {
    watcher?.close();
    remove(folder);
  };
}
