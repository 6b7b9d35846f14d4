import { expect, test } from '@jest/globals';
import { tuningFlags } from '../../src/javac/tuning.js';

test.each([
  { megabytes: 7, usersFlags: '', optimises: false, collectors: ['-XX:+UseSerialGC'] },
  { megabytes: 12, usersFlags: '', optimises: true, collectors: ['-XX:+UseParallelGC'] },
  { megabytes: 12, usersFlags: '-XX:+UseG1GC', optimises: true, collectors: [] },
])('the flags for $megabytes MB beside "$usersFlags"', ({ megabytes, usersFlags, optimises, collectors }) => {
  const flags = tuningFlags(megabytes * 1e6, usersFlags);
  expect(flags.includes('-XX:TieredStopAtLevel=1')).toBe(!optimises);
  expect(flags.filter(flag => flag.endsWith('GC'))).toEqual(collectors);
});
