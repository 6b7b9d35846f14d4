/** Our path logic with Node's own rules for Windows in place of this system's. */
import { expect, jest, test } from '@jest/globals';
import { win32 } from 'node:path';

jest.unstable_mockModule('node:path', () => ({ default: win32 }));
const { isInside, relativePath } = await import('../../src/base/files.js');
const { parseMessages, splitMessages } = await import('../../src/javac/diagnostics.js');
const { joinArguments, splitArguments } = await import('../../src/javac/argfile.js');
const { parseJavacArguments } = await import('../../src/javac/options.js');
const { classPathOf, mapPaths } = await import('../../src/javac/search-path.js');
const { replayWarnings, storedWarning } = await import('../../src/state/messages.js');
const { BLANK_RECORD } = await import('../../src/state/model.js');
const { fileOf } = await import('../../src/state/outputs.js');

test('a drive letter splits no search path', () => {
  const { options } = parseJavacArguments(['-cp', 'C:\\a.jar;;lib\\b.jar', '--patch-module', 'm=D:\\x;y']);
  expect(classPathOf(options)).toEqual(['C:\\a.jar', '.', 'lib\\b.jar']);
  expect(mapPaths(options, entry => win32.resolve('E:\\work', entry)).words()).toEqual([
    ...['-cp', 'C:\\a.jar;E:\\work;E:\\work\\lib\\b.jar'],
    ...['--patch-module', 'm=D:\\x;E:\\work\\y'],
  ]);
  expect(splitArguments(joinArguments(options.words()).replaceAll('\n', '\r\n'))).toEqual(options.words());
});

test('the state has slashes and no drive, so that it can move', () => {
  const [warning] = parseMessages(
    splitMessages('D:\\a\\p\\src\\A.java:3: warning: see D:\\a\\p\\lib\\x.jar\r\n  code\r\n'),
  );
  const stored = storedWarning(warning, 0, 'D:\\a\\p');
  expect(JSON.stringify(stored)).not.toContain('D:');
  const records = new Map([['src/A.java', { ...BLANK_RECORD, warnings: [stored] }]]);
  expect(replayWarnings([], records, new Map([['src/A.java', { argument: 'src\\A.java' }]]), 'C:\\q')).toMatchObject([
    { place: { file: 'src\\A.java', line: 3 }, text: 'warning: see C:\\q\\lib\\x.jar\n  code' },
  ]);
  expect(fileOf({ root: 'classes', path: 'a/A.class' }, { classes: 'C:\\q\\out' })).toBe('C:\\q\\out\\a\\A.class');
});

test('paths are compared by whole names, and a drive in either case', () => {
  expect(relativePath('d:\\a\\p', 'D:\\a\\p\\src\\A.java')).toBe('src/A.java');
  expect([isInside('C:\\out', 'C:\\out\\a'), isInside('C:\\out', 'C:\\outer'), isInside('C:\\', 'C:\\a')]).toEqual([
    true,
    false,
    true,
  ]);
});
