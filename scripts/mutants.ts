// Shows that the tests can fail: makes a copy of dist/ drop each kind of lookup in turn, and expects a red test.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { defaultJdk } from '../__tests__/support/jdks.js';

/** By the tags of src/staleness/lookups.ts. Naming a test that catches each saves running them all. */
const MUTANTS = [
  ['t', 'headers', 'generics-type-only-in-signature'],
  ['m', 'members', 'overload-added-to-class'],
  ['s', 'searches', 'shadow-new-class-over-java-lang'],
  ['f', 'functions', 'lambda-assigned-directly'],
  ['a', 'everything', 'annotation-elements-changed'],
  ['e', 'enums', 'enum-switch-misses-new-constant'],
  ['p', 'packages', 'import-wildcard-package-emptied'],
  ['i', 'subtypes', 'inherit-bridge-needed'],
  ['k', 'constants', 'constant-cycle-with-same-value'],
  ['q', 'qualifiers', 'classfile-cycle-through-qualifiers'],
  ['d', 'declared', 'Lombok on JDK'],
  ['b', 'spelledBinary', 'classfile-binary-name-accepted'],
  ['w', 'early deprecations', 'classfile-deprecation-comes-to-light'],
  ['v', 'boundedWildcards', 'classfile-wildcard-dependent-bound-overload'],
  ['u', 'plainlyBoundedWildcards', 'classfile-wildcard-bound-overload'],
  ['x', 'staticImports', 'a static import of what Lombok adds'],
] as const;
const STORES_LOOKUPS = 'units.map(unit => unit.lookups)';

const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-mutant-'));
fs.cpSync('dist', copy, { recursive: true });
const cli = path.join(copy, 'cli', 'index.js');
const bundle = fs.readFileSync(cli, 'utf8');
if (!bundle.includes(STORES_LOOKUPS))
  throw new Error(`The bundle no longer has ${STORES_LOOKUPS}. Update this script.`);

const wanted = process.argv.slice(2);
for (const [tag, kind, test] of MUTANTS.filter(([, name]) => wanted.length === 0 || wanted.includes(name))) {
  const dropped = tag === 'm' ? '(?<=^m .*) [:(^.]\\S+' : `^${tag} .*\\n|(?<=^m \\S.*) ${tag}(?=\\s)`;
  fs.writeFileSync(cli, bundle.replace(STORES_LOOKUPS, `$&.map(text => text.replace(/${dropped}/gm, ''))`));
  const [file, name] = test.includes(' ')
    ? ['lombok', test]
    : ['scenarios-\\d', `JDK ${defaultJdk().feature} ${test}$`];
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--runInBand', file, '-t', name];
  const { stderr } = spawnSync(process.execPath, jest, {
    env: { ...process.env, UPDATE_PACKAGE_CLI: cli },
    encoding: 'utf8',
  });
  const isCaught = /^Tests: +1 failed/m.test(stderr);
  console.log(`without ${kind}: ${isCaught ? 'red' : 'STILL GREEN'} in "${test}"`);
  if (!isCaught) process.exitCode = 1;
}
fs.rmSync(copy, { recursive: true });
