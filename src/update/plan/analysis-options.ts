import type { Jdk } from '../../javac/jdk.js';
import type { Options } from '../../javac/options.js';
import type { AddOns } from '../../processors/add-ons.js';
import type { AnalysisOptions } from '../../staleness/analysis-options.js';

const FIRST_JDK_WITH_COMPACT_SOURCES = 21;
const FIRST_LEVEL_WITH_MODULE_IMPORTS = 23;
const LINTS_OF_EXPORTED_CLASSES = ['exports', 'missing-explicit-ctor', 'this-escape'];

export function analysisOptionsOf(options: Options, jdk: Jdk, addOns: AddOns): AnalysisOptions {
  const hasDoclint = options.has(/^-Xdoclint(?!:none$|\/)/);
  return {
    auxiliaryLint: options.mayLint('auxiliaryclass'),
    overloadsLint: options.mayLint('overloads'),
    serialLint: options.mayLint('serial'),
    warningsAreErrors: options.has(/^-Werror/),
    hasProcessors: addOns.processors.length > 0,
    hasGenerators: addOns.hasGenerators,
    hasChecker: addOns.hasChecker,
    hasObservablePackages: options.sourceLevel(jdk) <= 8,
    hasDoclint,
    hasCompactSources: jdk.feature >= FIRST_JDK_WITH_COMPACT_SOURCES,
    dependsOnOwnExports:
      LINTS_OF_EXPORTED_CLASSES.some(lint => options.mayLint(lint)) ||
      hasDoclint ||
      addOns.hasChecker ||
      options.sourceLevel(jdk) >= FIRST_LEVEL_WITH_MODULE_IMPORTS,
  };
}
