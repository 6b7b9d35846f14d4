// The only libraries that are known by name, because watching cannot show what they do. Each has tests in
// __tests__/processors against the real library.

/**
 * A rewriter changes each source by itself and writes no file, so it runs in every round, on that round's sources
 * alone. Lombok is the only one, and hides in a class loader of its own.
 */
export const REWRITER = {
  name: 'Lombok',
  classes: /^lombok\./,
  /** Only its jar has this package. */
  homePackage: 'lombok/launch',
  settingsFile: 'lombok.config',
  /** In the lookups of a source that it adds to, and of one for which it copies from other types. */
  inUse: /lombok\//,
  copies: /lombok\/(experimental\/)?(Delegate|ExtensionMethod)\b/,
} as const;

export function isRewriter(processorName: string): boolean {
  return REWRITER.classes.test(processorName);
}

/** The classes behind which a rewriter hides mean nothing to its users. */
export function shownName({ name }: { readonly name: string }): string {
  return isRewriter(name) ? REWRITER.name : name.replace(/.*\./, '');
}

/** Error Prone, with NullAway and its other checks, judges one file at a time. It starts only when it is named. */
export const ERROR_PRONE_CLASS = 'com.google.errorprone.ErrorProneJavacPlugin';

/** Not when it is told to write patches, or NullAway its findings, for all files together. */
export function isFileByFileChecker(pluginOption: string): boolean {
  return /^-Xplugin:\s*ErrorProne(\s|$)/.test(pluginOption) && !/-XepPatch|SerializeFixMetadata/.test(pluginOption);
}

/** Its own classes, NullAway's and those of their libraries. Nothing that they keep changes the next file's findings. */
export const CHECKER_CLASSES =
  /^(com\.google\.(errorprone|common|protobuf|googlejavaformat|auto)|com\.uber\.nullaway|com\.github\.(benmanes|difflib)|org\.(checkerframework|pcollections|jspecify)|autovalue|blogspot)\./;
export const CHECK_CLASS = 'com.google.errorprone.bugpatterns.BugChecker';
/** What it asks javac is asked once, for all files. */
export const CACHE_CLASS = 'com/google/errorprone/VisitorState$Cache';

const VALUE_TYPE = new RegExp(
  [
    '^(\\w+|java\\.lang\\.(String|Class|Integer|Long|Boolean|Character)|java\\.util\\.(Optional|regex\\.Pattern))$',
    '^com\\.google\\.common\\.(collect\\.Immutable\\w+|base\\.(Splitter|Joiner|CharMatcher))$',
    '^com\\.google\\.errorprone\\.(ErrorProneFlags|suppliers\\.Supplier|(matchers|predicates)\\.[\\w.$]+)$',
    '^com\\.sun\\.(source\\.tree\\.|tools\\.javac\\.(code\\.(Type|Symbol)|util\\.Name))',
  ].join('|'),
);

/** Whether a final field of this type, as Java spells it, is one of the usual constants of a check. */
export function isValueType(type: string): boolean {
  return !type.includes('[') && (type.match(/[\w.$]+/g) ?? ['?']).every(name => VALUE_TYPE.test(name));
}
