// Writing a class-data archive stops a JVM for a second, at the very end. A long compile leaves part of a core
// free, so a second JVM makes the archive meanwhile, from a sample.
import fs from 'node:fs';
import path from 'node:path';
import { remove } from '../../base/files.js';
import { Jvm, type JvmSettings } from '../jvm.js';
import type { Options } from '../options.js';
import { draftIn, prepareClassData } from './archive.js';
import { FAILING_TRAINING_SAMPLE, TRAINING_SAMPLE } from './training-sample.js';

/** A compile of less would be over before the training run. */
const FEWEST_BYTES_FOR_TRAINING = 1_000_000;
/** They decide which parts of javac are loaded, and suit any source. */
const SHAPING_OPTIONS = /^(--release|-source|-target|-encoding|-parameters|-g|-g:.*|-Xlint.*|-Xdoclint.*)$/;
/** With these the archive holds a checker's classes too. */
const CHECKER_OPTIONS = /^(-processorpath$|-Xplugin:|-XD|--should-stop)/;

/** What the compiles to come are like. */
export interface ExpectedWork {
  readonly options: Options;
  readonly hasProcessors: boolean;
  readonly hasChecker: boolean;
}

/** Starts a JVM from the archive if there is one, and otherwise sees to it that there will be one. */
export function startJvm(settings: JvmSettings, expected: ExpectedWork): Jvm {
  const { archiveDir, driverJar, sourceBytes } = settings;
  const classData = prepareClassData(settings);
  if (!classData.finish || archiveDir === undefined || sourceBytes < FEWEST_BYTES_FOR_TRAINING) {
    return new Jvm(settings, classData);
  }
  const trainer = new Jvm({ ...settings, sourceBytes: 0 }, classData);
  trainer.giveWay();
  // Without an archive the next run is only slower.
  const trained = train(trainer, draftIn(archiveDir), driverJar, expected).catch(() => undefined);
  return new Jvm(settings, { driverJar, flags: [] }, async hasSucceeded => {
    if (!hasSucceeded) trainer.kill();
    await trained;
  });
}

async function train(jvm: Jvm, dir: string, driverJar: string, expected: ExpectedWork): Promise<void> {
  const file = path.join(dir, 'Sample.java');
  const isShaping = (name: string): boolean =>
    SHAPING_OPTIONS.test(name) || (expected.hasChecker && CHECKER_OPTIONS.test(name));
  const shaping = expected.options.map(option => (isShaping(option.name) ? [option] : []));
  const processing = expected.hasProcessors ? ['-processor', 'updatepackage.processors.OptionClaimer'] : [];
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
    for (const sample of [TRAINING_SAMPLE, FAILING_TRAINING_SAMPLE]) {
      fs.writeFileSync(file, sample);
      await jvm.compile(request, () => undefined);
    }
  } finally {
    await jvm.stop();
    remove(dir);
  }
}
