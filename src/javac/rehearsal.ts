// Writing a class-data archive stops a JVM for a second, at the very end. A long compile leaves part of a core
// free, so a second JVM makes the archive meanwhile, from a sample.
import fs from 'node:fs';
import path from 'node:path';
import { remove } from '../base/files.js';
import { draftIn, prepareClassData } from './class-data.js';
import { Jvm, type JvmSettings } from './jvm.js';
import type { Options } from './options.js';
import { FAILING_REHEARSAL_SAMPLE, REHEARSAL_SAMPLE } from './rehearsal-sample.js';

/** A compile of less would be over before the rehearsal. */
const FEWEST_BYTES_FOR_REHEARSAL = 1_000_000;
/** They decide which parts of javac are loaded, and suit any source. */
const SHAPING_OPTIONS = /^(--release|-source|-target|-encoding|-parameters|-g|-g:.*|-Xlint.*|-Xdoclint.*)$/;

/** What the compiles to come are like. */
export interface Repertoire {
  readonly options: Options;
  readonly hasProcessors: boolean;
}

/** Starts a JVM from the archive if there is one, and otherwise sees to it that there will be one. */
export function startJvm(settings: JvmSettings, repertoire: Repertoire): Jvm {
  const { archiveDir, driverJar, sourceBytes } = settings;
  const classData = prepareClassData(settings);
  if (!classData.finish || archiveDir === undefined || sourceBytes < FEWEST_BYTES_FOR_REHEARSAL) {
    return new Jvm(settings, classData);
  }
  const understudy = new Jvm({ ...settings, sourceBytes: 0 }, classData);
  understudy.giveWay();
  // Without an archive the next run is only slower.
  const rehearsed = rehearse(understudy, draftIn(archiveDir), driverJar, repertoire).catch(() => undefined);
  return new Jvm(settings, { driverJar, flags: [] }, async hasSucceeded => {
    if (!hasSucceeded) understudy.kill();
    await rehearsed;
  });
}

async function rehearse(jvm: Jvm, dir: string, driverJar: string, repertoire: Repertoire): Promise<void> {
  const file = path.join(dir, 'Sample.java');
  const shaping = repertoire.options.map(option => (SHAPING_OPTIONS.test(option.name) ? [option] : []));
  const processing = repertoire.hasProcessors ? ['-processor', 'updatepackage.OptionClaimer'] : [];
  const request = {
    result: path.join(dir, 'result.json'),
    option: [...shaping.words(), ...processing, '-cp', driverJar, '-d', dir],
    source: [file],
    record: true,
    lookups: true,
    'old-classes': dir,
  };
  try {
    fs.mkdirSync(dir);
    for (const sample of [REHEARSAL_SAMPLE, FAILING_REHEARSAL_SAMPLE]) {
      fs.writeFileSync(file, sample);
      await jvm.compile(request, () => undefined);
    }
  } finally {
    await jvm.stop();
    remove(dir);
  }
}
