import fs from 'node:fs';
import { EOL } from 'node:os';
import path from 'node:path';

const PLACED = String.raw`(.+?\.java):\[(\d+),(\d+)\] (.+)`;
const GROUPS = { file: 1, line: 2, column: 3, message: 4 };

const MATCHERS = [
  // With the owner's name that setup-java uses, this takes the place of its matcher.
  { owner: 'maven-javac', severity: 'warning', pattern: [{ regexp: String.raw`^\[WARNING\] ${PLACED}$`, ...GROUPS }] },
  // Maven repeats the errors when it ends, so only its first list counts. Further lines of an error have no level.
  {
    owner: 'maven-javac-errors',
    severity: 'error',
    pattern: [
      { regexp: String.raw`^\[ERROR\] COMPILATION ERROR` },
      { regexp: String.raw`^\[INFO\] -+$` },
      { regexp: String.raw`^(?:\[ERROR\] ${PLACED}|(?!\[INFO\]).*)$`, ...GROUPS, loop: true },
    ],
  },
];

/** Has the runner annotate each compiler message in Maven's log, once. */
export function annotateMavensLog(folder: string): void {
  const file = path.join(folder, 'matchers.json');
  fs.writeFileSync(file, JSON.stringify({ problemMatcher: MATCHERS }));
  process.stdout.write(`::add-matcher::${file}${EOL}`);
}
