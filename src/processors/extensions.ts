import type { PathEntry } from '../classpath/entries.js';
import type { Jdk } from '../javac/jdk.js';
import type { Options } from '../javac/options.js';

const PROCESSOR_SERVICE = 'META-INF/services/javax.annotation.processing.Processor';
const PLUGIN_SERVICE = 'META-INF/services/com.sun.source.util.Plugin';
const DECLARATIONS = 'META-INF/gradle/incremental.annotation.processors';
/** From this JDK on, javac runs processors from the class path only when an option asks for processing. */
const FIRST_JDK_THAT_MUST_BE_ASKED = 23;

export type ProcessorKind = 'isolating' | 'aggregating' | 'dynamic' | 'undeclared';

export interface Processor {
  readonly name: string;
  readonly kind: ProcessorKind;
}

/** The foreign code that javac would run. */
export interface Extensions {
  readonly processors: readonly Processor[];
  /** Any of these may start without being asked for. */
  readonly plugins: readonly string[];
  readonly isOnClassPath: boolean;
}

export function isLombok(processorName: string): boolean {
  return processorName.startsWith('lombok.');
}

/** These need javac's own environment, and Spring's would go on without it and leave out its default values. */
export function readsTrees(processorName: string): boolean {
  return isLombok(processorName) || processorName.startsWith('org.springframework.boot.configurationprocessor.');
}

export function findExtensions(options: Options, jdk: Jdk, entries: readonly PathEntry[]): Extensions {
  const isOnClassPath = !options.has(/^(--processor-module-path|-processorpath)$/);
  const isAsked = !isOnClassPath || options.has(/^(-processor$|-proc:(full|only)$|-A)/);
  const isOff = options.list.findLast(option => option.name.startsWith('-proc:'))?.name === '-proc:none';
  const runs = !isOff && (isAsked || jdk.feature < FIRST_JDK_THAT_MUST_BE_ASKED);
  const names = runs ? (options.value('-processor')?.split(',') ?? linesOf(PROCESSOR_SERVICE, entries)) : [];
  const declared = names.length > 0 ? linesOf(DECLARATIONS, entries).map(line => line.split(/\s*,\s*/)) : [];
  const processors = names.map((name): Processor => {
    const kind = declared.find(([declaredName]) => declaredName === name)?.[1]?.toLowerCase();
    return { name, kind: kind === 'isolating' || kind === 'aggregating' || kind === 'dynamic' ? kind : 'undeclared' };
  });
  return { processors, plugins: linesOf(PLUGIN_SERVICE, entries), isOnClassPath };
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
