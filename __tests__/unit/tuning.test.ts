import { expect, test } from '@jest/globals';
import { tuningFlags } from '../../src/javac/tuning.js';

test.each([
  { megabytes: 7, cores: 2, gib: 8, optimises: false, collector: 'Serial' },
  { megabytes: 7, cores: 4, gib: 16, optimises: true, collector: 'Parallel' },
  { megabytes: 1, cores: 64, gib: 256, optimises: false, collector: 'Serial' },
  { megabytes: 12, cores: 2, gib: 8, optimises: true, collector: 'Parallel' },
  { megabytes: 12, cores: 2, gib: 1, optimises: true, collector: 'Serial' },
  { megabytes: 12, cores: 1, gib: 8, optimises: false, collector: 'Serial' },
  { megabytes: 30, cores: 1, gib: 8, optimises: true, collector: 'Serial' },
])('the flags for $megabytes MB on $cores cores with $gib GiB', ({ megabytes, cores, gib, optimises, collector }) => {
  const flags = tuningFlags(megabytes * 1e6, '', { cores, memoryBytes: gib * 2 ** 30 });
  expect(flags.includes('-XX:TieredStopAtLevel=1')).toBe(!optimises);
  expect(flags.filter(flag => flag.endsWith('GC'))).toEqual([`-XX:+Use${collector}GC`]);
});
