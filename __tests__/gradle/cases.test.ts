import { describeGradleCases } from '../support/gradle-suite.js';
import { NEWEST_GRADLE } from '../support/gradles.js';

describeGradleCases(NEWEST_GRADLE);
