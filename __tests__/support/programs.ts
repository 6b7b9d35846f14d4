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
