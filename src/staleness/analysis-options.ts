/** Whatever of the options, the JDK and the processors makes a source depend on more than its lookups show. */
export interface AnalysisOptions {
  readonly auxiliaryLint: boolean;
  readonly overloadsLint: boolean;
  readonly serialLint: boolean;
  readonly warningsAreErrors: boolean;
  readonly hasProcessors: boolean;
  /** Annotation processors other than a rewriter. */
  readonly hasGenerators: boolean;
  /** A plugin that judges each file by all that it uses. */
  readonly hasChecker: boolean;
  /** For source level 8, a package exists if any source is in or below it. */
  readonly hasObservablePackages: boolean;
  readonly hasDoclint: boolean;
  /** The JDK takes a source without a class declaration. */
  readonly hasCompactSources: boolean;
  /** What its own module exports may change how a source fares. */
  readonly dependsOnOwnExports: boolean;
}
