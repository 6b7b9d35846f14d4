/** Runs the tests of javac's behaviour on each supported JDK, and the Action on the Node that runners use. */
import { execFileSync, spawnSync } from 'node:child_process';
import { allJdks } from '../__tests__/support/jdks.js';

const JDKS = [8, 11, 17, 21, 25, 27];
const RUNNERS_NODE = 24;
const TESTS = ['scenarios-', 'processors/', 'action/builds', 'maven/any-jdk'].map(name => `__tests__/${name}`);

function runnersNode(): string {
  if (parseInt(process.versions.node) === RUNNERS_NODE) return process.execPath;
  return execFileSync('npx', ['--yes', `node@${RUNNERS_NODE}`, '-p', 'process.execPath'], { encoding: 'utf8' }).trim();
}

const named = process.argv.slice(2).map(Number);
const node = runnersNode();
const verdicts = (named.length > 0 ? named : JDKS).map(feature => {
  const jdk = allJdks().find(installed => installed.feature === feature);
  if (!jdk) return `JDK ${feature}: not found. Point JAVA_HOME_${feature} at one.`;
  const env = { ...process.env, JAVA_HOME: jdk.home, UPDATE_PACKAGE_NODE: node, UPDATE_PACKAGE_ALL_JDKS: '' };
  const { status } = spawnSync('npm', ['test', '--', ...TESTS], { env, stdio: 'inherit' });
  return `JDK ${feature}: ${status === 0 ? 'passed' : 'failed'}`;
});
console.log(verdicts.join('\n'));
process.exitCode = verdicts.every(verdict => verdict.endsWith('passed')) ? 0 : 1;
