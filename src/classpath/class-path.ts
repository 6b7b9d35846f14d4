import path from 'node:path';
import { remember, sortedUnique } from '../base/collections.js';
import { digest, digestOfJson, SHORT_DIGEST, shortId } from '../base/digest.js';
import { realPath, relativePath, statIfPresent } from '../base/files.js';
import { packageOf, qualified, simpleNameOf } from '../base/names.js';
import { changedName, listSome } from '../base/text.js';
import { type ClassApi, unreadableApi } from '../classfile/api.js';
import type { ModuleMeaning } from '../classfile/module.js';
import type { Options } from '../javac/options.js';
import { classPathOf, parsePatch, splitPath } from '../javac/search-path.js';
import { classIn } from './class-cache.js';
import { type EntryContext, openEntry, openModulePath, openSearchPath, type PathEntry } from './entries.js';
import { foreignDescriptorsOf, moduleAt, moduleOfDescriptor } from './modules.js';
import { codeUnder, platformDigests } from './platform.js';

const MOST_ENTRIES_NAMED = 3;

/** Libraries count by their stamps. Only the entries that builds make afresh are looked into. */
export interface PathSummary {
  /** While it holds, the packages have the same classes from the same entries, and only fresh ones can differ. */
  readonly layout: string;
  readonly freshClasses: ReadonlySet<string>;
  /** Of the bytes of those that are fresh. */
  digestOfClasses(names: ReadonlySet<string>): string;
  digestOfResources(names: readonly string[]): string;
}

/** What affects every source. */
export interface Layout {
  readonly modules: readonly ModuleMeaning[];
  /** A digest of the platform's classes, and of the entries that javac complains of. */
  readonly platform: string;
  /** A line of a digest and a name for each of those. */
  readonly platformEntries: string;
  /** A digest of both, for which the modules count byte for byte. */
  readonly exactly: string;
}

/** Everything outside the project that javac can load a class from, apart from the JDK. */
export class ClassPath {
  /** Where javac looks for processors and plugins. */
  readonly processorPath: readonly PathEntry[];

  private readonly modules: readonly PathEntry[];
  /** The paths of the modules and of their patches. */
  private readonly ofModules: ReadonlySet<string>;
  private readonly withClasses: readonly PathEntry[];
  private readonly withSources: readonly PathEntry[];
  private readonly all: readonly PathEntry[];
  private readonly classes = new Map<string, ClassApi>();
  private readonly holders = new Map<string, Map<string, PathEntry[]>>();

  constructor(
    private readonly options: Options,
    private readonly context: EntryContext,
    /** By entry and name, so that a view with other own files need not read them again. */
    private readonly parsed = new Map<string, ClassApi>(),
  ) {
    const patched = options.values('--patch-module').flatMap(value => parsePatch(value).entries);
    const patches = openSearchPath(patched, context);
    const sourcePath = options.value('-sourcepath');
    const classPath = openSearchPath(classPathOf(options), context);
    const [processorModules, processorPath] = [
      options.value('--processor-module-path'),
      options.value('-processorpath'),
    ];
    if (processorModules !== undefined) this.processorPath = openModulePath(splitPath(processorModules), context);
    else
      this.processorPath = processorPath === undefined ? classPath : openSearchPath(splitPath(processorPath), context);
    this.modules = openModulePath(splitPath(options.value('--module-path')), context);
    // The classes that are in the output folder belong to the module that is compiled into it.
    const module = context.inputFolder && context.isModular ? [openEntry(context.inputFolder, context)] : [];
    this.ofModules = new Set([...module, ...patches, ...this.modules].map(entry => entry.path));
    this.withClasses = unique([...module, ...patches, ...this.modules, ...classPath]);
    this.withSources = unique([
      ...patches,
      ...(sourcePath === undefined ? classPath : openSearchPath(splitPath(sourcePath), context)),
    ]);
    this.all = unique([...this.withClasses, ...this.withSources]);
  }

  /** The same paths without these files. */
  without(isOwn: EntryContext['isOwn']): ClassPath {
    return new ClassPath(this.options, { ...this.context, isOwn }, this.parsed);
  }

  /** Whether this jar or folder is on any of the paths. */
  has(file: string): boolean {
    return [...this.all, ...this.processorPath].some(entry => realPath(entry.path) === realPath(file));
  }

  find(name: string): ClassApi | undefined {
    const known = this.classes.get(name);
    if (known) return known;
    const api = this.load(name);
    if (api) this.classes.set(name, api);
    return api;
  }

  private load(name: string): ClassApi | undefined {
    const inPackage = this.filesIn(packageOf(name));
    if (inPackage.size === 0) return undefined;
    const holdersOf = (suffix: string): PathEntry[] => {
      const holders = inPackage.get(simpleNameOf(name) + suffix) ?? [];
      const mayBeOfModule = this.modules.length > 0 && holders.some(entry => this.ofModules.has(entry.path));
      return mayBeOfModule ? holders : holders.slice(0, 1);
    };
    const [[first, ...others], ofSources] = [holdersOf('.class'), holdersOf('.java')];
    if (first && others.length + ofSources.length === 0) {
      const key = `${first.path}/${name}`;
      const api = this.parsed.get(key) ?? classIn(first, name);
      if (api) this.parsed.set(key, api);
      return api;
    }
    // Between a source and a class, or between modules, javac chooses by rules that are not followed here.
    const rivals = ['.class', '.java'].flatMap(suffix =>
      holdersOf(suffix).flatMap(entry => entry.read(name + suffix) ?? []),
    );
    return rivals.length === 0 ? undefined : unreadableApi(name, digestOfJson(rivals.map(digest)));
  }

  classesIn(packageName: string): string[] {
    const files = [...this.filesIn(packageName).keys()];
    return files.map(file => qualified(packageName, classOf(file)));
  }

  private filesIn(packageName: string): Map<string, PathEntry[]> {
    return remember(this.holders, packageName, () => {
      const holders = new Map<string, PathEntry[]>();
      for (const entry of this.all) {
        for (const file of this.loadableIn(entry, packageName)) remember(holders, file, () => []).push(entry);
      }
      return holders;
    });
  }

  private loadableIn(entry: PathEntry, packageName: string): string[] {
    const files = entry.list(packageName);
    if (files.length === 0) return [];
    const [hasClasses, hasSources] = [this.withClasses, this.withSources].map(entries =>
      entries.some(other => other.path === entry.path),
    );
    // A hyphen marks package-info and module-info, which no source can name.
    return files.filter(
      file =>
        (!file.includes('-') || (file === 'package-info.class' && this.context.showsPackageInfos)) &&
        (file.endsWith('.class')
          ? hasClasses
          : file.endsWith('.java') && hasSources && !this.losesToItsClass(entry, qualified(packageName, file))),
    );
  }

  /** Of a source and its class, javac takes the newer. An earlier compile of the same build leaves such pairs. */
  private losesToItsClass(entry: PathEntry, source: string): boolean {
    const classFile = source.replace(/java$/, 'class');
    const holder = this.withClasses.find(other => other.list(packageOf(source)).includes(simpleNameOf(classFile)));
    const timeOf = (folder: PathEntry | undefined, file: string): number =>
      Math.floor((folder && statIfPresent(path.join(folder.path, file))?.mtimeMs) ?? NaN);
    return timeOf(holder, classFile) > timeOf(entry, source);
  }

  /** A quick look at these packages, which indexes no library and walks no folder. */
  summarize(packages: readonly string[]): PathSummary {
    const fresh = this.all.filter(entry => entry.stamp() === undefined);
    const listings = new Map(
      fresh.map(entry => [
        entry,
        packages.flatMap(name => this.loadableIn(entry, name).map(file => qualified(name, file))).sort(),
      ]),
    );
    const parts = this.all.map(entry => listings.get(entry) ?? entry.stamp() ?? '');
    return {
      layout: digestOfJson(parts.filter(part => part.length > 0)),
      freshClasses: new Set([...listings.values()].flat().map(classOf)),
      digestOfClasses: names => {
        const isNamed = (file: string): boolean => names.has(classOf(file));
        return digestOfJson([...listings].flatMap(([entry, files]) => digestsIn(entry, files.filter(isNamed))));
      },
      digestOfResources: names => digestOfJson(this.all.map(entry => listings.has(entry) && digestsIn(entry, names))),
    };
  }

  /** Of every byte on every path, for a compile that may read any of it. */
  wholeDigest(): string {
    const moduleSources = this.options.values('--module-source-path').flatMap(value => splitPath(value));
    const roots = moduleSources.map(entry => entry.replace(/^[\w.]+=|[*{].*$/g, '') || '.');
    // An option that we do not know may name a path.
    const named = this.options.list.flatMap(({ name, role }) =>
      role === 'opaque' ? splitPath(name.replace(/^-[^=:]*[=:]?/, '')) : [],
    );
    const present = named.filter(entry => statIfPresent(path.resolve(this.context.cwd, entry)));
    return digestOfJson([
      ...this.all.map(entry => entry.digest()),
      ...[...roots, ...present].map(root => codeUnder(root, this.context)),
    ]);
  }

  /** Of every class and source on every path. Of a library, the rest counts too. */
  codeDigest(): string {
    const codeIn = (entry: PathEntry): string[] => entry.files().filter(file => /\.(class|java)$/.test(file));
    return digestOfJson(this.all.map(entry => entry.stamp() ?? digestsIn(entry, codeIn(entry).sort())));
  }

  /** Of every byte again, but without the working directory, which is on the class path by default and holds much else. */
  librariesDigest(): string {
    const here = realPath(this.context.cwd);
    return digestOfJson(this.all.filter(entry => entry.path !== here).map(entry => entry.digest()));
  }

  /** A line of a digest and a name for each library. */
  listing(): string {
    const lines = this.all.flatMap(entry => {
      const stamp = entry.kind === 'missing' ? undefined : entry.stamp();
      return stamp === undefined ? [] : [`${shortId(stamp, SHORT_DIGEST)} ${path.basename(entry.path)}`];
    });
    return lines.join('\n');
  }

  /** The library that differs from an earlier listing, or else the entries that each build makes afresh. */
  culpritSince(listing = this.listing()): string {
    const library = changedName(listing, this.listing());
    if (library !== undefined) return library;
    const fresh = this.all
      .filter(entry => entry.stamp() === undefined)
      .map(entry => relativePath(this.context.cwd, entry.path) || '.');
    return fresh.length > 0 ? `something in ${listSome(fresh, MOST_ENTRIES_NAMED)}` : 'the order of the entries';
  }

  /** Of which libraries there are, however their classes change. */
  packagesDigest(): string {
    return digestOfJson(
      sortedUnique(this.withClasses.flatMap(entry => (entry.kind === 'jar' ? entry.packages() : []))),
    );
  }

  layout(): Layout {
    const platform = platformDigests(this.options, this.context);
    const warnsOfMissing = this.options.mayLint('path');
    const faulty = this.all.filter(({ kind }) => kind === 'unreadable' || (kind === 'missing' && warnsOfMissing));
    const foreign = this.context.release > 8 ? foreignDescriptorsOf(this.options, this.context) : [];
    const modules = [...this.modules.map(moduleAt), ...foreign.map(moduleOfDescriptor)];
    const rest = [platform.map(({ content }) => content), faulty.map(entry => path.basename(entry.path))];
    return {
      modules: modules.map(({ meaning }) => meaning),
      platform: digestOfJson(rest),
      platformEntries: [...platform, ...faulty.map(entry => ({ content: entry.kind, path: entry.path }))]
        .map(entry => `${entry.content} ${path.basename(entry.path)}`)
        .join('\n'),
      exactly: digestOfJson([modules.map(({ exactly }) => exactly), ...rest]),
    };
  }

  resourceDigest(name: string): string {
    return digestOfJson(this.all.flatMap(entry => entry.read(name) ?? []).map(digest));
  }
}

/** For a class file or a source. */
function classOf(file: string): string {
  return file.slice(0, file.lastIndexOf('.'));
}

function digestsIn(entry: PathEntry, files: readonly string[]): string[][] {
  return files.flatMap(file => {
    const bytes = entry.read(file);
    return bytes ? [[file, digest(bytes)]] : [];
  });
}

function unique(entries: readonly PathEntry[]): PathEntry[] {
  return [...new Map(entries.map(entry => [entry.path, entry])).values()];
}
