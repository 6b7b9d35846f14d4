/** Has each source of real libraries compiled again by itself, and compares the bytes with a clean build's. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cleanBuild } from '../__tests__/support/clean-build.js';
import { defaultJdk } from '../__tests__/support/jdks.js';
import { WarmJvm } from '../__tests__/support/random/warm-jvm.js';
import { isOrderDependent } from '../__tests__/support/scenario-judge.js';
import { differingFiles, readTree, removeTree, writeTree } from '../__tests__/support/scenario-tree.js';
import type { Report } from '../src/update/report/report.js';
import { LARGER_LIBRARIES, OPTIONS, SMALL_LIBRARIES, sourcesOfLibrary } from './real-code/libraries.js';

const WORDS = [...OPTIONS, '-d', 'out', '--state-dir', 'state', '--report', 'report.json'];
const warm = new WarmJvm(defaultJdk());
const jdk = { ...defaultJdk(), warm };
const totals = { libraries: 0, files: 0, 'needed a companion': 0, 'order-dependent': 0, wrong: 0 };

async function check(library: string, folder: string): Promise<void> {
  const checkout = { tree: sourcesOfLibrary(jdk, library), args: OPTIONS };
  const clean = await cleanBuild(jdk, checkout);
  if (clean.status !== 0) throw new Error(`${library} does not compile:\n${clean.log}`);
  writeTree(folder, checkout.tree);
  await warm.update(WORDS, folder);
  for (const file of checkout.tree.keys()) {
    fs.appendFileSync(path.join(folder, file), '\n');
    const { status, log } = await warm.update(WORDS, folder);
    const { compiled } = JSON.parse(fs.readFileSync(path.join(folder, 'report.json'), 'utf8')) as Report;
    const files = differingFiles(clean.output, readTree(path.join(folder, 'out')));
    totals.files++;
    if (compiled.length > 1) totals['needed a companion']++;
    if (status === 0 && files.length === 0) continue;
    const isOfOrder = status === 0 && (await isOrderDependent(jdk, checkout, { kind: 'bytes', detail: '', files }));
    totals[isOfOrder ? 'order-dependent' : 'wrong']++;
    console.log(
      `${isOfOrder ? 'order-dependent' : 'wrong'}: ${library}, ${file}: ${status === 0 ? files.join(' ') : log}`,
    );
    removeTree(path.join(folder, 'state'));
    await warm.update(WORDS, folder);
  }
  totals.libraries++;
}

const named = process.argv.slice(2);
for (const library of named.length > 0 ? named : [...SMALL_LIBRARIES, ...LARGER_LIBRARIES]) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-alone-'));
  await check(library, folder).finally(() => removeTree(folder));
}
await warm.stop();
console.log(
  `JDK ${jdk.feature}: ${Object.entries(totals)
    .map(([name, count]) => `${count} ${name}`)
    .join(', ')}`,
);
process.exitCode = totals.wrong > 0 ? 1 : 0;
