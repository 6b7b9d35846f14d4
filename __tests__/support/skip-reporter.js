import path from 'node:path';

/** Lists the skipped tests at the end of a run, where jest only counts them. jest does not compile a reporter. */
export default class SkipReporter {
  constructor({ rootDir, testNamePattern }) {
    this.rootDir = rootDir;
    // Those that -t leaves out count as skipped too, but nobody asked for them.
    this.wanted = new RegExp(testNamePattern ?? '', 'i');
  }

  onRunComplete(_, { testResults }) {
    const lines = testResults.flatMap(file =>
      file.testResults
        .filter(({ status, fullName }) => !['passed', 'failed'].includes(status) && this.wanted.test(fullName))
        .map(({ fullName }) => `  ${path.relative(this.rootDir, file.testFilePath)}: ${fullName}\n`),
    );
    if (lines.length > 0) process.stderr.write(`\nSkipped:\n${lines.sort().join('')}\n`);
  }
}
