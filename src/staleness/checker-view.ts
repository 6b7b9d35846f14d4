// A checker such as Error Prone asks more of a class than javac does: its annotations, even those that only the source
// has, its fields, and whether it has methods such as equals. Of the other methods it reads those that a file uses.
import { qualified } from '../base/names.js';
import { has, METHOD } from '../classfile/api.js';
import { COPIED, FACET } from '../classfile/facets.js';
import { ACC } from '../classfile/parse.js';
import { OTHER_DECLARATIONS } from '../java-text/declarations.js';
import type { SourceRecord } from '../state/model.js';
import type { Changes, ClassChange, Verb } from './changes.js';
import { lookupsOf } from './lookups.js';
import { classOutputsOf, isNamed, type Project } from './project.js';

const ASKED_OF_ANY_CLASS = /^\((<init>|equals|hashCode|toString|clone|finalize|compareTo|close|iterator|build)$/;
/** These change along with a method. */
const OF_METHODS: readonly string[] = [
  FACET.abstractMethods,
  FACET.methodOrder,
  FACET.annotationTypes,
  FACET.whole,
  FACET.methodParameters,
  FACET.lombokMembers,
];

function isOfOneMethod(facet: string): boolean {
  const key = facet.replace(COPIED, '');
  return OF_METHODS.includes(facet) || (key.startsWith(METHOD) && !ASKED_OF_ANY_CLASS.test(key));
}

export function packageInfoOf(packageName: string): string {
  return qualified(packageName, 'package-info');
}

function withFacets(
  known: ClassChange | undefined,
  facets: readonly string[],
  source: string | undefined,
): ClassChange {
  const more = facets.map((facet): [string, Verb] => [facet, 'changed']);
  return { verb: 'changed', source, ...known, facets: new Map([...more, ...(known?.facets ?? [])]) };
}

type Versions = readonly [
  file: string,
  before: SourceRecord | undefined,
  after: Pick<SourceRecord, 'members' | 'packageName'> | undefined,
];

/** Adds what only the texts of these sources show. */
export function withSourceChanges(changes: Changes, sources: readonly Versions[]): Changes {
  const classes = new Map(changes.classes);
  for (const [file, before, after] of sources) {
    const [old, current] = [before, after].map(version => new Map(Object.entries(version?.members ?? {})));
    const names = [...(old?.keys() ?? []), ...(current?.keys() ?? [])].filter(
      name => old?.get(name) !== current?.get(name),
    );
    const facets = names.map(name => (name === OTHER_DECLARATIONS ? FACET.header : METHOD + name));
    const changed = isNamed(file, 'package-info')
      ? [before, after].flatMap(version => (version ? [packageInfoOf(version.packageName)] : []))
      : classOutputsOf(before).map(([name]) => name);
    for (const name of facets.length > 0 ? changed : []) classes.set(name, withFacets(classes.get(name), facets, file));
  }
  return { ...changes, classes };
}

/** Makes each change that any user may notice one of the class's header, which every walk over that class meets. */
export function asCheckersSee(changes: Changes, project: Project): Changes {
  const classes = new Map(changes.classes);
  const isAnnotation = (name: string): boolean => has(project.find(name)?.file, ACC.annotation);
  for (const [name, change] of changes.classes) {
    // Of a library's class it is not known which method's annotations changed.
    const isNarrow =
      change.source !== undefined && !isAnnotation(name) && [...change.facets.keys()].every(isOfOneMethod);
    if (!isNarrow) classes.set(name, withFacets(change, [FACET.header], change.source));
  }
  // What an annotation means can hang on its own annotations.
  const annotations = new Set([...classes.keys()].filter(isAnnotation));
  for (const [file, record] of annotations.size > 0 ? project.records : []) {
    if (!lookupsOf(record).declared.some(name => annotations.has(name))) continue;
    for (const [name] of classOutputsOf(record)) classes.set(name, withFacets(classes.get(name), [FACET.header], file));
  }
  return { ...changes, classes };
}
