// The JVM flags that make javac quickest. docs/performance.md has the figures behind them.
import fs from 'node:fs';

/** Below this much source, the optimising compiler costs more than it gains. */
export const SHORT_JOB_BYTES = 10_000_000;

const FOR_SHORT_JOBS = ['-XX:TieredStopAtLevel=1', '-XX:ReservedCodeCacheSize=240m'];
/** javac has thousands of warm methods and no hot loop, so compiling many of them soon beats compiling a few well. */
const FOR_LONG_JOBS = [
  '-XX:InitialRAMPercentage=8',
  '-XX:MaxInlineLevel=4',
  '-XX:FreqInlineSize=60',
  '-XX:InlineSmallCode=600',
];

/** On a virtual machine, first touching the heap page by page is a tenth of a short compile. */
function offersHugePages(): boolean {
  try {
    return fs.readFileSync('/sys/kernel/mm/transparent_hugepage/enabled', 'latin1').includes('[madvise]');
  } catch {
    return false;
  }
}

export function tuningFlags(sourceBytes: number, usersFlags: string): string[] {
  const isShort = sourceBytes < SHORT_JOB_BYTES;
  const collector = isShort ? '-XX:+UseSerialGC' : '-XX:+UseParallelGC';
  return [
    '-XX:+IgnoreUnrecognizedVMOptions',
    '-XX:-UsePerfData',
    ...(isShort ? FOR_SHORT_JOBS : FOR_LONG_JOBS),
    ...(offersHugePages() ? ['-XX:+UseTransparentHugePages'] : []),
    ...(/-XX:\+Use\w+GC/.test(usersFlags) ? [] : [collector]),
  ];
}
