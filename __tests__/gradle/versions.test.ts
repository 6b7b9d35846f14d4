import { describeGradleCases } from '../support/gradle-suite.js';

// These reach the parts of Gradle that differ between its versions: messages, workers and the wrappers of processors.
for (const version of ['7.4.2', '8.11.1'])
  describeGradleCases(version, ['warnings', 'processor-in-worker', 'executable']);
