import { describe, expect, test } from '@jest/globals';
import { Options } from '../../src/javac/options.js';
import { withRound } from '../../src/update/rounds/progress.js';
import { afterCompile, afterCompileAll, afterReadAll, firstStep } from '../../src/update/rounds/steps.js';
import { projectOf, source } from '../support/records.js';

const LIB = { name: 'Lib', methods: ['get ()I'] };
const SOURCES = [source(LIB), source({ name: 'User' }, 'm Lib (get'), source({ name: 'Other' })];
const ERROR = { severity: 'error', place: { file: 'Lib.java', line: 1 }, text: 'error: cannot find symbol' };

function start({ edited = ['Lib.java'], deleted = [], size = 100 } = {}) {
  const sources = new Map(SOURCES.flatMap(([file]) => (deleted.includes(file) ? [] : [[file, { file, size }]])));
  const plan = {
    javac: { options: new Options([], []) },
    scope: { sources, active: sources },
    project: projectOf(SOURCES),
    previous: { fullCompileTimes: { compile: 60_000 }, sources: new Map(SOURCES), warnings: [] },
    stale: new Map(edited.map(file => [file, { kind: 'edited' }])),
    deleted: new Map(deleted.map(file => [file, undefined])),
  };
  return firstStep(plan);
}

function passed(...records) {
  return {
    exitCode: 0,
    records: new Map(records),
    unchanged: new Map(),
    diagnostics: [],
    processors: [],
    warnings: [],
    notesOnSeveral: [],
  };
}

/** A compile of Lib.java in which these of its members differ from the old class. */
function failed(...changedKeys: string[]) {
  const [file, record] = source(LIB);
  const records = new Map([[file, { ...record, outputs: [] }]]);
  return {
    ...passed(),
    exitCode: 1,
    reached: 'analyse',
    records,
    diagnostics: [ERROR],
    declaredChanges: { Lib: changedKeys },
  };
}

test('a body edit takes one round', () => {
  const step = start();
  expect(step).toMatchObject({ kind: 'compile', files: ['Lib.java'] });
  expect(afterCompile(step, passed(source(LIB)))).toMatchObject({ kind: 'done', progress: { rounds: 1 } });
});

test('a changed signature leads to a round of its users, and leaves the earlier step as it was', () => {
  const step = start();
  const next = afterCompile(step, passed(source({ ...LIB, methods: ['get ()J'] })));
  expect(next).toMatchObject({ kind: 'compile', files: ['User.java'], progress: { rounds: 2, hasSpread: true } });
  expect([...step.progress.stale.keys()]).toEqual(['Lib.java']);
});

test('a deletion needs no round of its own', () => {
  expect(start({ edited: [], deleted: ['Other.java'] })).toMatchObject({ kind: 'done', progress: { rounds: 0 } });
  expect(start({ edited: [], deleted: ['Lib.java'] })).toMatchObject({ kind: 'compile', files: ['User.java'] });
});

test('a failure stands, unless an old class that it made stale may be the cause', () => {
  const step = start();
  expect(afterCompile(step, failed()).kind).toBe('failed');
  expect(afterCompile(step, failed('(get'))).toMatchObject({
    kind: 'compile',
    files: ['Lib.java', 'User.java'],
  });
});

test('a round that is too large to lose reads all the sources, and so its failure stands', () => {
  const step = start({ edited: ['Lib.java', 'Other.java'], size: 1e6 });
  expect(step).toMatchObject({ kind: 'read-all', files: ['Lib.java', 'Other.java'] });
  expect(afterReadAll(step, failed('(get')).kind).toBe('failed');
});

test('unless it only read a user of an edited source, which may have a message of its own', () => {
  const step = start({ edited: ['Lib.java', 'Other.java'], size: 1e6 });
  const [, edited] = source({ ...LIB, methods: [] });
  const failure = {
    ...failed(),
    records: new Map([['Lib.java', edited]]),
    unchanged: new Map([['User.java', { warnings: [] }]]),
  };
  expect(afterReadAll(step, failure)).toMatchObject({
    kind: 'read-all',
    files: ['Lib.java', 'User.java', 'Other.java'],
  });
});

describe('a small round after one that read all the sources', () => {
  const small = () => {
    const large = start({ edited: ['Lib.java', 'Other.java'], size: 1e6 });
    return afterReadAll(large, passed(source({ ...LIB, methods: ['get ()J'] }), source({ name: 'Other' })));
  };

  test('uses old classes', () => {
    expect(small()).toMatchObject({ kind: 'compile', files: ['User.java'] });
  });

  test('does not lose that work when its failure is unclear', () => {
    const unclear = { exitCode: 1, reached: 'analyse', records: new Map(), diagnostics: [ERROR] };
    expect(afterCompile(start(), unclear)).toMatchObject({ kind: 'compile-all', full: { kind: 'unclear-failure' } });
    expect(afterCompile(small(), unclear)).toMatchObject({ kind: 'read-all', files: ['User.java'] });
  });
});

test('a source that is compiled twice counts twice towards that size', () => {
  const { kind, progress, files } = start({ edited: ['Other.java'], size: 1e6 });
  expect(kind).toBe('compile');
  expect(progress.rules.sizes.canAffordToLose(withRound(progress, files).work)).toBe(false);
});

test('an obstacle that shows in a round leads to a full compile, whose result alone counts', () => {
  const step = start();
  const obstacle = { kind: 'implicit-source', name: 'Found.java' };
  const all = afterCompile(step, { ...passed(source(LIB)), obstacle });
  expect(all).toMatchObject({ kind: 'compile-all', full: obstacle });
  expect([...all.progress.compiled.values()]).toEqual([{ kind: 'edited' }, obstacle, obstacle]);
  const result = passed(...SOURCES);
  expect(afterCompileAll(all, result)).toMatchObject({ kind: 'done', progress: { results: [result] } });
});
