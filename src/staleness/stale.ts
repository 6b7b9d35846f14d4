import { firstOf, lazy } from '../base/collections.js';
import { dotted, packageOf, qualified, simpleNameOf } from '../base/names.js';
import type { ClassApi } from '../classfile/api.js';
import { FACET } from '../classfile/facets.js';
import { wordsInDocComments } from '../java-text/tokens.js';
import { isGone, type SourceRecord } from '../state/model.js';
import { Answers } from './answers.js';
import { type Changes, isEmpty, NO_CHANGES } from './changes.js';
import { asCheckersSee, packageInfoOf } from './checker-view.js';
import { GraphSearch } from './graph-search.js';
import { Inheritance } from './inheritance.js';
import { type Lookups, lookupsOf } from './lookups.js';
import { classesOf, classOutputsOf, isNamed, Project } from './project.js';
import { isSourceNode, reachedFrom } from './copier-reach.js';
import type { ApiChange, Reason } from './reasons.js';

const LISTING = 'PackageElement.getEnclosedElements';

/** The sources among these candidates whose lookups have a new answer. */
export function findStale(project: Project, changes: Changes, candidates: Iterable<string>): Map<string, Reason> {
  const stale = new Map<string, Reason>();
  if (isEmpty(changes)) return stale;
  const judge = new Judge(project, project.analysis.hasChecker ? asCheckersSee(changes, project) : changes, false);
  for (const file of candidates) {
    const reason = judge.whyStale(file);
    if (reason) stale.set(file, reason);
  }
  return stale;
}

/** The names on the class path that these sources depend on, whether or not there is such a class. */
export function classPathLookupsOf(project: Project, files: readonly string[]): Set<string> {
  const asked = new Set<string>();
  if (files.length === 0) return asked;
  const findOnClassPath = (name: string): ClassApi | undefined => {
    asked.add(name);
    return project.surroundings.findOnClassPath(name);
  };
  const watched = new Project(project.records, { ...project.surroundings, findOnClassPath }, project.analysis);
  const judge = new Judge(watched, NO_CHANGES, true);
  for (const file of files) judge.whyStale(file);
  return asked;
}

class Judge {
  /** Whether there are walks over classes to make. */
  private readonly hasAnswers: boolean;
  private readonly answers: Answers;
  private readonly inheritance: Inheritance;
  private readonly reach: GraphSearch<Reason>;
  /** Added and removed classes, and those with a new header, by their simple name. */
  private readonly bySimpleName = new Map<string, string>();
  private readonly renumbered = new Map<string, string>();
  private readonly changeForAll = lazy(() => {
    const lookups = lookupsOf({ lookups: Buffer.from(this.project.surroundings.sharedLookups) });
    const reason = this.changedLookup(lookups);
    return reason?.kind === 'api-changed' ? ({ ...reason, kind: 'check-input' } as const) : reason;
  });

  constructor(
    private readonly project: Project,
    private readonly changes: Changes,
    isExhaustive: boolean,
  ) {
    this.hasAnswers = isExhaustive || changes.classes.size > 0;
    this.answers = new Answers(project, changes, isExhaustive);
    this.inheritance = new Inheritance(project, this.answers);
    this.reach = new GraphSearch(
      node => this.changeInReach(node),
      node => reachedFrom(node, project),
    );
    for (const [name, { verb, facets }] of changes.classes) {
      if (verb !== 'changed' || facets.has(FACET.header)) this.bySimpleName.set(simpleNameOf(name), name);
      if (verb === 'changed' || changes.onClassPath) continue;
      // An anonymous or local class takes the first number that no declared class has taken.
      for (const { index } of name.matchAll(/\$\d/g))
        this.renumbered.set(project.sourceOf(name.slice(0, index)) ?? '', name);
    }
  }

  whyStale(file: string): Reason | undefined {
    const record = this.project.records.get(file);
    if (!record || isGone(record)) return undefined;
    const lookups = lookupsOf(record);
    const rival = this.renumbered.get(file);
    return (
      this.changedLookup(lookups) ??
      (this.hasAnswers ? this.changedInClasses(record, lookups) : undefined) ??
      this.changeForAll() ??
      (rival === undefined ? undefined : this.answers.facet(rival, FACET.header)) ??
      this.answers.packageAnnotations(record.packageName) ??
      (record.isCopier ? this.reach.from(file) : undefined) ??
      this.changedDocReference(file)
    );
  }

  private changedLookup(lookups: Lookups): Reason | undefined {
    return (
      (this.hasAnswers ? this.changedAnswer(lookups) : undefined) ??
      this.changedPackage(lookups) ??
      firstOf(lookups.unbounded, call => this.anyChange(call)) ??
      firstOf(lookups.listed, name => this.changedListing(name === '/' ? '' : name))
    );
  }

  private anyChange(call: string): Reason | undefined {
    const change = firstOf(this.changes.classes.keys(), name => this.answers.anyFacet(name));
    return change ? { ...change, kind: 'check-input', call } : this.changeOnClassPath();
  }

  private changedListing(packageName: string): Reason | undefined {
    const { project, changes, answers } = this;
    if (!answers.followsHeaders) return undefined;
    // So that the package is watched even while it has no class.
    project.find(packageInfoOf(packageName));
    const changed = [...changes.classes.keys()].filter(name => packageOf(name) === packageName);
    const change = answers.anyHeader([...changed, ...project.classesIn(packageName)]);
    return change && { ...change, kind: 'check-input', call: LISTING };
  }

  private changeOnClassPath(): Reason | undefined {
    const entry = this.changes.onClassPath;
    return entry === undefined ? undefined : { kind: 'class-path', entry };
  }

  private changedAnswer(lookups: Lookups): ApiChange | undefined {
    const { answers } = this;
    return (
      answers.anyHeader(lookups.headers) ??
      firstOf(lookups.members, ({ type, keys }) => firstOf(keys, key => answers.member(type, key))) ??
      firstOf(lookups.searches, search => this.changedSearch(search)) ??
      firstOf(lookups.functions, name => answers.function(name)) ??
      firstOf(lookups.everything, name => answers.everything(name)) ??
      firstOf(lookups.inspected, name => answers.whole(name)) ??
      firstOf(lookups.enums, name => answers.facet(name, FACET.enumConstants)) ??
      firstOf(lookups.staticImports, name => this.changedByRewriter(name)) ??
      firstOf(lookups.subtypes, subtype => this.inheritance.changeFor(subtype))
    );
  }

  /** A static import finds a member that is written out, and not the same one from a rewriter. */
  private changedByRewriter(imported: string): ApiChange | undefined {
    return firstOf(this.project.hierarchyOf(imported), name => this.answers.facet(name, FACET.addedMembers));
  }

  private changedSearch({ packages, names }: Lookups['searches'][number]): ApiChange | undefined {
    if (!this.answers.followsHeaders) return undefined;
    return firstOf(packages, packageName =>
      firstOf(names, name => {
        const candidate = packageName === '*' ? this.bySimpleName.get(name) : qualified(packageName, name);
        return candidate === undefined ? undefined : this.answers.facet(candidate, FACET.header);
      }),
    );
  }

  private changedPackage({ packages, searches }: Lookups): Reason | undefined {
    // An import's package must be watched even if no name was looked for in it.
    for (const name of packages) this.project.find(packageInfoOf(name));
    const changed = packages.find(name => this.changes.packages.has(name));
    if (changed !== undefined) return { kind: 'package-changed', package: dotted(changed) };
    const importsModule = searches.some(search => search.packages.includes('*'));
    return importsModule ? this.changeOnClassPath() : undefined;
  }

  private changedInClasses(record: SourceRecord, lookups: Lookups): ApiChange | undefined {
    if (
      !this.project.analysis.overloadsLint &&
      !lookups.subtypes.some(subtype => this.inheritance.mayHaveCopied(subtype))
    )
      return undefined;
    return firstOf(classesOf(record), api => this.inheritance.changeForClass(api));
  }

  private changeInReach(node: string): Reason | undefined {
    const { changes, project } = this;
    if (!isSourceNode(node)) return this.answers.anyFacet(node);
    const record = project.records.get(node);
    const isChanged =
      changes.declarations.has(node) || classOutputsOf(record).some(([name]) => changes.classes.has(name));
    // One that is new or deleted is no node of the graph.
    const packageInfo = [...changes.declarations].find(
      file =>
        isNamed(file, 'package-info') && file.slice(0, file.lastIndexOf('/')) === node.slice(0, node.lastIndexOf('/')),
    );
    const source = isChanged ? node : packageInfo;
    return source === undefined ? undefined : { kind: 'processor-input', source };
  }

  /** Doclint resolves the references in comments. They are matched by spelling, which can only match too much. */
  private changedDocReference(file: string): Reason | undefined {
    const { changes, answers } = this;
    if (!this.project.analysis.hasDoclint || isEmpty(changes)) return undefined;
    if (changes.onClassPath) return this.changeOnClassPath();
    const words = wordsInDocComments(this.project.textOf(file));
    const isSpelled = (name: string): boolean => words.has(simpleNameOf(name)) || words.has(name.replace(/.*[/$]/, ''));
    const changedPackage = [...changes.packages].find(isSpelled);
    if (changedPackage !== undefined) return { kind: 'package-changed', package: dotted(changedPackage) };
    return firstOf(changes.classes, ([name, { verb, facets }]) => {
      if (verb !== 'changed') return isSpelled(name) ? answers.facet(name, FACET.header) : undefined;
      const facet = [...facets.keys()].find(
        key =>
          key === FACET.header ||
          (key.endsWith('<init>') ? isSpelled(name) : /^[:(.]/.test(key) && words.has(key.slice(1))),
      );
      return facet === undefined ? undefined : answers.facet(name, facet);
    });
  }
}
