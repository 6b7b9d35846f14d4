import { type Diagnostic, fileAtFault } from '../../base/diagnostic.js';

/**
 * From source, javac misses a deprecation when it meets the use first: in an import, an annotation or a constant
 * that an annotation needs. From a class file it never does.
 */
function isDeprecation({ lint }: Diagnostic): boolean {
  return lint === 'deprecation' || lint === 'removal';
}

/** Whether the messages of a failed partial compile could come from the old classes being class files. */
export function mayComeFromClassFiles(diagnostics: readonly Diagnostic[], warningsAreErrors: boolean): boolean {
  const failing = diagnostics.filter(
    ({ severity, text, isOfFileManager }) =>
      !isOfFileManager &&
      ((severity === 'error' && !isWerrorVerdict(text)) || (severity === 'warning' && warningsAreErrors)),
  );
  // A message that is at no line of a source may be about the old classes themselves.
  return failing.some(diagnostic => fileAtFault(diagnostic) === undefined) || failing.every(isDeprecation);
}

function isWerrorVerdict(text: string): boolean {
  return !text.includes('\n') && text.includes('-Werror');
}
