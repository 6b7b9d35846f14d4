// Runs tests with the Windows builds of Node, the JDK, Maven and Gradle, under Wine: windows.ts [--short | JEST WORDS]
import { onPath } from './machine/programs.js';
import { skipAloud } from './machine/conda-forge.js';
import { installWindows } from './windows/install.js';
import { onWindows, runInWine } from './windows/wine.js';

const MINUTE = 60_000;
const JEST = ['--experimental-vm-modules', '--no-warnings', onWindows('node_modules/jest/bin/jest.js'), '--runInBand'];
const ALL = ['windows/', 'action/builds', 'action/inputs', 'action/reporting', 'cli/basics', 'cli/class-path'].map(
  name => `__tests__/${name}`,
);
const SHORT = ['__tests__/windows/javac', '__tests__/windows/maven', '-t', '^on Windows |held open'];

const given = process.argv.slice(2);
const isShort = given[0] === '--short';
if (process.arch === 'x64' && onPath('micromamba') && (onPath('wine') ?? onPath('apt-get'))) {
  const words = isShort ? SHORT : given.length > 0 ? given : ALL;
  process.exitCode = await runInWine(['node', ...JEST, ...words], installWindows(), (isShort ? 15 : 120) * MINUTE);
} else {
  skipAloud('the tests for Windows', 'needs x86-64, micromamba, and Wine or apt-get');
}
