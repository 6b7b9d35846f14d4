// Only Linux tells cheaply which programs run.
import fs from 'node:fs';
import path from 'node:path';
import { closure, lazy } from './collections.js';

/** The names are of the program, and of the script that it runs. */
function describe(pid: string): { names: string[]; parent: string[] } {
  try {
    const [, name = '', ...parent] = /\((.*)\) \S (\d+)/s.exec(fs.readFileSync(`/proc/${pid}/stat`, 'latin1')) ?? [];
    const words = fs.readFileSync(`/proc/${pid}/cmdline`, 'latin1').split('\0', 2);
    const isScript = /^(\w*sh|python[\d.]*)$/.test(path.basename(words[0] ?? ''));
    return { names: [name, path.basename(words[isScript ? 1 : 0] ?? '')], parent };
  } catch {
    return { names: [], parent: [] }; // It has ended, or cannot be seen.
  }
}

/** Those that this process descends from. */
export const ancestorNames = lazy(() =>
  [...closure([String(process.ppid)], pid => describe(pid).parent)].flatMap(pid => describe(pid).names),
);

/** Undefined where they are not known. */
export const runningNames = lazy(() =>
  process.platform === 'linux'
    ? fs.readdirSync('/proc').flatMap(pid => (/^\d+$/.test(pid) ? describe(pid).names : []))
    : undefined,
);
