import { test } from '@jest/globals';
import { runMavenCase } from '../support/maven-suite.js';

// The matrix runs these with Maven on every JDK. Elsewhere they are among all the cases.
const forMatrix = process.env.UPDATE_PACKAGE_NODE ? test : test.skip;

forMatrix.each(['closing-notes', 'two-executions', 'executable-property', 'processor-immutables-parent-style'])(
  '%s',
  name => runMavenCase(name, { mvn: 'mvn', compilerPlugin: '3.15.0' }),
);
