// A ? or ? super takes on its type parameter's bound when javac reads it from a source. From a class file it does
// not on JDK 17, and not always on 25. That can decide a subtype check, and so an overload or the verdict.
import { lazy } from '../../base/collections.js';
import { CONSTRUCTOR, METHOD } from '../../classfile/api.js';
import { FACET } from '../../classfile/facets.js';
import { isGone } from '../../state/model.js';
import { type ClassChange, NO_CHANGES } from '../changes.js';
import { hasLine, lookupsOf, METHOD_WITH_FUNCTION } from '../lookups.js';
import type { Project } from '../project.js';
import { findStale } from '../stale.js';

const HEADER_KEY = '#';
/** javac must attribute a source of the first kind, and need only read one of the second. */
const KINDS = { v: 'boundedWildcards', u: 'plainlyBoundedWildcards' } as const;

/** Who needs the source of a declaration with such a wildcard: just those that a change of it would make stale. */
export class BoundedWildcards {
  private readonly independent = new Set<string>();
  private readonly declarations = lazy(() => {
    const classes = new Map<string, ClassChange & { source: string }>();
    for (const [source, record] of this.project.records) {
      for (const [name, keys] of !isGone(record) && hasLine(record, this.tag)
        ? lookupsOf(record)[KINDS[this.tag]]
        : []) {
        const facets = new Map(keys.map(key => [key === HEADER_KEY ? FACET.header : key, 'changed' as const]));
        classes.set(name, { verb: 'changed', facets, source });
      }
    }
    return classes;
  });

  constructor(
    private readonly project: Project,
    private readonly tag: keyof typeof KINDS,
  ) {}

  sources(): string[] {
    return [...this.declarations().values()].map(({ source }) => source);
  }

  /** For each source of the batch that needs more than the given ones, at least one of those. Both may only grow. */
  neededBy(batch: ReadonlySet<string>, given: ReadonlySet<string>): Map<string, string[]> {
    const classes = new Map([...this.declarations()].filter(([, { source }]) => !given.has(source)));
    const needs = new Map<string, string[]>();
    if (classes.size === 0) return needs;
    const all = [...classes.values()].map(({ source }) => source);
    const candidates = [...batch].filter(file => !this.independent.has(file));
    const reasons = findStale(this.project, { ...NO_CHANGES, classes }, candidates);
    const met = this.tag === 'u' ? this.allMetBy(reasons.keys(), classes) : new Set();
    const inherited = lazy(() => this.inheritedBy(batch, classes));
    for (const file of candidates) {
      const reason = reasons.get(file);
      const named = all.filter(source => met.has(source) || (reason && 'source' in reason && reason.source === source));
      const needed = reason ? (named.length > 0 ? named : all) : this.usedAmong(file, inherited());
      if (needed.length > 0) needs.set(file, needed);
      else this.independent.add(file);
    }
    return needs;
  }

  /** A walk ends at its first find, and one file can need dozens. No message tells for whom a source is read. */
  private allMetBy(files: Iterable<string>, classes: ReadonlyMap<string, ClassChange>): Set<string | undefined> {
    const met = new Set<string | undefined>();
    findStale(this.project, { ...NO_CHANGES, classes, onMet: ({ source }) => met.add(source) }, files);
    return met;
  }

  /** A failed round leaves no classes, so no walk leads through them to what they inherit. */
  private inheritedBy(batch: ReadonlySet<string>, classes: ReadonlyMap<string, ClassChange>): ClassChange[] {
    const { project } = this;
    const failed = [...batch]
      .flatMap(file => project.records.get(file) ?? [])
      .filter(({ outputs }) => outputs.length === 0);
    const supertypes = failed.flatMap(record =>
      lookupsOf(record).subtypes.flatMap(subtype => subtype.supertypes.split(',')),
    );
    return [...new Set(supertypes.flatMap(name => project.hierarchyOf(name)))].flatMap(name => classes.get(name) ?? []);
  }

  private usedAmong(file: string, inherited: readonly ClassChange[]): string[] {
    const record = this.project.records.get(file);
    if (!record || inherited.length === 0) return [];
    const { members, subtypes } = lookupsOf(record);
    const keys = [
      ...members.flatMap(({ keys }) => keys.map(key => key.replace(METHOD_WITH_FUNCTION, METHOD))),
      ...subtypes.flatMap(({ methods }) => methods.map(name => METHOD + name)),
    ];
    return inherited.flatMap(({ facets, source = '' }) =>
      keys.some(key => key !== CONSTRUCTOR && facets.has(key)) ? [source] : [],
    );
  }
}
