import { describeGradleCases } from '../support/gradle-suite.js';
import { NEWEST_GRADLE } from '../support/gradles.js';

// Each of these compiles build logic, or runs a large framework.
const slowNames = ['build-src', 'groovy-joint', 'kotlin-dsl', 'plugin-error-prone', 'processor-mapstruct'];
describeGradleCases(NEWEST_GRADLE, { slowNames });
