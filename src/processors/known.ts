// The only libraries that are known by name, because watching cannot show what they do. Each has tests in
// __tests__/processors against the real library.

/**
 * Lombok hides in a class loader of its own. It rewrites each source by itself and writes no file, so it runs in
 * every round, on that round's sources alone.
 */
export const LOMBOK_CLASSES = /^lombok\./;
export const LOMBOK_PACKAGE = 'lombok/launch';
/** These make it copy from other types. */
export const LOMBOK_READS_TYPES = /lombok\/(experimental\/)?(Delegate|ExtensionMethod)\b/;

export function isLombok(processorName: string): boolean {
  return LOMBOK_CLASSES.test(processorName);
}

/** Error Prone, with NullAway and its other checks, judges one file at a time. It starts only when it is named. */
export const ERROR_PRONE_CLASS = 'com.google.errorprone.ErrorProneJavacPlugin';

/** Not when it is told to write patches, or NullAway its findings, for all files together. */
export function isFileByFileChecker(pluginOption: string): boolean {
  return /^-Xplugin:\s*ErrorProne(\s|$)/.test(pluginOption) && !/-XepPatch|SerializeFixMetadata/.test(pluginOption);
}
