import { describe, expect, test } from '@jest/globals';
import fs from 'node:fs';
import { lookupsOf } from '../../src/staleness/lookups.js';
import { decodeState, encodeState } from '../../src/state/format.js';
import { Project, REPOSITORY, under } from '../support/project.js';
import { readTree } from '../support/scenario-tree.js';

// Each file was written by a release, from examples/hello. Add one for each new format, and never change them.
describe.each(['format-1.bin', 'format-2.bin'])('%s', name => {
  const { state } = decodeState(fs.readFileSync(`${REPOSITORY}/__tests__/released-states/${name}`));

  test('opens whole', () => {
    expect([...state.sources.keys()]).toEqual([
      'src/app/Main.java',
      'src/greeting/Greeter.java',
      'src/greeting/Words.java',
    ]);
    const greeter = state.sources.get('src/greeting/Greeter.java');
    expect(greeter.outputs).toMatchObject([{ root: 'classes', path: 'greeting/Greeter.class' }]);
    expect(greeter.outputs[0].bytes.readUInt32BE(0)).toBe(0xcafebabe);
    expect(lookupsOf(greeter)).toMatchObject({
      headers: ['greeting/Words'],
      members: [{ type: 'greeting/Words', keys: [':HELLO'] }],
    });
  });

  test('carries an incremental compile', async () => {
    const project = new Project(under('src', Object.fromEntries(readTree(`${REPOSITORY}/examples/hello/src`))));
    await project.update('--state-dir', 'state');
    // The stored one names the JDK that wrote it, which may not be installed here.
    const { toolchain } = decodeState(fs.readFileSync(project.path('state/state.bin'))).state;
    project.write({ 'state/state.bin': Buffer.concat(encodeState({ ...state, toolchain })) });
    const run = await project
      .replace('src/greeting/Words.java', 'HELLO = "', 'HELLO = "!')
      .update('--state-dir', 'state');
    expect(run.compiled).toEqual(['src/greeting/Greeter.java', 'src/greeting/Words.java']);
  });
});
