import type { Diagnostic } from '../javac/diagnostics.js';

/**
 * From source, javac misses a deprecation when it meets the use first: in an import, an annotation or a constant
 * that an annotation needs. From a class file it never does.
 */
const DEPRECATION = /^\S+ \[(deprecation|removal)\]/;

/** Whether the messages of a failed partial compile could come from the old classes being class files. */
export function isDoubtful(diagnostics: readonly Diagnostic[], warningsAreErrors: boolean): boolean {
  const failing = diagnostics.filter(
    ({ severity, text }) =>
      (severity === 'error' && !isWerrorVerdict(text)) || (severity === 'warning' && warningsAreErrors),
  );
  // A message that is at no line of a source may be about the old classes themselves.
  return failing.some(({ place }) => !place) || failing.every(({ text }) => DEPRECATION.test(text));
}

function isWerrorVerdict(text: string): boolean {
  return !text.includes('\n') && text.includes('-Werror');
}
