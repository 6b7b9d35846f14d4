import { describeMavenCases } from '../support/maven-suite.js';

describeMavenCases(2);
