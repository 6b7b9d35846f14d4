import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { ClassPath } from '../../src/classpath/class-path.js';
import { MAVEN } from '../../src/hosts/maven/maven.js';
import { parseJavacArguments } from '../../src/javac/options.js';
import { writeZip } from '../../src/zip/writer.js';
import { temporaryFolder } from '../support/project.js';

/** A class path under Maven. Each call of `open` is another compile of one build. */
function classPathOf(...entries: string[]) {
  const cwd = temporaryFolder();
  const { options } = parseJavacArguments(['-cp', entries.join(path.delimiter)]);
  const write = (file: string, content: string | Buffer) => {
    fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    fs.writeFileSync(path.join(cwd, `${file}.new`), content);
    fs.renameSync(path.join(cwd, `${file}.new`), path.join(cwd, file));
  };
  const pack = (jar: string, files: Record<string, string>, year = 2020) => {
    const entries = Object.entries(files).map(([file, text]) => ({ path: file, bytes: Buffer.from(text) }));
    write(jar, writeZip(entries, { compress: true, year }));
  };
  const open = () =>
    new ClassPath(options, {
      cwd,
      release: 17,
      repackedJars: MAVEN.tool.repackedJars,
      isOwn: () => false,
      opened: new Map(),
    });
  return { write, pack, open };
}

test('a jar lists a package whose entries lie apart, and no package of a like name', () => {
  const { pack, open } = classPathOf('l.jar');
  const names = ['a/', 'a/A.class', 'b/B.class', 'a/b/C.class', 'Top.class', 'a/D.class', 'é/E.class', 'è/F.class'];
  pack('l.jar', Object.fromEntries(names.map(name => [name, ''])));
  expect(['a', 'b', 'a/b', '', 'é', 'c'].map(name => open().classesIn(name))).toEqual([
    ['a/A', 'a/D'],
    ['b/B'],
    ['a/b/C'],
    ['Top'],
    ['é/E'],
    [],
  ]);
});

test.each(['m/target/m.jar', 'repository/m-1-SNAPSHOT.jar'])('%s counts by its content, not by its dates', jar => {
  const { pack, open } = classPathOf(jar, 'l.jar');
  const look = () => {
    const summary = open().summarize(['m']);
    return [summary.layout, summary.digestOfClasses(new Set(['m/A'])), summary.digestOfResources(['rules.txt'])];
  };
  const files = { 'm/A.class': 'a', 'm/B.class': 'b', 'rules.txt': 'r' };
  pack('l.jar', { 'l/L.class': 'l' });
  pack(jar, files);
  const first = look();
  const changesWith = (more: Record<string, string>) => {
    pack(jar, { ...files, ...more }, 2021);
    return look().map((digest, at) => digest !== first[at]);
  };
  expect(open().summarize(['m', 'l']).freshClasses).toEqual(new Set(['m/A', 'm/B']));
  expect(changesWith({ 'm/B.class': 'unused', 'other/C.class': 'c' })).toEqual([false, false, false]);
  expect(changesWith({ 'm/C.class': 'c' })).toEqual([true, false, false]);
  expect(changesWith({ 'm/A.class': 'used' })).toEqual([false, true, false]);
  expect(changesWith({ 'rules.txt': 'read' })).toEqual([false, false, true]);
  pack('l.jar', { 'l/L.class': 'L' });
  expect(changesWith({})).toEqual([true, false, false]);
});

test('compiles share a class until its jar or its file changes', () => {
  const { write, pack, open } = classPathOf('classes', 'l.jar');
  const look = () => ['m/A', 'l/L'].map(name => open().find(name));
  write('classes/m/A.class', 'a');
  pack('l.jar', { 'l/L.class': 'l' });
  const first = look();
  expect(look().map((api, at) => api === first[at])).toEqual([true, true]);
  write('classes/m/A.class', 'A');
  pack('l.jar', { 'l/L.class': 'L' });
  expect(look().map((api, at) => api.digest() === first[at].digest())).toEqual([false, false]);
});
