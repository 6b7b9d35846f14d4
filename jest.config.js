// With these, the everyday run would take too long on two cores. "npm run test:slow" includes them.
const SLOW_FILES = [
  'cli/large-changes',
  'gradle/versions',
  'maven/other-extensions',
  'maven/versions',
  'processors/checkers',
  'processors/generators',
  'processors/members',
  'random-edits',
].map(name => `__tests__/${name}.test.ts`);
const leftOut = process.env.UPDATE_PACKAGE_SLOW ? [] : SLOW_FILES;

export default {
  testEnvironment: 'node',
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testPathIgnorePatterns: leftOut.map(file => `<rootDir>/${file}`),
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig: 'tsconfig.tools.json' }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  reporters: ['default', ['<rootDir>/__tests__/support/skip-reporter.js', { leftOut }]],
  // The workers mostly wait for javac, so none needs to be kept back for jest itself.
  maxWorkers: '100%',
  testTimeout: 300_000,
};
