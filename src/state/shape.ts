import { GLOBAL_INPUTS, OUTPUT_ROOTS } from './model.js';

// A schema library would cost every run more start-up time than these checks take.
type Check = (value: unknown) => boolean;

const text: Check = value => typeof value === 'string';
const flag: Check = value => typeof value === 'boolean';
const amount: Check = value => typeof value === 'number' && value >= 0;
const size: Check = value => Number.isSafeInteger(value) && amount(value);
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function optional(check: Check): Check {
  return value => value === undefined || check(value);
}

function listOf(check: Check): Check {
  return value => Array.isArray(value) && value.every(check);
}

function tuple(...checks: Check[]): Check {
  return value => Array.isArray(value) && checks.every((check, index) => check(value[index]));
}

function recordOf(check: Check): Check {
  return value => isObject(value) && Object.values(value).every(check);
}

function object(fields: Record<string, Check>): Check {
  const entries = Object.entries(fields);
  return value => isObject(value) && entries.every(([name, check]) => check(value[name]));
}

function oneOf(variants: Record<string, Record<string, Check>>): Check {
  const checks = new Map(Object.entries(variants).map(([kind, fields]) => [kind, object(fields)]));
  return value => isObject(value) && checks.get(String(value.kind))?.(value) === true;
}

const ESCAPING_SEGMENT = /(^|\/)(\.{1,2}|\.git)?(\/|$)|\0/i;

/** Stays below whatever folder it is joined to. */
export const isConfinedPath: Check = value =>
  typeof value === 'string' && !ESCAPING_SEGMENT.test(value) && !(process.platform === 'win32' && /[\\:]/.test(value));

const mark = optional(value => value === true);
const root: Check = value => OUTPUT_ROOTS.some(name => name === value);
const warnings = listOf(
  object({
    text,
    ...{ severity: text, code: text, lint: text, isLabelled: flag, isMandatory: flag, isOfFileManager: flag },
    rank: optional(size),
    isEarly: mark,
    witnesses: optional(listOf(text)),
    place: optional(object({ file: text, line: size, column: size })),
  }),
);

export const isJournal = listOf(object({ root, path: isConfinedPath }));

const source = object({
  digest: text,
  packageName: text,
  outputs: listOf(tuple(root, isConfinedPath, size)),
  lookups: size,
  warnings,
  parameters: tuple(text, text),
  standing: oneOf({ settled: {}, deferred: { cause: text }, gone: {} }),
  sight: oneOf({
    none: {},
    declarations: { declarations: text },
    members: { declarations: text, typeDeclarations: text, annotations: listOf(text) },
    tree: { declarations: text, tree: text },
  }),
  checked: recordOf(recordOf(text)),
  isRewritten: flag,
  isCopier: flag,
});

const listsOfText = (names: string): Record<string, Check> =>
  Object.fromEntries(names.split(' ').map(name => [name, listOf(text)]));
const outsideRun = { ...listsOfText('properties variables files'), unbounded: optional(text), digests: recordOf(text) };

export const isIndex = object({
  toolchain: object({
    jdk: object({ version: text, digest: text }),
    options: listOf(object({ label: text, digest: text })),
  }),
  surroundings: object(Object.fromEntries(GLOBAL_INPUTS.map(name => [name, optional(text)]))),
  snapshot: object({
    quickDigest: optional(text),
    packages: listOf(tuple(text, text)),
    classes: listOf(tuple(text, object({ digest: text, facets: recordOf(text) }))),
  }),
  processorRun: optional(
    object({
      ...outsideRun,
      ...listsOfText('ran loaded resources bodies classes packages merged'),
      view: oneOf({ nothing: {}, 'some-members': listsOfText('classes annotations'), 'all-members': {} }),
      usesInternals: flag,
    }),
  ),
  pluginRun: optional(object({ ...outsideRun, lookups: text })),
  sealed: optional(listOf(object({ secrets: recordOf(text), content: text }))),
  isOrderUnsure: mark,
  obstacle: optional(object({ kind: text, name: text, detail: optional(text) })),
  warnings,
  wordings: optional(recordOf(text)),
  fullCompileTimes: recordOf(amount),
  sources: listOf(tuple(text, source)),
});
