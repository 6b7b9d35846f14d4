import type { Jdk } from '../../javac/jdk.js';
import type { Options } from '../../javac/options.js';
import type { Extensions } from '../../processors/extensions.js';
import type { AnalysisOptions } from '../../staleness/analysis-options.js';

const FIRST_JDK_WITH_COMPACT_SOURCES = 21;

export function analysisOptionsOf(options: Options, jdk: Jdk, extensions: Extensions): AnalysisOptions {
  return {
    auxiliaryLint: options.mayLint('auxiliaryclass'),
    overloadsLint: options.mayLint('overloads'),
    serialLint: options.mayLint('serial'),
    warningsAreErrors: options.has(/^-Werror/),
    hasGenerators: extensions.hasGenerators,
    hasLombok: extensions.hasLombok,
    hasChecker: extensions.hasChecker,
    hasObservablePackages: options.sourceLevel(jdk) <= 8,
    hasDoclint: options.has(/^-Xdoclint(?!:none$|\/)/),
    hasCompactSources: jdk.feature >= FIRST_JDK_WITH_COMPACT_SOURCES,
  };
}
