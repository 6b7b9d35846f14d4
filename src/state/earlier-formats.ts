// Turns the index of formats 1 to 6 into today's.
import { classified, type Severity } from '../base/diagnostic.js';
import { digestOfJson } from '../base/digest.js';
import type { JavacSetup, State, Warning } from './model.js';

/** The earlier ones lack a kind of lookup, so their classes may be wrong. */
const FIRST_TRUSTED_VERSION = 3;
const WITHOUT_ADD_ONS = digestOfJson([[], [], []]);
/** The sentences that stood for traits. */
const TRAITS: readonly (readonly [RegExp, string])[] = [
  [/^compiling through javax\.tools$/, 'tool-api'],
  [/^compiling in Maven's own JVM$/, 'in-maven'],
  [/^messages in language(?= )/, 'language'],
  [/^the default charset(?= )/, 'charset'],
  [/^the locale's encoding(?= )/, 'locale'],
];

interface EarlierWarning extends Pick<Warning, 'text' | 'rank' | 'isEarly' | 'witnesses'> {
  readonly severity?: Severity;
  readonly place?: { readonly file: string; readonly line: number };
  readonly tool?: { kind: string; code: string; column: number; isOfFileManager?: boolean; isPrinted?: boolean };
}

interface EarlierSource {
  readonly warnings: readonly EarlierWarning[];
  readonly declarations?: string;
  readonly pending?: string;
  readonly isReader?: true;
  readonly isGone?: true;
  readonly isImplicit?: true;
}

interface EarlierIndex extends Pick<State, 'toolchain'> {
  readonly surroundings: Readonly<Record<string, string | undefined>>;
  readonly warnings: readonly EarlierWarning[];
  readonly sources: readonly (readonly [string, EarlierSource])[];
}

/** An outdated state tells which outputs are ours, and serves no partial compile. The result is still to be checked. */
export function migrate(stored: unknown, version: number): { index: unknown; isOutdated: boolean } {
  try {
    const index = stored as EarlierIndex;
    const { processors = WITHOUT_ADD_ONS, addOns = '', ...surroundings } = index.surroundings;
    // Less was recorded of processors and plugins, and sources that javac found by itself had records.
    const isOutdated =
      version < FIRST_TRUSTED_VERSION ||
      processors !== WITHOUT_ADD_ONS ||
      addOns !== '' ||
      index.sources.some(([, { isImplicit }]) => isImplicit);
    const migrated = {
      ...index,
      toolchain: { ...index.toolchain, options: index.toolchain.options.map(optionOf) },
      surroundings: { ...surroundings, addOns: '' },
      warnings: warningsOf(index.warnings),
      sources: index.sources.map(([file, source]) => [file, sourceOf(source)]),
      processorRun: undefined,
      sealed: undefined,
    };
    return { index: migrated, isOutdated };
  } catch {
    return { index: undefined, isOutdated: true }; // It has another shape.
  }
}

function optionOf(option: JavacSetup['options'][number]): JavacSetup['options'][number] {
  const label = TRAITS.reduce((text, [sentence, id]) => text.replace(sentence, id), option.label);
  return label === option.label ? option : { label, digest: digestOfJson([label]) };
}

function sourceOf({ warnings, declarations, pending, isReader, isGone, ...rest }: EarlierSource): unknown {
  const unlessGone = pending === undefined ? { kind: 'settled' } : { kind: 'deferred', cause: pending };
  return {
    ...rest,
    warnings: warningsOf(warnings),
    standing: isGone ? { kind: 'gone' } : unlessGone,
    sight: declarations === undefined ? { kind: 'none' } : { kind: 'declarations', declarations },
    checked: {},
    isRewritten: false,
    isCopier: isReader === true,
  };
}

function warningsOf(warnings: readonly EarlierWarning[]): Warning[] {
  return classified(
    warnings.map(({ severity = 'warning', place, tool, ...rest }) => ({
      ...rest,
      severity,
      place: place && { ...place, column: tool?.column ?? 0 },
      code: tool?.code ?? '',
      isLabelled: !tool || tool.isPrinted === true,
      isMandatory: tool?.kind === 'MANDATORY_WARNING',
      isOfFileManager: tool?.isOfFileManager === true,
    })),
  );
}
