/** A taste of `npm run random-edits`, which takes the same seeds and shrinks what it finds. */
import { expect, test } from '@jest/globals';
import { defaultJdk } from './support/jdks.js';
import { describeWith, SLOW_RUN } from './support/needs.js';
import { play } from './support/random/play.js';
import { withProcessors } from './support/random/processors.js';
import { randomSeries } from './support/random/series.js';

const SEED = 1;
const EDITS = 10;

describeWith(SLOW_RUN)('seeded series', () => {
  test.each(['without', 'with'])('random edits %s processors give what a clean javac gives', async kind => {
    const jdk = defaultJdk();
    const steps = await randomSeries(jdk, SEED, EDITS);
    const { played, failure } = await play(jdk, kind === 'with' ? withProcessors(steps, SEED) : steps);
    expect(failure && `${failure.steps.at(-1)?.title}: ${failure.fault.detail}`).toBeUndefined();
    expect(played).toHaveLength(EDITS);
    // A full compile is right whatever the dependency graph says.
    expect(played.some(step => step.reachedUnedited && !step.fullCompile)).toBe(true);
  });
});
