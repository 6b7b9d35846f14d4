import { closure, lazy, remember } from '../../base/collections.js';
import { isInOrBelow, simpleNameOf } from '../../base/names.js';
import { isAuxiliary, nestingOf } from '../../classfile/api.js';
import { isGone, type SourceRecord } from '../../state/model.js';
import { copiedParameters } from '../copied-parameters.js';
import { classOfField, type Lookups, lookupsOf } from '../lookups.js';
import { classesOf, isNamed, type Project } from '../project.js';
import { isSourceNode, reachedFrom } from '../copier-reach.js';
import type { Reason, CompanionCause } from '../reasons.js';
import { hasBridgedAccessor, pathsToBridges } from './bridges.js';
import { BoundedWildcards } from './wildcards.js';

/**
 * The further sources that javac must compile with these, because their class files will not do. Those whose
 * declarations are enough are added to `toRead` instead.
 */
export function companionsOf(files: Iterable<string>, project: Project, toRead: Set<string>): Map<string, Reason> {
  const batch = new Set(files);
  const companions = new Map<string, Reason>();
  const rules = new CompanionRules(project);
  const add = (needs: readonly Need[]): void => {
    for (const { source, cause, others, isReadingEnough } of needs) {
      for (const other of others) {
        if (other === undefined || batch.has(other)) continue;
        if (isReadingEnough) toRead.add(other);
        else {
          batch.add(other);
          companions.set(other, { kind: 'compiled-with', source, tie: cause });
        }
      }
    }
  };
  let examined = 0;
  for (const source of batch) {
    add(rules.of(source));
    if (++examined < batch.size) continue;
    for (let known = -1; known !== toRead.size;) {
      known = toRead.size;
      add(rules.ofBatch(batch, toRead));
    }
  }
  return companions;
}

/** The needs of a batch that lead out of it, and out of what was read with it. */
export function unaccompanied(files: readonly string[], project: Project, read: ReadonlySet<string>): Need[] {
  const batch = new Set(files);
  const rules = new CompanionRules(project);
  const needs = [...files.flatMap(file => rules.of(file)), ...rules.ofBatch(batch, read)];
  return needs.filter(({ others }) => others.some(other => other !== undefined && !batch.has(other)));
}

type Sources = readonly (string | undefined)[];

interface Need {
  readonly source: string;
  readonly cause: CompanionCause;
  readonly others: Sources;
  readonly isReadingEnough?: boolean;
}

type Edges = Pick<Lookups, 'constants' | 'qualifiers'>;

/** The nodes that lie on a cycle through this one. */
function cycleThrough(start: string, next: (node: string) => readonly string[]): string[] {
  const reached = closure(next(start), next);
  return reached.has(start) ? [...reached].filter(node => closure([node], next).has(start)) : [];
}

class CompanionRules {
  private readonly walked = new Set<string>();
  private readonly edges = new Map<string, Edges | undefined>();
  private readonly paths = new Map<string, ReturnType<typeof pathsToBridges>>();
  private readonly toAttribute = lazy(() => new BoundedWildcards(this.project, 'v'));
  private readonly toRead = lazy(() => new BoundedWildcards(this.project, 'u'));
  /** Each holds only while javac has the bridged source. */
  private readonly ofLambdas: (Need & { bridged: string | undefined })[] = [];

  constructor(private readonly project: Project) {}

  of(source: string): Need[] {
    const record = this.project.records.get(source);
    if (!record || isGone(record)) return [];
    const lookups = lookupsOf(record);
    this.noteLambdas(source, lookups);
    return this.ofRecord(source, record, lookups).map(([cause, others]) => ({ source, cause, others }));
  }

  /** Those that depend on what else is in the batch, once each of its sources has been asked about. */
  ofBatch(batch: ReadonlySet<string>, read: ReadonlySet<string>): Need[] {
    const given = new Set([...batch, ...read]);
    const needsOf = (needed: Map<string, string[]>, isReadingEnough: boolean): Need[] =>
      [...needed].map(([source, others]) => ({ source, cause: 'wildcard', others, isReadingEnough }));
    return [
      ...this.ofLambdas.filter(({ bridged }) => given.has(bridged ?? '')),
      ...needsOf(this.toAttribute().neededBy(batch, batch), false),
      ...needsOf(this.toRead().neededBy(batch, given), true),
    ];
  }

  private ofRecord(file: string, record: SourceRecord, lookups: Lookups): [CompanionCause, Sources][] {
    const { project } = this;
    const copied = classesOf(record)
      .flatMap(api => copiedParameters(api, project))
      .filter(copy => copy.needsSource);
    return [
      ['same-output', isNamed(file, 'package-info') ? (project.packageInfos().get(record.packageName) ?? []) : []],
      ['constant-cycle', [...lookups.constants.keys()].flatMap(constant => this.constantCycle(constant))],
      ['inheritance-cycle', [...lookups.qualifiers.keys()].flatMap(subtype => this.inheritanceCycle(subtype))],
      ['parameters', copied.map(({ type }) => project.sourceOf(type))],
      ['source-only', [...this.misleadingClasses(lookups), ...this.packagesWithoutClasses(lookups)]],
      ['processor-reads', record.isCopier ? this.readableFrom(file) : []],
    ];
  }

  private noteLambdas(source: string, { functions }: Lookups): void {
    const { project } = this;
    for (const target of functions) {
      for (const { bridged, through } of remember(this.paths, target, () => pathsToBridges(target, project))) {
        const others = through.map(name => project.sourceOf(name));
        this.ofLambdas.push({ source, cause: 'lambda-bridge', others, bridged: project.sourceOf(bridged) });
      }
    }
  }

  /** Fields that are computed from each other are no constants, yet against old classes they look it. */
  private constantCycle(constant: string): Sources {
    const inputsOf = (field: string): readonly string[] =>
      this.edgesOf(classOfField(field))?.constants.get(field) ?? [];
    return cycleThrough(constant, inputsOf).map(field => this.project.sourceOf(classOfField(field)));
  }

  /** javac sees such a cycle only if it has the source of every class that takes part through a qualifier. */
  private inheritanceCycle(subtype: string): Sources {
    const above = (name: string): string[] => {
      const api = this.project.find(name);
      const outer = api?.file && nestingOf(api.file)?.outer;
      return [
        ...(api?.supertypes ?? []),
        ...(outer ? [outer] : []),
        ...(this.edgesOf(name)?.qualifiers.get(name) ?? []),
      ];
    };
    return cycleThrough(subtype, above).map(name => this.project.sourceOf(name));
  }

  private edgesOf(className: string): Edges | undefined {
    return remember(this.edges, this.project.sourceOf(className) ?? '', file => {
      const record = this.project.records.get(file);
      if (!record) return undefined;
      const { constants, qualifiers } = lookupsOf(record);
      return { constants, qualifiers };
    });
  }

  /** javac accepts these uses of a class file, and rejects, warns of or compiles otherwise the same uses of its source. */
  private misleadingClasses(lookups: Lookups): Sources {
    const { project } = this;
    const isMisleading = (name: string): boolean => {
      const source = project.sourceOf(name);
      if (source === undefined) return false;
      const file = project.analysis.auxiliaryLint ? project.find(name)?.file : undefined;
      return (file !== undefined && isAuxiliary(file, simpleNameOf(source))) || project.isCompact(source, name);
    };
    const names = [
      ...lookups.spelledBinary,
      ...lookups.headers.filter(isMisleading),
      ...lookups.everything.filter(name => hasBridgedAccessor(name, project)),
      // Static imports are resolved before a rewriter has added its members.
      ...lookups.staticImports
        .flatMap(name => project.hierarchyOf(name))
        .filter(name => project.records.get(project.sourceOf(name) ?? '')?.isRewritten),
    ];
    return names.map(name => project.sourceOf(name));
  }

  private packagesWithoutClasses({ packages }: Lookups): Sources {
    const { project } = this;
    if (!project.analysis.hasObservablePackages) return [];
    return packages
      .filter(name => project.packages().get(name) === 'sources')
      .map(
        name =>
          [...project.records].find(([, record]) => !isGone(record) && isInOrBelow(name, record.packageName))?.[0],
      );
  }

  /** What an earlier copier reached has been reported already. */
  private readableFrom(copier: string): Sources {
    const isNew = (node: string): boolean => !this.walked.has(node);
    const reached = [...closure([copier], node => reachedFrom(node, this.project).filter(isNew))];
    for (const node of reached) this.walked.add(node);
    return reached.filter(isSourceNode);
  }
}
