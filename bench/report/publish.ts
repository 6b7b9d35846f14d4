import fs from 'node:fs';
import path from 'node:path';
import type { Row } from '../results.js';
import { chart } from './chart.js';
import { overview } from './overview.js';
import { conditions, measurementTables } from './tables.js';
import { targetTable } from './targets.js';

const START = '<!-- bench:start -->';
const END = '<!-- bench:end -->';

/** Prints every row and the targets, replaces what is between the markers in performance.md, or adds them at its end, and draws the chart. */
export function publish(rows: readonly Row[], folder: string): void {
  if (rows.length === 0) return;
  const page = path.join(folder, 'performance.md');
  const old = fs.existsSync(page) ? fs.readFileSync(page, 'utf8') : '# Performance\n';
  const block = [START, conditions(rows), ...overview(rows), END].join('\n\n');
  const marked = new RegExp(`${START}.*${END}`, 's');
  fs.writeFileSync(page, marked.test(old) ? old.replace(marked, () => block) : `${old}\n${block}\n`);
  const svg = chart(rows);
  if (svg) fs.writeFileSync(path.join(folder, 'performance.svg'), svg);
  console.log([...measurementTables(rows), ...targetTable(rows), `Wrote ${page}`].join('\n\n'));
}
