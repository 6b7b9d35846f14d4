import { expect, test } from '@jest/globals';
import { hostNamed } from '../../src/hosts/all.js';
import { hintsFor } from '../../src/update/report/hints.js';
import { STANDALONE } from '../../src/update/request.js';

test.each([
  ['-encoding UTF-8', STANDALONE],
  ['project.build.sourceEncoding', hostNamed('maven').policy],
  ['options.encoding', hostNamed('gradle').policy],
])('the advice on a wrong encoding fits the tool, and names %s', (setting, policy) => {
  const error = { severity: 'error', text: 'unmappable character (0xE9) for encoding UTF-8' } as const;
  expect(hintsFor([error], policy)).toEqual([expect.stringContaining(setting)]);
});
