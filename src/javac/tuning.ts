// The JVM flags that make javac quickest. The figures are from two cores, with JDK 17.
import fs from 'node:fs';
import os from 'node:os';

export interface Machine {
  readonly cores: number;
  readonly memoryBytes: number;
}

/** Within a container's limits. */
function thisMachine(): Machine {
  const memoryBytes = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  return { cores: os.availableParallelism(), memoryBytes };
}

/** With two cores. On JDK 25 the two ways are level at 7 MB. */
const SHORT_JOB_BYTES = 10_000_000;
/** The optimising compiler and the parallel collector keep no more than these busy beside javac's one thread. */
const MOST_USEFUL_CORES = 4;
/** With less, the serial collector's smaller footprint counts for more, as in the JVM's own choice. */
const AMPLE_MEMORY_BYTES = 2 * 2 ** 30;

/** Below this much source, the optimising compiler costs more than it gains. Spare cores bear that cost. */
export function shortJobBytes(cores = os.availableParallelism()): number {
  return (SHORT_JOB_BYTES * 2) / Math.min(cores, MOST_USEFUL_CORES);
}

export const NO_OPTIMISING = '-XX:TieredStopAtLevel=1';
/** Without the second, the JVM would shrink its code cache to a fifth. */
export const QUICK_COMPILER_ONLY = [NO_OPTIMISING, '-XX:ReservedCodeCacheSize=240m'];
const FOR_SHORT_JOBS = {
  compiler: [...QUICK_COMPILER_ONLY, '-XX:CompileThresholdScaling=0.3'],
  collector: ['-XX:+UseSerialGC'],
};
/**
 * javac has thousands of warm methods and no hot loop, so compiling many soon beats compiling a few well: 21 s in
 * place of 24 s for 20,000 files.
 */
export const LESS_INLINING = ['-XX:MaxInlineLevel=4', '-XX:FreqInlineSize=60', '-XX:InlineSmallCode=600'];
const FOR_LONG_JOBS = {
  compiler: LESS_INLINING,
  // A larger young generation spends more time on touching new memory than it saves.
  collector: ['-XX:+UseParallelGC', '-XX:InitialRAMPercentage=8', '-XX:MaxNewSize=128m', '-XX:MetaspaceSize=128m'],
};
/** What survives one collection is mostly a tree or a symbol, and stays to the end. It cuts pauses by a third. */
const TENURE_AT_ONCE = ['-XX:InitialTenuringThreshold=0', '-XX:MaxTenuringThreshold=0'];
const SHAPES_COLLECTOR = /-XX:\+Use\w+GC|-Xmn|NewSize|Tenur/;

/** On a virtual machine, first touching the heap page by page is a tenth of a short compile. */
export function hugePageFlags(): string[] {
  try {
    const modes = fs.readFileSync('/sys/kernel/mm/transparent_hugepage/enabled', 'latin1');
    return modes.includes('[madvise]') ? ['-XX:+UseTransparentHugePages'] : [];
  } catch {
    return [];
  }
}

export function tuningFlags(sourceBytes: number, usersFlags: string, machine: Machine = thisMachine()): string[] {
  const isLong = sourceBytes >= shortJobBytes(machine.cores);
  const { compiler } = isLong ? FOR_LONG_JOBS : FOR_SHORT_JOBS;
  const hasRoom = machine.cores > 1 && machine.memoryBytes >= AMPLE_MEMORY_BYTES;
  const { collector } = isLong && hasRoom ? FOR_LONG_JOBS : FOR_SHORT_JOBS;
  return [
    '-XX:+IgnoreUnrecognizedVMOptions',
    '-XX:-UsePerfData',
    ...compiler,
    ...hugePageFlags(),
    ...(SHAPES_COLLECTOR.test(usersFlags) ? [] : [...collector, ...TENURE_AT_ONCE]),
  ];
}
