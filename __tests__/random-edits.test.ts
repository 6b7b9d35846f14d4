/** A taste of `npm run random-edits`, which takes the same seeds and shrinks what it finds. */
import { expect, test } from '@jest/globals';
import { defaultJdk } from './support/jdks.js';
import { play } from './support/random/play.js';
import { randomSeries } from './support/random/series.js';

const SEED = 1;
const EDITS = 10;

test(`random edits from seed ${SEED} give what a clean javac gives`, async () => {
  const jdk = defaultJdk();
  const { played, failure } = await play(jdk, await randomSeries(jdk, SEED, EDITS));
  expect(failure && `${failure.steps.at(-1)?.title}: ${failure.fault.detail}`).toBeUndefined();
  expect(played).toHaveLength(EDITS);
  expect(played.some(step => step.reachedUnedited)).toBe(true);
});
