import fs from 'node:fs';
import path from 'node:path';
import { remove } from '../base/files.js';
import { TRAINING_SAMPLE } from '../javac/cds/training-sample.js';
import type { MavenLink } from './link.js';

/** A sample compile, which loads javac's classes while Maven reads the POMs. */
export async function warmUp(link: MavenLink, scratchDir: string): Promise<void> {
  const dir = fs.mkdtempSync(path.join(scratchDir, 'warm-up-'));
  const file = path.join(dir, 'Sample.java');
  fs.writeFileSync(file, TRAINING_SAMPLE);
  const option = ['-proc:none', '-g', '-XDuseUnsharedTable', '-cp', dir, '-d', dir];
  const request = { result: path.join(dir, 'result.json'), option, source: [file], record: true, lookups: true };
  await link.driver().compile(request, () => undefined);
  remove(dir);
}
