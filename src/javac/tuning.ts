// The flags that make javac quickest in a JVM of ours. docs/performance.md has what the two profiles save.

/** Below this much source, the optimising compiler costs more than it gains. On JDK 25 the two are level at 7 MB. */
const LONG_JOB_BYTES = 10_000_000;

const FOR_SHORT_JOBS = {
  // Without the second, the JVM would shrink its code cache to a fifth.
  compiler: ['-XX:TieredStopAtLevel=1', '-XX:ReservedCodeCacheSize=240m', '-XX:CompileThresholdScaling=0.3'],
  collector: ['-XX:+UseSerialGC'],
};
const FOR_LONG_JOBS = {
  // javac has thousands of warm methods and no hot loop, so compiling many soon beats compiling a few well.
  compiler: ['-XX:MaxInlineLevel=4', '-XX:FreqInlineSize=60', '-XX:InlineSmallCode=600'],
  // A larger young generation spends more time on touching new memory than it saves.
  collector: ['-XX:+UseParallelGC', '-XX:InitialRAMPercentage=8', '-XX:MaxNewSize=128m', '-XX:MetaspaceSize=128m'],
};
/** What survives one collection is mostly a tree or a symbol, and stays to the end. It cuts pauses by a third. */
const TENURE_AT_ONCE = ['-XX:InitialTenuringThreshold=0', '-XX:MaxTenuringThreshold=0'];
const SHAPES_COLLECTOR = /-XX:\+Use\w+GC|-Xmn|NewSize|Tenur/;

export function tuningFlags(sourceBytes: number, usersFlags: string): string[] {
  const { compiler, collector } = sourceBytes >= LONG_JOB_BYTES ? FOR_LONG_JOBS : FOR_SHORT_JOBS;
  return [
    '-XX:+IgnoreUnrecognizedVMOptions',
    '-XX:-UsePerfData',
    ...compiler,
    ...(SHAPES_COLLECTOR.test(usersFlags) ? [] : [...collector, ...TENURE_AT_ONCE]),
  ];
}
