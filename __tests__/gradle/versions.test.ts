import { describeGradleCases } from '../support/gradle-suite.js';

// These reach the parts of Gradle that differ between its versions: messages, workers and the wrappers of processors.
const NAMES = ['warnings', 'processor-in-worker', 'executable'];
describeGradleCases('7.4.2', NAMES, 17);
describeGradleCases('8.11.1', NAMES, 23);
