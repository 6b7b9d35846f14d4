/** Runs the tests of javac's behaviour on each supported JDK, and the Action on the Node that runners use. */
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { allJdks } from '../__tests__/support/jdks.js';

const JDKS = [8, 11, 17, 21, 25, 27];
const RUNNERS_NODE = 24;
const TESTS = ['scenarios-', 'processors/', 'action/builds'].map(name => `__tests__/${name}`);
const MAVEN_CASES = ['closing-notes', 'two-executions', 'executable-property', 'processor-immutables-parent-style'];
const RUNS = [TESTS, ['__tests__/maven/cases-', '-t', `^(${MAVEN_CASES.join('|')})$`]];

function runnersNode(): string {
  if (parseInt(process.versions.node) === RUNNERS_NODE) return process.execPath;
  return execFileSync('npx', ['--yes', `node@${RUNNERS_NODE}`, '-p', 'process.execPath'], { encoding: 'utf8' }).trim();
}

// jest passes when a name selects nothing.
const unknown = MAVEN_CASES.find(name => !fs.existsSync(`__tests__/maven/cases/${name}.case`));
if (unknown) throw new Error(`There is no Maven case ${unknown}.`);

const named = process.argv.slice(2).map(Number);
const node = runnersNode();
const verdicts = (named.length > 0 ? named : JDKS).map(feature => {
  const jdk = allJdks().find(installed => installed.feature === feature);
  if (!jdk) return `JDK ${feature}: not found. Point JAVA_HOME_${feature} at one.`;
  const env = {
    ...process.env,
    JAVA_HOME: jdk.home,
    UPDATE_PACKAGE_NODE: node,
    UPDATE_PACKAGE_ALL_JDKS: '',
    UPDATE_PACKAGE_SLOW: '1',
  };
  const runs = RUNS.map(words => spawnSync('npm', ['test', '--', ...words], { env, stdio: 'inherit' }));
  return `JDK ${feature}: ${runs.every(({ status }) => status === 0) ? 'passed' : 'failed'}`;
});
console.log(verdicts.join('\n'));
process.exitCode = verdicts.every(verdict => verdict.endsWith('passed')) ? 0 : 1;
