import { expect, test } from '@jest/globals';
import { changesBetween } from '../../src/staleness/changes.js';
import { companionsOf } from '../../src/staleness/companions/companions.js';
import { explain } from '../../src/staleness/reasons.js';
import { classPathLookupsOf, findStale } from '../../src/staleness/stale.js';
import { projectOf, source } from '../support/records.js';

const BASE = { name: 'a/Base', methods: ['size ()I'] };
const SOURCES = [
  source(BASE),
  source({ name: 'a/Sub', superclass: 'a/Base' }, 't a/Base', 'i a/Sub + a/Base close'),
  source({ name: 'b/Caller' }, 'm a/Sub (size t'),
  source({ name: 'b/Namer' }, 't a/Base', 's b,a String'),
];

/** The words for each source that this edit makes stale. */
function staleAfter([file, record], docComment?: string) {
  const before = projectOf(SOURCES, [], docComment);
  const after = before.with([[file, record]]);
  const others = [...after.records.keys()].filter(other => other !== file);
  const stale = findStale(after, changesBetween(before, after, [file]), others);
  return Object.fromEntries([...stale].map(([other, reason]) => [other, explain(reason)]));
}

test('an overload reaches the caller of an inherited method, and neither the subclass nor a mere namer', () => {
  expect(staleAfter(source({ ...BASE, methods: ['size ()I', 'size (I)I'] }))).toEqual({
    'b/Caller.java': 'uses a.Base.size, which changed',
  });
});

test('a new method reaches a subclass only if that declares the name too', () => {
  expect(staleAfter(source({ ...BASE, methods: ['size ()I', 'open ()V'] }))).toEqual({});
  expect(staleAfter(source({ ...BASE, methods: ['size ()I', 'close ()V'] }))).toEqual({
    'a/Sub.java': 'uses a.Base.close, which is new',
  });
});

test('a new class answers a search that found nothing', () => {
  expect(staleAfter(source({ name: 'a/String' }))).toEqual({ 'b/Namer.java': 'uses a.String, which is new' });
});

test('a deleted class reaches all that lead to it', () => {
  expect(Object.keys(staleAfter(['a/Base.java', undefined]))).toEqual(['a/Sub.java', 'b/Caller.java', 'b/Namer.java']);
});

test('with doclint, a name in a comment counts as a use', () => {
  const edit = source({ ...BASE, methods: ['size ()I', 'open ()V'] });
  expect(Object.keys(staleAfter(edit, '/** {@link Base#open} */'))).toHaveLength(3);
  expect(staleAfter(edit, '/** {@link Base#size} */')).toEqual({});
});

test('the lookups on the class path follow supertypes and signatures, and include those that found nothing', () => {
  const libraries = [
    { name: 'l/Api', superclass: 'l/Root', methods: ['get ()Ll/Result;', 'other ()Ll/Unused;'] },
    ...['l/Root', 'l/Result', 'l/Unused'].map(name => ({ name })),
  ];
  const project = projectOf([source({ name: 'User' }, 'm l/Api (get', 's l Absent')], libraries);
  expect([...classPathLookupsOf(project, ['User.java'], [])].sort()).toEqual([
    'l/Absent',
    'l/Api',
    'l/Result',
    'l/Root',
  ]);
});

test('constants that are computed from each other are compiled together', () => {
  const project = projectOf([
    source({ name: 'A' }, 'k A.X B.Y'),
    source({ name: 'B' }, 'k B.Y A.X'),
    source({ name: 'C' }, 'k C.Z A.X'),
  ]);
  expect([...companionsOf(['A.java'], project, new Set())]).toEqual([
    ['B.java', { kind: 'compiled-with', source: 'A.java', tie: 'constant-cycle' }],
  ]);
  expect(companionsOf(['C.java'], project, new Set()).size).toBe(0);
});
