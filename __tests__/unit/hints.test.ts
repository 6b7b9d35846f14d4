import { expect, test } from '@jest/globals';
import { hostNamed } from '../../src/hosts/all.js';
import { hintsFor } from '../../src/update/report/hints.js';

test.each([
  ['-encoding UTF-8', undefined],
  ['project.build.sourceEncoding', hostNamed('maven').tool],
  ['options.encoding', hostNamed('gradle').tool],
])('the advice on a wrong encoding fits the tool, and names %s', (setting, tool) => {
  const error = { severity: 'error', text: 'unmappable character (0xE9) for encoding UTF-8' } as const;
  expect(hintsFor([error], tool)).toEqual([expect.stringContaining(setting)]);
});
