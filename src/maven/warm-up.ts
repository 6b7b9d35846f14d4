import fs from 'node:fs';
import path from 'node:path';
import { remove } from '../base/files.js';
import type { Driver } from '../javac/protocol.js';
import { REHEARSAL_SAMPLE } from '../javac/rehearsal-sample.js';

/** Maven's JVM has no class-data archive for javac. A sample compile loads its classes while Maven reads the POMs. */
export async function warmUp(driver: Driver, parentDir: string): Promise<void> {
  const dir = fs.mkdtempSync(path.join(parentDir, 'warm-up-'));
  const file = path.join(dir, 'Sample.java');
  fs.writeFileSync(file, REHEARSAL_SAMPLE);
  const option = ['-proc:none', '-g', '-XDuseUnsharedTable', '-cp', dir, '-d', dir];
  const request = { result: path.join(dir, 'result.json'), option, source: [file], record: true, lookups: true };
  await driver.compile(request, () => undefined);
  remove(dir);
}
