/** Whatever of the options, the JDK and the processors makes a source depend on more than its lookups show. */
export interface AnalysisOptions {
  readonly auxiliaryLint: boolean;
  readonly overloadsLint: boolean;
  readonly serialLint: boolean;
  readonly warningsAreErrors: boolean;
  /** Other than Lombok. */
  readonly hasProcessors: boolean;
  /** The classes that every origin depends on, because processors look them up by name. */
  readonly askedTypes: readonly string[];
  readonly hasLombok: boolean;
  readonly hasProcessorOptions: boolean;
  /** For source level 8, a package exists if any source is in or below it. */
  readonly hasObservablePackages: boolean;
  readonly hasDoclint: boolean;
  /** The JDK takes a source without a class declaration. */
  readonly hasCompactSources: boolean;
}

export function runsProcessors({ hasProcessors, hasLombok }: AnalysisOptions): boolean {
  return hasProcessors || hasLombok;
}
