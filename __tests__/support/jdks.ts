import { defaultJdk, installedJdks, type Jdk } from '../../scripts/machine/jdks.js';
import type { WarmJvm } from './random/warm-jvm.js';

export { allJdks, defaultJdk, installedJdks, releaseOf } from '../../scripts/machine/jdks.js';

export interface TestJdk extends Jdk {
  /** Stands in for the javac and update-package processes. */
  readonly warm?: WarmJvm | undefined;
}

/** Those that the tests of javac's behaviour run on. */
export function testedJdks(): TestJdk[] {
  return process.env.UPDATE_PACKAGE_ALL_JDKS ? installedJdks() : [defaultJdk()];
}
