import { describe, expect, test } from '@jest/globals';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { digestOfJson } from '../../src/base/digest.js';
import { Options } from '../../src/javac/options.js';
import { lookupsOf } from '../../src/staleness/lookups.js';
import { decodeState } from '../../src/state/format.js';
import { setupOf } from '../../src/update/inputs/inputs.js';
import { Project, REPOSITORY, under } from '../support/project.js';
import { readTree } from '../support/scenario-tree.js';
import { MARKED, tool, TOOL_PATHS } from '../support/tool.js';

const [CHECKSUM_AT, LENGTH_AT, INDEX_AT] = [8, 40, 44];

/** In the same format. */
function withIndex(bytes: Buffer, change: (index) => object): Buffer {
  const end = INDEX_AT + bytes.readUInt32BE(LENGTH_AT);
  const json = Buffer.from(JSON.stringify(change(JSON.parse(bytes.toString('utf8', INDEX_AT, end)))));
  const changed = Buffer.concat([bytes.subarray(0, INDEX_AT), json, bytes.subarray(end)]);
  changed.writeUInt32BE(json.length, LENGTH_AT);
  createHash('sha256').update(changed.subarray(LENGTH_AT)).digest().copy(changed, CHECKSUM_AT);
  return changed;
}

// Each file was written by a release, from examples/hello. Add one for each new format, and never change them.
describe.each([
  { name: 'format-1.bin', isTrusted: false },
  { name: 'format-2.bin', isTrusted: false },
  { name: 'format-3.bin', isTrusted: true },
  { name: 'format-4.bin', isTrusted: true },
  { name: 'format-5.bin', isTrusted: true },
  { name: 'format-6.bin', isTrusted: true },
  { name: 'format-7.bin', isTrusted: true },
])('$name', ({ name, isTrusted }) => {
  const bytes = fs.readFileSync(`${REPOSITORY}/__tests__/released-states/${name}`);
  const { state } = decodeState(bytes);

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

  test(isTrusted ? 'carries an incremental compile' : 'is brought up to date by one full compile', async () => {
    const project = new Project(under('src', Object.fromEntries(readTree(`${REPOSITORY}/examples/hello/src`))));
    // The stored classes are Java 17's, and a class of another version counts as changed.
    const args = ['--release', '17', '--state-dir', 'state'];
    await project.update(...args);
    // The stored one names the JDK that wrote it, which may not be installed here.
    const { toolchain } = decodeState(fs.readFileSync(project.path('state/state.bin'))).state;
    const stored = withIndex(bytes, index => ({ ...index, toolchain }));
    project.write({ 'state/state.bin': stored });
    const edit = () => project.replace('src/greeting/Words.java', 'HELLO = "', 'HELLO = "!').update(...args);
    if (!isTrusted) expect((await edit()).report.fullCompile).toMatchObject({ kind: 'unusable-state' });
    expect((await edit()).compiled).toEqual(['src/greeting/Greeter.java', 'src/greeting/Words.java']);
  });
});

describe('in format 5', () => {
  const bytes = fs.readFileSync(`${REPOSITORY}/__tests__/released-states/format-5.bin`);
  const withFirstSource = (fields: object) =>
    withIndex(bytes, index => {
      Object.assign(index.sources[0][1], fields);
      return index;
    });
  const firstOf = (stored: Buffer) => decodeState(stored).state.sources.get('src/app/Main.java');

  test('the sentences that stood for traits become the ids of today', () => {
    const labels = [
      "compiling in Maven's own JVM",
      'compiling through javax.tools',
      'messages in language de',
      'the default charset UTF-8',
      "the locale's encoding ascii",
    ];
    const options = labels.map(label => ({ label, digest: digestOfJson([label]) }));
    const { toolchain } = decodeState(
      withIndex(bytes, index => ({ ...index, toolchain: { ...index.toolchain, options } })),
    ).state;
    const javac = { jdk: { feature: 17 }, options: new Options([], []), env: {}, cwd: '/' };
    const [locale, ...traits] = setupOf(javac, ['in-maven', 'tool-api', 'language de', 'charset UTF-8']).options;
    expect(toolchain.options).toEqual([...traits, locale]);
  });

  test('a message is the same record as a new one, whether it was printed or reported', () => {
    const place = { file: 'src/app/Main.java', line: 3 };
    const tool = {
      kind: 'MANDATORY_WARNING',
      code: 'compiler.warn.has.been.deprecated',
      column: 7,
      isOfFileManager: false,
    };
    const warnings = [
      { place, text: 'warning: [deprecation] old' },
      { place, text: 'old', tool },
    ];
    expect(firstOf(withFirstSource({ warnings })).warnings).toMatchObject([
      { severity: 'warning', lint: 'deprecation', isLabelled: true, place: { ...place, column: 0 } },
      { severity: 'warning', lint: 'deprecation', isLabelled: false, isMandatory: true, place: { column: 7 } },
    ]);
  });

  test('what a run for other packages noted is kept', () => {
    expect(firstOf(withFirstSource({ pending: 'why', isReader: true, declarations: 'd' }))).toMatchObject({
      standing: { kind: 'deferred', cause: 'why' },
      sight: { kind: 'declarations', declarations: 'd' },
      isCopier: true,
    });
    expect(firstOf(withFirstSource({ isGone: true })).standing).toEqual({ kind: 'gone' });
  });

  test('a source that javac found by itself leads to one full compile', () => {
    expect(decodeState(withFirstSource({ isImplicit: true })).isOutdated).toBe(true);
  });
});

// Written by the release 6eec2b0, from these sources, with the test's processor declared as isolating.
test('a state from before all that processors do was watched leads to one full compile', async () => {
  const bytes = fs.readFileSync(`${REPOSITORY}/__tests__/released-states/format-3-processor.bin`);
  const project = new Project({ ...MARKED, ...(await tool('twin(e, "");')) });
  const args = [...TOOL_PATHS, '-source', '8', '-target', '8', '--state-dir', 'state'];
  const { state, isOutdated } = decodeState(bytes);
  expect([isOutdated, state.sources.has('src/m/One.java')]).toEqual([true, true]);
  project.remove('out').write({ 'state/state.bin': bytes });
  expect((await project.update(...args)).report.fullCompile).toMatchObject({ kind: 'unusable-state' });
  await project.expectClean(args.slice(0, -2));
  expect((await project.update(...args)).report).toMatchObject({ compiled: [], processors: [] });
});
