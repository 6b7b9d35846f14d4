import { simpleNameOf } from '../base/names.js';
import { type ClassApi, FIELD, has, isHidden, METHOD } from '../classfile/api.js';
import { FACET, facetsOf, keepsMethodOrder } from '../classfile/facets.js';
import { ACC } from '../classfile/parse.js';
import { declarationsIn, isGenerated, isGone, type SourceRecord } from '../state/model.js';
import type { AnalysisOptions } from './analysis-options.js';
import { classesOf, classOutputsOf, type Project } from './project.js';

export type Verb = 'added' | 'changed' | 'removed';

export interface ClassChange {
  /** Anything but 'changed' touches every facet. */
  readonly verb: Verb;
  readonly facets: ReadonlyMap<string, Verb>;
  readonly source?: string | undefined;
}

/** How one moment's answers differ from the moment before. */
export interface Changes {
  /** With this, a walk tells of each change that it meets, and goes on as if there were none. */
  readonly onMet?: (change: ClassChange) => void;
  readonly classes: ReadonlyMap<string, ClassChange>;
  /** Packages that began or ceased to exist. */
  readonly packages: ReadonlySet<string>;
  /** Sources whose text changed outside method bodies. */
  readonly declarations: ReadonlySet<string>;
  /** What changed on the class path, perhaps where the classes above do not show it. */
  readonly onClassPath?: string;
}

export const NO_CHANGES: Changes = {
  classes: new Map(),
  packages: new Set(),
  declarations: new Set(),
};

export function isEmpty({ classes, packages, declarations, onClassPath }: Changes): boolean {
  return classes.size + packages.size + declarations.size === 0 && onClassPath === undefined;
}

export function differingFacets(
  before: ReadonlyMap<string, string>,
  after: ReadonlyMap<string, string>,
  analysis: AnalysisOptions,
): Map<string, Verb> {
  const facets = new Map<string, Verb>();
  for (const [facet, text] of after) {
    if (before.get(facet) !== text) facets.set(facet, before.has(facet) ? 'changed' : 'added');
  }
  for (const facet of before.keys()) if (!after.has(facet)) facets.set(facet, 'removed');
  if (analysis.auxiliaryLint && facets.has(FACET.auxiliary)) facets.set(FACET.header, 'changed');
  return facets;
}

function visibleClasses(project: Project, files: readonly string[]): Map<string, { api: ClassApi; source: string }> {
  const classes = files.flatMap(source => classesOf(project.records.get(source)).map(api => ({ api, source })));
  return new Map(classes.filter(({ api }) => !api.file || !isHidden(api.file)).map(found => [found.api.name, found]));
}

/** What recompiling or deleting these sources changed for the others. */
export function changesBetween(before: Project, after: Project, files: readonly string[]): Changes {
  const { analysis } = after;
  const differing = files.filter(file => !isSame(before.records.get(file), after.records.get(file)));
  const [old, current] = [visibleClasses(before, differing), visibleClasses(after, differing)];
  const classes = new Map<string, ClassChange>();
  for (const [name, { source }] of old) {
    if (!current.has(name)) classes.set(name, { verb: 'removed', facets: new Map(), source });
  }
  for (const [name, { api, source }] of current) {
    const was = old.get(name);
    if (!was) {
      classes.set(name, { verb: 'added', facets: new Map(), source });
      continue;
    }
    const facets = differingFacets(facetsOf(was.api), facetsOf(api), analysis);
    if (was.api.file && api.file && keepsMethodOrder(was.api.file, api.file)) facets.delete(FACET.methodOrder);
    for (const facet of sourceOnlyFacets(before.records.get(was.source), after.records.get(source))) {
      facets.set(facet, 'changed');
    }
    const record = after.records.get(source);
    const isRedeclared = declarationsIn(before.records.get(was.source)) !== declarationsIn(record);
    if (isRedeclared && record?.isRewritten) facets.set(FACET.addedMembers, 'changed');
    const hasMoved = analysis.auxiliaryLint && simpleNameOf(was.source) !== simpleNameOf(source);
    if (hasMoved || after.isCompact(source, name)) facets.set(FACET.header, 'changed');
    if (facets.size > 0) classes.set(name, { verb: 'changed', facets, source });
  }
  const mayMovePackages =
    [...classes.values()].some(({ verb }) => verb !== 'changed') ||
    differing.some(file => packageOfRecord(before, file) !== packageOfRecord(after, file));
  const packages = mayMovePackages ? changedPackages(before, after) : new Set<string>();
  const versions = differing.map(file => [file, before.records.get(file), after.records.get(file)] as const);
  // Those of the user's sources were known before the first round.
  const declarations = versions.flatMap(([file, old, current]) =>
    isGenerated(file) && after.hasCopiers() && declarationsIn(old) !== declarationsIn(current) ? [file] : [],
  );
  for (const [source, old, current] of versions) addCheckedChanges(classes, source, old, current);
  return { ...NO_CHANGES, classes, packages, declarations: new Set(declarations) };
}

/** Those that only a checker notices. */
function addCheckedChanges(
  classes: Map<string, ClassChange>,
  source: string,
  before: SourceRecord | undefined,
  after: SourceRecord | undefined,
): void {
  const [old = {}, current = {}] = [before, after].map(record => (isGone(record) ? undefined : record?.checked));
  for (const name of Object.keys({ ...old, ...current })) {
    const facets = Object.keys({ ...old[name], ...current[name] })
      .filter(facet => old[name]?.[facet] !== current[name]?.[facet])
      .map((facet): [string, Verb] => [facet, 'changed']);
    const known = classes.get(name);
    if (facets.length > 0)
      classes.set(name, { verb: 'changed', source, ...known, facets: new Map([...facets, ...(known?.facets ?? [])]) });
  }
}

function isSame(a: SourceRecord | undefined, b: SourceRecord | undefined): boolean {
  if (!a || !b || a.digest !== b.digest || isGone(a) !== isGone(b) || sourceOnlyFacets(a, b).length > 0) return false;
  if (JSON.stringify(a.checked) !== JSON.stringify(b.checked)) return false;
  const [old, current] = [new Map(classOutputsOf(a)), classOutputsOf(b)];
  return old.size === current.length && current.every(([name, { bytes }]) => old.get(name)?.bytes.equals(bytes));
}

function sourceOnlyFacets(before: SourceRecord | undefined, after: SourceRecord | undefined): string[] {
  return [
    ...(before?.parameters[0] === after?.parameters[0] ? [] : [FACET.constructorParameters]),
    ...(before?.parameters[1] === after?.parameters[1] ? [] : [FACET.methodParameters]),
  ];
}

function packageOfRecord(project: Project, file: string): string | undefined {
  const record = project.records.get(file);
  return isGone(record) ? undefined : record?.packageName;
}

function changedPackages(before: Project, after: Project): Set<string> {
  const [old, current] = [before.packages(), after.packages()];
  return new Set([...old.keys(), ...current.keys()].filter(name => old.get(name) !== current.get(name)));
}

/** The same for a failed compile, from the declarations that the driver compared. */
export function changesOfFailure(
  before: Project,
  files: readonly string[],
  declared: Readonly<Record<string, readonly string[]>>,
): Changes {
  const classes = new Map<string, ClassChange>();
  const old = visibleClasses(before, files);
  for (const [name, { api, source }] of old) {
    // The driver does not enter method bodies, where a local class may have member classes.
    const isDeclared = Object.hasOwn(declared, name) || (api.file !== undefined && /\$\d/.test(name));
    if (!isDeclared) classes.set(name, { verb: 'removed', facets: new Map(), source });
  }
  for (const [name, keys] of Object.entries(declared)) {
    const was = old.get(name);
    const file = was?.api.file;
    const implied = [
      ...(has(file, ACC.abstract) && keys.some(key => key.startsWith(METHOD)) ? [FACET.abstractMethods] : []),
      ...(has(file, ACC.enum) && keys.some(key => key.startsWith(FIELD)) ? [FACET.enumConstants] : []),
    ];
    const facets = new Map([...keys, ...implied].map(key => [key, 'changed' as const]));
    if (facets.size > 0) classes.set(name, { verb: was ? 'changed' : 'added', facets, source: was?.source });
  }
  return { ...NO_CHANGES, classes };
}
