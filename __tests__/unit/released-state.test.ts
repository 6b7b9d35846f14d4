import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import { decodeState } from '../../src/state/format.js';
import { REPOSITORY } from '../support/project.js';

// Each file was written by a release, from examples/hello. Add one for each new format, and never change them.
test.each(['format-1.bin'])('%s opens whole', name => {
  const { state } = decodeState(fs.readFileSync(`${REPOSITORY}/__tests__/released-states/${name}`));
  expect([...state.sources.keys()]).toEqual([
    'src/app/Main.java',
    'src/greeting/Greeter.java',
    'src/greeting/Words.java',
  ]);
  const greeter = state.sources.get('src/greeting/Greeter.java');
  expect(greeter.outputs).toMatchObject([{ root: 'classes', path: 'greeting/Greeter.class' }]);
  expect(greeter.outputs[0].bytes.readUInt32BE(0)).toBe(0xcafebabe);
  expect(greeter.lookups.toString()).toContain('m greeting/Words :HELLO');
});
