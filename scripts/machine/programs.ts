import type { ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

/** Where PATH has this program. Not every system has `which` to ask. */
export function onPath(name: string): string | undefined {
  const fileName = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .map(folder => path.resolve(folder, fileName))
    .find(file => fs.existsSync(file));
}

const MOST_MS_AFTER_EXIT = 5000;

/** As GitHub's runner does. On Windows, a daemon that the program started keeps its pipes open. */
export function closeSoonAfterExit(child: ChildProcess): void {
  const close = (): void => [child.stdout, child.stderr].forEach(stream => stream?.destroy());
  child.on('exit', () => setTimeout(close, MOST_MS_AFTER_EXIT).unref());
}
