import fs from 'node:fs';
import path from 'node:path';
import { byText, remember } from '../../base/collections.js';
import { UserError } from '../../base/errors.js';
import { isInside, readIfPresent, realPath, relativePath } from '../../base/files.js';
import { packageOf, qualified } from '../../base/names.js';
import { scanNames, type SourceNames } from '../../java-text/names.js';
import type { AddOns } from '../../processors/add-ons.js';
import { type Declared, matches, requireKnownPackages, sourcesUsedBy } from '../../staleness/package-scope.js';
import { classOutputsOf } from '../../staleness/project.js';
import {
  isGenerated,
  isGone,
  type JavacSetup,
  type Output,
  type OutputPlace,
  type SourceRecord,
  type State,
} from '../../state/model.js';
import { fileOf } from '../../state/outputs.js';
import { type Destination, locateFiles, readSource, setupChange, type Source, textOf } from '../inputs/inputs.js';
import type { Selection } from '../request.js';

type Records = ReadonlyMap<string, SourceRecord>;

export interface Scope {
  /** Every source of the project. */
  readonly sources: ReadonlyMap<string, Source>;
  /** Those that this run answers for: all of them, unless packages are named. */
  readonly active: ReadonlyMap<string, Source>;
  /** No longer sources, though their outputs must stay. */
  readonly disowned: readonly string[];
  /** Whether this run removes what is left of a deleted source. */
  readonly covers: (file: string, record: SourceRecord) => boolean;
  readonly notices: readonly string[];
}

/** The sources that a scan found, and what else decides which of them count. */
interface Found {
  readonly selection: Selection;
  readonly sources: readonly Source[];
  readonly setup: JavacSetup;
  readonly addOns: AddOns;
}

export function selectSources(
  found: Found,
  destination: Destination,
  state: State | undefined,
  journal: readonly OutputPlace[],
): Scope {
  const { selection, addOns } = found;
  const records: Records = state?.sources ?? new Map();
  const { kept, disowned } = unlistedSources(found, destination, state);
  const isOurs = generatedTest(found, destination, records, journal);
  const all = [...found.sources.filter(source => !isOurs(source)), ...kept];
  const sources = new Map(all.sort(byText(source => source.file)).map(source => [source.file, source]));
  const notices = sources.size === 0 ? [noSources(selection, records)] : [];
  if (selection.kind === 'files' || selection.packages.length === 0)
    return { sources, active: sources, disowned, covers: () => true, notices };

  const scanned = new Map<string, SourceNames>();
  const namesOf = (file: string): SourceNames =>
    remember(scanned, file, () => scanNames(textOf(sources.get(file) as Source)));
  const declared = new Map(all.map(source => [source.file, declaredBy(source, records.get(source.file), namesOf)]));
  const roots = selection.roots.map(root => relativePath(destination.cwd, root));
  // By its folder too, so that a source whose package line is broken is not passed over.
  const packagesOf = (file: string, { packageName }: { packageName: string }): string[] => [
    packageName,
    ...roots.flatMap(root =>
      root === '' || file.startsWith(`${root}/`) ? [path.posix.relative(root, packageOf(file))] : [],
    ),
  ];
  const covers = (file: string, found: { packageName: string }): boolean =>
    packagesOf(file, found).some(name => selection.packages.some(pattern => matches(pattern, name)));
  const known = new Set([...declared, ...records].flatMap(([file, found]) => packagesOf(file, found)));
  requireKnownPackages(selection.packages, [...known]);

  const named = [...declared].flatMap(([file, found]) => (covers(file, found) ? [file] : []));
  const mayGenerate = addOns.hasGenerators;
  const used = sourcesUsedBy(named, declared, namesOf, mayGenerate);
  return {
    sources,
    active: new Map([...sources].filter(([file]) => used.has(file))),
    disowned,
    covers,
    notices,
  };
}

/** What a run for this scope puts in the output folders. */
export function outputsInScope(records: Records, { active }: Scope): Output[] {
  return [...records].flatMap(([key, record]) =>
    active.has(key) || (isGenerated(key) && !isGone(record)) ? record.outputs : [],
  );
}

function declaredBy(
  source: Source,
  record: SourceRecord | undefined,
  namesOf: (file: string) => SourceNames,
): Declared {
  const compiled = classOutputsOf(record).map(([name]) => name);
  if (record?.digest === source.digest && compiled.length > 0 && record.lookups.length > 0) {
    return { packageName: record.packageName, classes: compiled };
  }
  const { packageName, topLevelNames } = namesOf(source.file);
  const byFileName = source.file.endsWith('-info.java') ? [] : [path.basename(source.file, '.java')];
  const classes = [...topLevelNames, ...byFileName].map(name => qualified(packageName, name));
  return { packageName, classes: [...new Set(classes)] };
}

/** Generated sources can lie below a source root, or be handed back to us by Ant. */
function generatedTest(
  { selection, addOns }: Found,
  { folders, kept, cwd }: Destination,
  records: Records,
  journal: readonly OutputPlace[],
): (source: Source) => boolean {
  const isJava = (place: OutputPlace): boolean => place.path.endsWith('.java');
  const outputs = [...records.values()].flatMap(record => record.outputs.filter(isJava));
  const stored = new Map(outputs.map(output => [fileOf(output, kept), output.bytes]));
  const left = new Set(journal.filter(isJava).map(place => fileOf(place, kept)));
  const generated = folders.generated ?? folders.classes;
  const roots = selection.kind === 'roots' ? selection.roots : [];
  const isSetApart =
    addOns.processors.length > 0 &&
    roots.length > 0 &&
    roots.every(root => !isInside(generated, realPath(path.resolve(cwd, root))));
  return ({ realPath: file }) =>
    (isSetApart && isInside(generated, file)) ||
    left.has(file) ||
    (stored.has(file) && readIfPresent(file)?.equals(stored.get(file) as Buffer) === true);
}

/**
 * Ant and per-file make rules name only the sources that they think stale, and expect the other classes
 * to stay on the class path. With the same options, those sources remain part of the project while they and
 * their classes exist. Otherwise their classes are left as another compile's.
 */
function unlistedSources(
  { selection, sources, setup }: Found,
  { readsOutputFolder, kept, cwd }: Destination,
  state: State | undefined,
): { kept: Source[]; disowned: string[] } {
  if (!state || selection.kind !== 'files') return { kept: [], disowned: [] };
  const listed = new Set(sources.map(source => source.file));
  const unlisted = [...state.sources.keys()].filter(file => !listed.has(file) && !isGenerated(file));
  const isPresent = (file: string): boolean =>
    fs.existsSync(path.resolve(cwd, file)) &&
    (state.sources.get(file)?.outputs ?? []).some(output => fs.existsSync(fileOf(output, kept) ?? ''));
  const present = readsOutputFolder ? unlisted.filter(isPresent) : [];
  return setupChange(state.toolchain, setup)
    ? { kept: [], disowned: present }
    : { kept: locateFiles(present, cwd).map(readSource), disowned: [] };
}

function noSources(selection: Selection, records: Records): string {
  const where = selection.kind === 'roots' ? ` under ${selection.roots.join(', ')}` : '';
  const problem = `There is no .java file${where}. Check the source roots, and that the sources are checked out.`;
  if (records.size === 0) throw new UserError(problem);
  return problem;
}
