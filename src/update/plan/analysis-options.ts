import type { Jdk } from '../../javac/jdk.js';
import type { Options } from '../../javac/options.js';
import { isLombok, type Processor } from '../../processors/extensions.js';
import type { AnalysisOptions } from '../../staleness/analysis-options.js';

const FIRST_JDK_WITH_COMPACT_SOURCES = 21;

export function analysisOptionsOf(
  options: Options,
  jdk: Jdk,
  processors: readonly Processor[],
  askedTypes: readonly string[],
): AnalysisOptions {
  return {
    auxiliaryLint: options.mayLint('auxiliaryclass'),
    overloadsLint: options.mayLint('overloads'),
    serialLint: options.mayLint('serial'),
    warningsAreErrors: options.has(/^-Werror/),
    hasProcessors: processors.some(({ name }) => !isLombok(name)),
    askedTypes,
    hasLombok: processors.some(({ name }) => isLombok(name)),
    hasProcessorOptions: options.has(/^-A/),
    hasObservablePackages: options.sourceLevel(jdk) <= 8,
    hasDoclint: options.has(/^-Xdoclint(?!:none$|\/)/),
    hasCompactSources: jdk.feature >= FIRST_JDK_WITH_COMPACT_SOURCES,
  };
}
