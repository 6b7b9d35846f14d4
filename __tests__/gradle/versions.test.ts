import { describeGradleCases } from '../support/gradle-suite.js';

// These reach the parts of Gradle that differ between its versions: workers, the wrappers of processors, and messages.
const CASES = { names: ['processor-in-worker'], slowNames: ['warnings', 'executable'] };
describeGradleCases('7.4.2', { ...CASES, newestJdk: 17 });
describeGradleCases('8.11.1', { ...CASES, newestJdk: 23 });
