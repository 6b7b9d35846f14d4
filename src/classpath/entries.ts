import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { byText, lazy, remember } from '../base/collections.js';
import { digest, digestOfJson } from '../base/digest.js';
import {
  digestOfFile,
  filesUnder,
  type FoundFile,
  isInside,
  namesIn,
  readIfPresent,
  realPath,
  statIfPresent,
} from '../base/files.js';
import { dotted, isIdentifier, packageOf, qualified, simpleNameOf } from '../base/names.js';
import { DamagedZipError, ZipReader } from '../zip/reader.js';

/** One element of a search path. Files and folders in it are named with slashes. */
export interface PathEntry {
  readonly kind: 'jar' | 'folder' | 'missing' | 'unreadable';
  readonly path: string;
  /** Of all its content. Slow for a folder. */
  digest(): string;
  /** A quick digest, for an entry whose bytes seldom change. Undefined for one that builds make afresh. */
  stamp(): string | undefined;
  read(file: string): Buffer | undefined;
  list(folder: string): readonly string[];
  files(): readonly string[];
  /** The folders that hold a class. */
  packages(): readonly string[];
}

interface JarContext {
  /** Decides what a multi-release jar shows. */
  readonly release: number;
  /**
   * Matches the paths of the jars that every build packs again. Where there are such, equal jars can differ in their
   * dates, so all jars are compared by their entries.
   */
  readonly repackedJars?: RegExp | undefined;
}

export interface EntryContext extends JarContext {
  readonly cwd: string;
  /** The folders of a project that are no packages, such as that of its outputs. */
  readonly buildFolders?: readonly string[] | undefined;
  /** The output folder, if what it holds is an input. */
  readonly inputFolder?: string | undefined;
  /** javac takes the sources for a named module. */
  readonly isModular?: boolean;
  readonly jvmFlags?: readonly string[];
  /** The project's own sources and outputs, by real path. They are no part of any entry. */
  readonly isOwn: (file: string) => boolean;
  /** javac needs none of them, but a checker reads them. */
  readonly showsPackageInfos?: boolean;
  /** The files as this run first found them, so that one that is replaced meanwhile is noticed by the next. */
  readonly opened: Map<string, PathEntry>;
}

const NO_FILES: ReadonlyMap<string, string> = new Map();

export class Jar implements PathEntry {
  readonly kind = 'jar';
  readonly digest = lazy(() =>
    this.context.repackedJars ? digest(this.zip.tableOfContents()) : digestOfFile(this.path),
  );
  readonly manifest = lazy(() => parseManifest(this.readStored('META-INF/MANIFEST.MF')));
  readonly stamp = lazy(() => {
    const { repackedJars } = this.context;
    if (!repackedJars) return this.digest();
    return repackedJars.test(this.path) ? undefined : this.zip.directoryDigest();
  });
  private readonly layers = lazy(() => this.findLayers());
  private readonly listings = new Map<string, Map<string, string>>();

  constructor(
    readonly path: string,
    private readonly zip: ZipReader,
    private readonly context: JarContext,
  ) {}

  read(file: string): Buffer | undefined {
    // Every run asks every jar for a few of these, which must not cost an index.
    if (file.startsWith('META-INF/')) return this.readStored(file);
    const stored = this.filesIn(packageOf(file)).get(simpleNameOf(file));
    return stored === undefined ? undefined : this.readStored(stored);
  }

  list(folder: string): readonly string[] {
    return [...this.filesIn(folder).keys()];
  }

  files(): readonly string[] {
    return [...this.layers().keys()].flatMap(folder => this.list(folder).map(file => qualified(folder, file)));
  }

  packages(): readonly string[] {
    return [...this.layers().keys()].filter(folder => this.list(folder).some(file => file.endsWith('.class')));
  }

  /** A damaged entry reads as bytes that no parser accepts, and that change when the jar does. */
  private readStored(name: string): Buffer | undefined {
    try {
      return this.zip.read(name);
    } catch (error) {
      if (error instanceof DamagedZipError) return Buffer.from(this.digest());
      throw error;
    }
  }

  /** From the simple name that javac sees to the name that is stored. */
  private filesIn(folder: string): ReadonlyMap<string, string> {
    const layers = this.layers().get(folder);
    if (!layers) return NO_FILES;
    return remember(this.listings, folder, () => {
      const stored = layers.flatMap(layer => [...this.zip.namesIn(layer)]).filter(name => !/^\/|\/$/.test(name));
      return new Map(stored.map(name => [simpleNameOf(name), name]));
    });
  }

  /** From a folder that javac sees to the stored ones that make it up, of which the last wins. */
  private findLayers(): Map<string, string[]> {
    const layers = new Map<string, string[]>();
    const versioned: { version: number; folder: string; stored: string }[] = [];
    for (const stored of this.zip.folders()) {
      const match = /^META-INF\/versions\/(\d+)(?:\/(.+))?$/.exec(stored);
      if (match) versioned.push({ version: Number(match[1]), folder: match[2] ?? '', stored });
      else layers.set(stored, [stored]);
    }
    if (this.manifest().get('multi-release')?.trim().toLowerCase() === 'true') {
      for (const { version, folder, stored } of versioned.sort((a, b) => a.version - b.version)) {
        if (version <= this.context.release) remember(layers, folder, () => []).push(stored);
      }
    }
    return layers;
  }
}

function parseManifest(bytes: Buffer | undefined): Map<string, string> {
  const text = bytes?.toString('latin1').replace(/\r\n?/g, '\n').replaceAll('\n ', '') ?? '';
  const main = Buffer.from(text.split('\n\n')[0] ?? '', 'latin1').toString();
  return new Map(
    [...main.matchAll(/^([\w-]+): (.*)$/gm)].map(([, key = '', value = '']) => [key.toLowerCase(), value]),
  );
}

class Folder implements PathEntry {
  readonly kind = 'folder';
  private readonly listings = new Map<string, string[]>();

  constructor(
    readonly path: string,
    private readonly context: EntryContext,
  ) {}

  digest(): string {
    const files = this.found().sort(byText(file => file.name));
    return digestOfJson(files.map(file => [file.name, digestOfFile(file.realPath)]));
  }

  stamp(): undefined {
    return undefined;
  }

  read(file: string): Buffer | undefined {
    const isListed = this.names(packageOf(file)).includes(simpleNameOf(file));
    const target = path.join(this.path, file);
    return isListed && !this.context.isOwn(target) ? readIfPresent(target) : undefined;
  }

  list(folder: string): readonly string[] {
    const prefix = path.join(this.path, folder, path.sep);
    return this.names(folder).filter(name => !this.context.isOwn(prefix + name));
  }

  files(): readonly string[] {
    return this.found().map(file => file.name);
  }

  packages(): readonly string[] {
    return [...new Set(this.files().flatMap(file => (file.endsWith('.class') ? [packageOf(file)] : [])))];
  }

  private names(folder: string): string[] {
    return remember(this.listings, folder, () => namesIn(path.join(this.path, folder)));
  }

  /** In the working directory, which is the default class path, only what javac could load counts. */
  private found(): FoundFile[] {
    const holdsProject = isInside(this.path, realPath(this.context.cwd));
    const skipped = ['node_modules', ...(this.context.buildFolders ?? [])];
    const found = filesUnder(this.path, name => !holdsProject || (isIdentifier(name) && !skipped.includes(name)));
    return [...found].filter(file => !this.context.isOwn(file.realPath) && (!holdsProject || isInItsPackage(file)));
  }
}

/** A class or a source that spells the name of the folder it is in. */
function isInItsPackage({ name, realPath }: FoundFile): boolean {
  if (!/\.(class|java)$/.test(name)) return false;
  const folder = packageOf(name);
  return fs.readFileSync(realPath).includes(name.endsWith('.java') ? dotted(folder) : folder);
}

function emptyEntry(kind: 'missing' | 'unreadable', file: string): PathEntry {
  const digestOf = (): string => (kind === 'missing' ? kind : digestOfFile(file));
  return {
    kind,
    path: file,
    digest: digestOf,
    stamp: digestOf,
    read: () => undefined,
    list: () => [],
    files: () => [],
    packages: () => [],
  };
}

/** The change time, which nothing can set back, tells when a file is new. */
export function identityOf({ ino, size, ctimeMs, mtimeMs }: fs.Stats): string {
  return [ino, size, ctimeMs, mtimeMs].join();
}

/** For a process that serves many compiles. */
const openJars = new Map<string, { identity: string; entry: PathEntry }>();

export function openEntry(entry: string, context: EntryContext): PathEntry {
  const file = path.resolve(context.cwd, entry);
  const first = context.opened.get(file);
  if (first) return first;
  const stats = statIfPresent(file);
  if (stats?.isDirectory()) return new Folder(realPath(file), context);
  if (!stats?.isFile()) return emptyEntry('missing', file);
  const { release, repackedJars } = context;
  const identity = [identityOf(stats), release, repackedJars].join();
  const known = openJars.get(file);
  const opened = known?.identity === identity ? known.entry : openJar(file, stats, { release, repackedJars });
  openJars.set(file, { identity, entry: opened });
  context.opened.set(file, opened);
  return opened;
}

function openJar(file: string, stats: fs.Stats, context: JarContext): PathEntry {
  try {
    return new Jar(file, new ZipReader(file, stats.size), context);
  } catch (error) {
    if (error instanceof DamagedZipError) return emptyEntry('unreadable', file);
    throw error;
  }
}

/** Each entry once, and after a jar the entries that its manifest's Class-Path names. */
export function openSearchPath(entries: readonly string[], context: EntryContext): PathEntry[] {
  const opened = new Map<string, PathEntry>();
  const add = (name: string): void => {
    const entry = openEntry(name, context);
    if (opened.has(entry.path)) return;
    opened.set(entry.path, entry);
    if (entry instanceof Jar) referencesOf(entry).forEach(add);
  };
  entries.forEach(add);
  return [...opened.values()];
}

function referencesOf(jar: Jar): string[] {
  const references = jar.manifest().get('class-path')?.match(/\S+/g) ?? [];
  return references.flatMap(reference => {
    try {
      return [fileURLToPath(new URL(reference, pathToFileURL(jar.path)))];
    } catch {
      return []; // javac also passes over what is not a file URL.
    }
  });
}

/** Each element is a module, or a folder of modules. */
export function openModulePath(entries: readonly string[], context: EntryContext): PathEntry[] {
  return entries.flatMap(name => {
    const entry = openEntry(name, context);
    if (entry.kind !== 'folder' || entry.read('module-info.class')) return [entry];
    const isModule = (child: string): boolean =>
      /\.(jar|jmod)$/.test(child) || fs.existsSync(path.join(entry.path, qualified(child, 'module-info.class')));
    return entry
      .list('')
      .filter(isModule)
      .map(child => openEntry(path.join(entry.path, child), context));
  });
}
