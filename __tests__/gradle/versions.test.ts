import { describeGradleCases } from '../support/gradle-suite.js';
import { describeWith, SLOW_RUN } from '../support/needs.js';

describeWith(SLOW_RUN)('older Gradles', () => {
  // These reach the parts of Gradle that differ between its versions: workers, the wrappers of processors, and messages.
  const names = ['processor-in-worker', 'warnings', 'warnings-of-jdk-8', 'executable'];
  describeGradleCases('7.4.2', { names, newestJdk: 17 });
  describeGradleCases('8.11.1', { names, newestJdk: 23 });
});
