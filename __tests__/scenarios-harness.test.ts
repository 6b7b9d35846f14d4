/** The other scenario tests pass when nothing is found, so these show that the harness can find things. */
import { describe, expect, test } from '@jest/globals';
import { cleanBuild } from './support/clean-build.js';
import { defaultJdk } from './support/jdks.js';
import { jdkWithJava } from './support/project.js';
import { quickStart } from './support/quick-start.js';
import { checkOut } from './support/scenario-checkout.js';
import { isOrderDependent, judge } from './support/scenario-judge.js';
import { runScenario } from './support/scenario-runner.js';
import { allScenarios } from './support/scenario-suite.js';
import type { Run } from './support/scenario-workspace.js';
import { parseScenario, printScenario } from './support/scenario.js';

const jdk = defaultJdk();

describe('the format', () => {
  test('every scenario means the same after printing', () => {
    for (const [, scenario] of allScenarios()) expect(parseScenario(printScenario(scenario))).toEqual(scenario);
  });

  test.each([
    ['== one\nkept: src/A.java\n', "Cannot read 'kept: src/A.java'"],
    ['== one\nkeep: src/A.java\n', 'keeps src/A.java, which does not exist'],
    ['== one\ndelete: src/A.java\n', 'deletes src/A.java, which does not exist'],
    ['# only a comment\n', 'needs a step'],
  ])('refuses %j', (text, message) => {
    expect(() => parseScenario(text)).toThrow(message);
  });
});

test('a scenario fails where plain javac does all the work', async () => {
  const scenario = parseScenario('== one\n-- src/A.java --\nclass A {}\n== two\n-- src/A.java --\nclass A { int n; }');
  // The archive that starts javac quickly is made by the real java.
  quickStart(jdk);
  expect(await runScenario(jdkWithJava('exit 1'), scenario)).toEqual(
    expect.arrayContaining(['one', 'two'].map(title => expect.stringMatching(`^NEEDLESS '${title}': .*plain javac`))),
  );
});

describe('the judge', () => {
  const junk = new Map([['A.class', Buffer.from('junk')]]);
  const [valid, invalid] = ['class A {}', 'class A { Missing field; }'];

  /** Judges a run that did just what javac does, but for the given change. */
  async function faultOf(source: string, change: Partial<Run>) {
    const checkout = await checkOut(jdk, { args: [], files: new Map([['src/A.java', source]]) });
    const report = { compiled: [], fullCompile: null };
    const run = { ...(await cleanBuild(jdk, checkout)), report, outputBefore: new Map(), rewritten: [], ...change };
    return { checkout, fault: await judge(jdk, checkout, run) };
  }

  test.each<[string | undefined, string, Partial<Run>]>([
    [undefined, valid, {}],
    [undefined, invalid, {}],
    ['verdict', valid, { status: 1 }],
    ['verdict', invalid, { status: 0 }],
    ['report', valid, { report: undefined }],
    ['files', valid, { output: new Map() }],
    ['bytes', valid, { output: junk }],
    ['rewritten', valid, { rewritten: ['A.class'] }],
    ['failure-wrote', invalid, { outputBefore: junk }],
    ['error-hidden', invalid, { log: '' }],
    ['error-invented', invalid, { log: 'src/A.java:1: error: real\nsrc/A.java:2: error: invented\n' }],
  ])('finds the fault %s in a run on %s', async (kind, source, change) => {
    expect((await faultOf(source, change)).fault?.kind).toBe(kind);
  });

  test('does not put wrong bytes down to file order', async () => {
    const { checkout, fault } = await faultOf(valid, { output: junk });
    expect(await isOrderDependent(jdk, checkout, fault!)).toBe(false);
  });
});
