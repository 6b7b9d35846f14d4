import path from 'node:path';
import { remember } from '../base/collections.js';
import type { ObservedProcessor } from '../javac/protocol.js';
import type { Obstacle, Origin } from '../state/model.js';
import { isLombok, type Processor } from './extensions.js';

/** Stands for the sources that are compiled together because a processor reads them all. */
const AGGREGATE = '';

/** Traces each generated file back to the user's source that it comes from. Files are absolute paths. */
export class Origins {
  obstacle: Obstacle | undefined;
  private readonly creations = new Map<string, { processor: string; origins: readonly string[] | undefined }>();
  private readonly origins = new Map<
    string,
    { processors: Set<string>; isAggregated: boolean; isHeritable: boolean }
  >();

  constructor(
    observed: readonly ObservedProcessor[],
    declared: readonly Processor[],
    /** The batch's sources, by absolute path, in order. */
    private readonly sources: ReadonlyMap<string, string>,
    private readonly cwd: string,
    /** The processors had javac's own Filer, and wrote files whose origins were not seen. */
    hasUntracedFiles: boolean,
  ) {
    // Lombok edits each source alone, and its edits show in that source's lookups and classes.
    const processors = observed.filter(({ name }) => !isLombok(name));
    const aggregates = (processor: ObservedProcessor): boolean =>
      this.aggregates(processor, declared) || hasUntracedFiles;
    for (const processor of processors) {
      const isAggregating = aggregates(processor);
      for (const { file, origins } of processor.created) {
        this.creations.set(this.absolute(file), {
          processor: processor.name,
          origins: isAggregating ? undefined : origins,
        });
      }
    }
    for (const processor of processors) {
      const isAggregating = aggregates(processor);
      if (processor.readsRoots) this.breaks(processor.name, 'calls itself incremental, yet looks at every source');
      const parents = isAggregating ? [] : processor.created.flatMap(({ origins }) => origins);
      for (const file of [...processor.origins, ...parents]) {
        const source = this.trace(this.absolute(file));
        if (!source) continue;
        const origin = remember(this.origins, source, () => ({
          processors: new Set<string>(),
          isAggregated: false,
          isHeritable: false,
        }));
        origin.processors.add(processor.name);
        origin.isAggregated ||= isAggregating;
        origin.isHeritable ||= processor.heritableOrigins.includes(file);
      }
    }
  }

  originOf(source: string): Origin | undefined {
    const origin = this.origins.get(source);
    return origin && { ...origin, processors: [...origin.processors] };
  }

  /** What comes from all the aggregated sources is kept with the first of them. */
  ownerOf(file: string): string | undefined {
    const source = this.trace(file);
    if (source !== AGGREGATE) return source;
    const first = [...this.sources.values()].find(candidate => this.origins.get(candidate)?.isAggregated);
    if (first === undefined)
      this.breaks(this.creations.get(file)?.processor, 'writes a file that comes from no annotated source');
    return first;
  }

  private trace(file: string, depth = 0): string | undefined {
    const source = this.sources.get(file);
    if (source !== undefined) return source;
    const creation = this.creations.get(file);
    if (!creation?.origins || depth > this.creations.size) return AGGREGATE;
    const owners = new Set(creation.origins.map(origin => this.trace(this.absolute(origin), depth + 1)));
    if (owners.size === 1) return [...owners][0];
    this.breaks(
      creation.processor,
      `calls itself isolating, yet writes ${path.basename(file)} from ${owners.size} sources`,
    );
    return undefined;
  }

  private aggregates({ name, options }: ObservedProcessor, declared: readonly Processor[]): boolean {
    const kind = declared.find(processor => processor.name === name)?.kind;
    const is = (wanted: string): boolean =>
      kind === wanted || (kind === 'dynamic' && options.includes(`org.gradle.annotation.processing.${wanted}`));
    if (!is('isolating') && !is('aggregating')) this.breaks(name, 'is not incremental with these settings');
    return is('aggregating');
  }

  private breaks(processor: string | undefined, detail: string): void {
    this.obstacle ??= { kind: 'processor', name: processor ?? 'in use', detail };
  }

  private absolute(file: string): string {
    return path.resolve(this.cwd, file);
  }
}
