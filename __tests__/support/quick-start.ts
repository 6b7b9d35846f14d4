import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { releaseOf, type TestJdk } from './jdks.js';

const SAMPLE = `import java.util.*; @Deprecated sealed interface Sample<T> { enum E implements Sample<String> { A {} }
  record R(int n) implements Sample<R> { Object f(E e, List raw) { Runnable r = () -> {}; return switch (e) { case A -> new Object() {} + ""; }; } } }`;

const JAVA_8_SAMPLE =
  'enum Sample { A; Object f(java.util.List raw) { Runnable r = () -> {}; return new Object() {} + ""; } }';

/** Lists the classes that javac loads for a sample, and archives them. */
function writeArchive(jdk: TestJdk, archive: string): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-archive-'));
  const java = (...args: string[]): void => {
    execFileSync(path.join(jdk.home, 'bin', 'java'), args, { cwd: folder, stdio: 'ignore' });
  };
  fs.writeFileSync(path.join(folder, 'Sample.java'), jdk.feature < 17 ? JAVA_8_SAMPLE : SAMPLE);
  java(
    '-XX:DumpLoadedClassList=classes',
    'com.sun.tools.javac.Main',
    '-Xlint:all',
    '--release',
    `${Math.min(17, jdk.feature)}`,
    'Sample.java',
  );
  java('-Xshare:dump', '-XX:SharedClassListFile=classes', '-XX:SharedArchiveFile=javac.jsa');
  fs.renameSync(path.join(folder, 'javac.jsa'), archive);
  fs.rmSync(folder, { recursive: true });
}

/** javac options that only make it start sooner. The tests start it thousands of times. */
export function quickStart(jdk: TestJdk): string[] {
  const id = createHash('sha256').update(releaseOf(jdk.home)).digest('hex');
  const archive = path.join(os.tmpdir(), `update-package-javac-${id.slice(0, 16)}.jsa`);
  const hasArchive = jdk.feature > 8;
  if (hasArchive && !fs.existsSync(archive)) writeArchive(jdk, archive);
  const flags = [
    'TieredStopAtLevel=1',
    '+UseSerialGC',
    '-UsePerfData',
    ...(hasArchive ? [`SharedArchiveFile=${archive}`] : []),
  ];
  // JDK 25 prints errors, and goes on, when javac's launcher adds modules that the archive was made without.
  return [...flags.map(flag => `-J-XX:${flag}`), ...(hasArchive ? ['-J-Xlog:cds=off'] : [])];
}
