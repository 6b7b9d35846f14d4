import { remember } from '../base/collections.js';
import { isLombok } from '../classpath/processors.js';
import { summarize } from '../java-text/summary.js';
import { wordsInDocComments } from '../java-text/tokens.js';
import type { Strictness } from '../staleness/project.js';
import type { Inputs } from './inputs.js';
import { type Source, textOf } from './sources.js';

const FIRST_JDK_WITH_COMPACT_SOURCES = 21;

export function strictnessOf(
  { options, extensions, jdk }: Inputs,
  sources: ReadonlyMap<string, Source>,
  askedTypes: readonly string[],
): Strictness {
  const text = (file: string): string => {
    const source = sources.get(file);
    return source ? textOf(source) : '';
  };
  const declaredNames = new Map<string, readonly string[]>();
  return {
    auxiliaryLint: options.mayLint('auxiliaryclass'),
    overloadsLint: options.mayLint('overloads'),
    serialLint: options.mayLint('serial'),
    warningsAreErrors: options.has(/^-Werror/),
    hasProcessors: extensions.processors.some(({ name }) => !isLombok(name)),
    askedTypes,
    hasLombok: extensions.processors.some(({ name }) => isLombok(name)),
    hasObservablePackages: options.sourceLevel(jdk) <= 8,
    docWords: options.has(/^-Xdoclint(?!:none$|\/)/) ? file => wordsInDocComments(text(file)) : undefined,
    isCompact: (file, className) =>
      jdk.feature >= FIRST_JDK_WITH_COMPACT_SOURCES &&
      !className.includes('/') &&
      `/${file}`.endsWith(`/${className}.java`) &&
      !remember(declaredNames, file, () => summarize(text(file)).topLevelNames).includes(className),
  };
}
