// When a change of fields and methods leaves all that the processors saw as it was, so that they need not run.
import { FIELD } from '../classfile/api.js';
import { FACET } from '../classfile/facets.js';
import { type Changes, changesBetween, NO_CHANGES } from '../staleness/changes.js';
import type { Project } from '../staleness/project.js';
import { findStale } from '../staleness/stale.js';
import { declarationsIn, type ProcessorReads, type Sight } from '../state/model.js';

/** Judged from the text and the old record. `staysUnseen` must confirm it once the source is compiled. */
export function seemsUnseen(file: string, project: Project, reads: ProcessorReads): boolean {
  const { typeDeclarations } = project.surroundings.digestsOf(file);
  return membersSightOf(file, project)?.typeDeclarations === typeDeclarations && hidesMembers(file, project, reads);
}

export function membersSightOf(file: string, { records }: Project): Extract<Sight, { kind: 'members' }> | undefined {
  const sight = records.get(file)?.sight;
  return sight?.kind === 'members' ? sight : undefined;
}

/** It holds an unedited source too, since a constant may by now come from a library that the processors never read. */
export function staysUnseen(file: string, before: Project, after: Project, reads: ProcessorReads): boolean {
  const changes = changesBetween(before, after, [file]);
  if (changesFieldOfOthers(file, changes, after)) return false;
  if (!hasNewDeclarations(file, before, after)) return true;
  // javac chooses the processors by these, and tells them.
  const [old, current] = [before, after].map(project => membersSightOf(file, project)?.annotations.join());
  return old === current && hidesMembers(file, after, reads) && !changesClasses(changes);
}

export function hasNewDeclarations(file: string, before: Project, after: Project): boolean {
  const [old, current] = [before, after].map(({ records }) => records.get(file));
  return old?.digest !== current?.digest && declarationsIn(old) !== before.declarationsOf(file);
}

/** The classes whose members the processors may have asked about. Undefined if that may be any. */
export function withSeenMembers(project: Project, { view, usesInternals }: ProcessorReads): Set<string> | undefined {
  // A native header or a @Delegate may copy them to another class.
  if (view.kind !== 'some-members' || usesInternals || project.hasCopiers()) return undefined;
  const classes = view.classes.flatMap(name => project.hierarchyOf(name));
  // The supertypes of such a class are not known.
  return classes.some(name => project.isUnreadable(name)) ? undefined : new Set(classes);
}

function hidesMembers(file: string, project: Project, reads: ProcessorReads): boolean {
  const { view } = reads;
  const { annotations } = membersSightOf(file, project) ?? {};
  const warnings = project.records.get(file)?.warnings ?? [];
  if (view.kind !== 'some-members' || !annotations) return false;
  const isAskedAbout = (): boolean => {
    const classes = withSeenMembers(project, reads);
    return !classes || [...classes].some(type => project.sourceOf(type) === file);
  };
  return !(
    annotations.some(name => view.annotations.includes(name)) ||
    // javac repeats a warning about a signature for each round of processing.
    new Set(warnings.map(({ text, place }) => `${place?.line} ${text}`)).size < warnings.length ||
    isAskedAbout() ||
    // javac first meets the declarations without that class. They may mean something else then, or fail.
    project.declaresWithGenerated()
  );
}

/** As when a rewriter makes a builder of a method. */
function changesClasses({ classes }: Changes): boolean {
  return [...classes.values()].some(
    ({ verb, facets }) => verb !== 'changed' || facets.has(FACET.header) || facets.has(FACET.annotations),
  );
}

/** Another source's constant or annotation may then have a new value. */
function changesFieldOfOthers(file: string, { classes }: Changes, project: Project): boolean {
  const ofFields = [...classes].flatMap(([name, change]) => {
    const facets = new Map([...change.facets].filter(([key]) => key.startsWith(FIELD)));
    return facets.size > 0 ? [[name, { ...change, facets }] as const] : [];
  });
  const others = [...project.records.keys()].filter(other => other !== file);
  return findStale(project, { ...NO_CHANGES, classes: new Map(ofFields) }, others).size > 0;
}
