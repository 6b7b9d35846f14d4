// Shows that the tests can fail: makes a copy of dist/ drop each kind of recorded input in turn, and expects a red test.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { defaultJdk } from '../__tests__/support/jdks.js';

/** Naming a test that catches each saves running them all. */
interface Mutant {
  readonly kind: string;
  /** A piece of the bundle, and what takes its place. */
  readonly change: readonly [string, string];
  /** Patterns of a test file, and of a test in it. */
  readonly test: readonly [string, string];
}

const scenario = (name: string): Mutant['test'] => ['scenarios-\\d', `JDK ${defaultJdk().feature} ${name}$`];
const check = (what: string): Mutant['test'] => ['checkers', `a check that ${what}`];
const PLUGIN_READS: Mutant['test'] = ['processors/plugins', 'something that it read'];

/** By the tags of src/staleness/lookups.ts. */
function withoutLookup(tag: string, kind: string, test: Mutant['test']): Mutant {
  const dropped = tag === 'm' ? '(?<=^m .*) [:(^.]\\S+' : `^${tag} .*\\n|(?<=^m \\S.*) ${tag}(?=\\s)`;
  return {
    kind,
    change: ['units.map(unit => unit.lookups)', `$&.map(text => text.replace(/${dropped}/gm, ''))`],
    test,
  };
}

const MUTANTS: readonly Mutant[] = [
  withoutLookup('t', 'headers', scenario('generics-type-only-in-signature')),
  withoutLookup('m', 'members', scenario('overload-added-to-class')),
  withoutLookup('s', 'searches', scenario('shadow-new-class-over-java-lang')),
  withoutLookup('f', 'functions', scenario('lambda-assigned-directly')),
  withoutLookup('a', 'everything', scenario('annotation-elements-changed')),
  withoutLookup('e', 'enums', scenario('enum-switch-misses-new-constant')),
  withoutLookup('p', 'packages', scenario('import-wildcard-package-emptied')),
  withoutLookup('i', 'subtypes', scenario('inherit-bridge-needed')),
  withoutLookup('k', 'constants', scenario('constant-cycle-with-same-value')),
  withoutLookup('q', 'qualifiers', scenario('classfile-cycle-through-qualifiers')),
  withoutLookup('d', 'declared', ['lombok', 'Lombok on JDK']),
  withoutLookup('b', 'spelledBinary', scenario('classfile-binary-name-accepted')),
  withoutLookup('w', 'deprecatedEarly', scenario('classfile-deprecation-comes-to-light')),
  withoutLookup('v', 'boundedWildcards', scenario('classfile-wildcard-dependent-bound-overload')),
  withoutLookup('u', 'plainlyBoundedWildcards', scenario('classfile-wildcard-bound-overload')),
  withoutLookup('x', 'staticImports', ['lombok', 'a static import of what Lombok adds']),
  withoutLookup('c', 'inspected', check('reads all the members')),
  withoutLookup('n', 'inAnnotations', check('reads a class in an annotation')),
  withoutLookup('r', 'trees', check('reads the tree')),
  withoutLookup('l', 'listed', check('reads all the classes')),
  withoutLookup('z', 'unbounded', check('reads javac’s whole table')),
  { kind: 'sharedLookups', change: ['recording?.sharedLookups', 'undefined'], test: check('looks a class up') },
  {
    kind: 'checkedFacets',
    change: ['unit?.declarations ?? {}', '{}'],
    test: check('reads a source-only annotation'),
  },
  { kind: 'keptFields', change: ['if (memory)', 'if (false)'], test: check('can remember') },
  { kind: 'pluginFiles', change: ['all.flatMap(({ files }) => files)', '[]'], test: PLUGIN_READS },
  { kind: 'pluginVariables', change: ['all.flatMap(({ variables }) => variables)', '[]'], test: PLUGIN_READS },
  {
    kind: 'pluginProperties',
    change: ['all.flatMap(({ properties }) => properties)', '[]'],
    test: ['secrets', 'a plugin’s property'],
  },
  {
    kind: 'pluginWrites',
    change: ['reads => reads.unbounded', '() => false'],
    test: ['processors/plugins', 'writes a file'],
  },
  { kind: 'connections', change: ['isRemote || ', ''], test: ['watching', 'through a URL'] },
];

const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-mutant-'));
fs.cpSync('dist', copy, { recursive: true });
const cli = path.join(copy, 'cli', 'index.js');
const bundle = fs.readFileSync(cli, 'utf8');

const wanted = process.argv.slice(2);
for (const { kind, change, test } of MUTANTS.filter(mutant => wanted.length === 0 || wanted.includes(mutant.kind))) {
  if (!bundle.includes(change[0])) throw new Error(`The bundle no longer has ${change[0]}. Update this script.`);
  fs.writeFileSync(cli, bundle.replace(...change));
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--runInBand', test[0], '-t', test[1]];
  const { stderr } = spawnSync(process.execPath, jest, {
    env: { ...process.env, UPDATE_PACKAGE_CLI: cli, UPDATE_PACKAGE_SLOW: '1' },
    encoding: 'utf8',
  });
  const isCaught = /^Tests: +1 failed/m.test(stderr);
  console.log(`without ${kind}: ${isCaught ? 'red' : 'STILL GREEN'} in "${test[1]}"`);
  if (!isCaught) process.exitCode = 1;
}
fs.rmSync(copy, { recursive: true });
