import type { PathEntry } from '../classpath/entries.js';
import type { Jdk } from '../javac/jdk.js';
import type { Options } from '../javac/options.js';
import { ERROR_PRONE_CLASS, isFileByFileChecker, isRewriter } from './known.js';

const PROCESSOR_SERVICE = 'META-INF/services/javax.annotation.processing.Processor';
const PLUGIN_SERVICE = 'META-INF/services/com.sun.source.util.Plugin';
/** From this JDK on, javac runs processors from the class path only when an option asks for processing. */
const FIRST_JDK_THAT_MUST_BE_ASKED = 23;
const FIRST_JDK_THAT_SAYS_SO = 21;

/** The foreign code that javac would run: annotation processors and plugins. */
export interface AddOns {
  /** By class name, in javac's order. */
  readonly processors: readonly string[];
  /** Whether there is any but a rewriter. Such a one must see all the sources or none. */
  readonly hasGenerators: boolean;
  /** A plugin that judges one file at a time. */
  readonly hasChecker: boolean;
  /** The other plugins. One that is on the path may start without being asked for. */
  readonly plugins: readonly string[];
  readonly isOnClassPath: boolean;
  /** An option asks for processing. */
  readonly isAsked: boolean;
  /** javac notes that it found processors unasked, unless they are named to it. */
  readonly areAnnounced: boolean;
}

export function findAddOns(options: Options, jdk: Jdk, entries: readonly PathEntry[]): AddOns {
  const isOnClassPath = !options.has(/^(--processor-module-path|-processorpath)$/);
  const isAsked = !isOnClassPath || options.has(/^(-processor$|-proc:(full|only)$|-A)/);
  const isOff = options.list.findLast(option => option.name.startsWith('-proc:'))?.name === '-proc:none';
  const runs = !isOff && (isAsked || jdk.feature < FIRST_JDK_THAT_MUST_BE_ASKED);
  const processors = runs ? (options.value('-processor')?.split(',') ?? linesOf(PROCESSOR_SERVICE, entries)) : [];
  const named = options.list.flatMap(({ name }) => (name.startsWith('-Xplugin:') ? [name] : []));
  // Only on a path of its own can a checker's code be told from the libraries.
  const unknown = named.filter(option => isOnClassPath || !isFileByFileChecker(option));
  return {
    processors,
    hasGenerators: processors.some(name => !isRewriter(name)),
    hasChecker: named.length > unknown.length,
    plugins: [
      ...unknown.map(option => /:\s*(\S*)/.exec(option)?.[1] ?? ''),
      ...linesOf(PLUGIN_SERVICE, entries).filter(name => name !== ERROR_PRONE_CLASS),
    ],
    isOnClassPath,
    isAsked,
    areAnnounced: !isAsked && jdk.feature >= FIRST_JDK_THAT_SAYS_SO && !options.has(/^-Xlint:(.*,)?(-options|none)\b/),
  };
}

export function runsPlugins({ hasChecker, plugins }: AddOns): boolean {
  return hasChecker || plugins.length > 0;
}

/** A rewriter does not. */
export function mayLookAtOutput(addOns: AddOns): boolean {
  return runsPlugins(addOns) || addOns.hasGenerators;
}

export function runsForeignCode(addOns: AddOns): boolean {
  return runsPlugins(addOns) || addOns.processors.length > 0;
}

function linesOf(file: string, entries: readonly PathEntry[]): string[] {
  const lines = entries.flatMap(
    entry =>
      entry
        .read(file)
        ?.toString()
        .split(/[\r\n]/) ?? [],
  );
  return [...new Set(lines.map(line => line.replace(/#.*/, '').trim()))].filter(line => line !== '');
}
