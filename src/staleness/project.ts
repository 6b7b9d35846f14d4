import { closure, lazy, remember } from '../base/collections.js';
import { classInFile, packageOf } from '../base/names.js';
import { type ClassApi, readApi } from '../classfile/api.js';
import { hasKnownFormat } from '../classfile/parse.js';
import { type DeclarationDigests, declarationDigests } from '../java-text/declarations.js';
import { scanNames } from '../java-text/names.js';
import { isGenerated, isGone, type Output, PROCESSOR_FILES, type SourceRecord } from '../state/model.js';
import type { AnalysisOptions } from './analysis-options.js';
import { lookupsOf } from './lookups.js';

/** What an analysis may read besides the records. Each gives the same answer whenever it is asked. */
export interface Surroundings {
  readonly findOnClassPath: (name: string) => ClassApi | undefined;
  readonly listOnClassPath: (packageName: string) => readonly string[];
  /** Empty for a file that is no source. */
  readonly textOf: (file: string) => string;
  /** Of that text. */
  readonly digestsOf: (file: string) => DeclarationDigests;
  /** What a checker asked javac for all the sources. */
  readonly sharedLookups: string;
}

const apis = new WeakMap<Output, ClassApi>();

export function classNameOf(output: Output): string | undefined {
  return output.root === 'classes' ? classInFile(output.path) : undefined;
}

function apiOf(name: string, output: Output): ClassApi {
  return remember(apis, output, () => readApi(name, output.bytes));
}

/** Without package-info and module-info, which no source can name. */
export function classOutputsOf(record: SourceRecord | undefined): [string, Output][] {
  const classes: [string, Output][] = [];
  for (const output of !record || isGone(record) ? [] : record.outputs) {
    const name = classNameOf(output);
    if (name !== undefined && !name.endsWith('-info')) classes.push([name, output]);
  }
  return classes;
}

export function classesOf(record: SourceRecord | undefined): ClassApi[] {
  return classOutputsOf(record).map(([name, output]) => apiOf(name, output));
}

/** The source itself, in a generated source's record. */
export function generatedSourceOf(record: SourceRecord | undefined): Output | undefined {
  return record?.outputs.find(output => output.path.endsWith('.java'));
}

export function isNamed(file: string, name: 'package-info' | 'module-info'): boolean {
  return file === `${name}.java` || file.endsWith(`/${name}.java`);
}

/** The compiled sources at one moment, in front of the class path. */
export class Project {
  private readonly hierarchies = new Map<string, readonly string[]>();
  private readonly declaredNames = new Map<string, readonly string[]>();
  private readonly listings = new Map<string, readonly string[]>();
  private readonly inAnnotations = new Map<string, readonly string[]>();
  private readonly owners = lazy(() => {
    const owners = new Map<string, { file: string; output: Output }>();
    for (const [file, record] of this.records) {
      for (const [name, output] of classOutputsOf(record)) owners.set(name, { file, output });
    }
    return owners;
  });

  /** For each package that has any trace: whether it has a class, or only sources in or below it. */
  readonly packages = lazy(() => {
    const packages = new Map<string, 'classes' | 'sources'>();
    const declared = [...this.records.values()].flatMap(record => (isGone(record) ? [] : [record.packageName]));
    for (const name of closure(declared, inner => [packageOf(inner)])) packages.set(name, 'sources');
    for (const name of this.owners().keys()) packages.set(packageOf(name), 'classes');
    return packages;
  });

  readonly packageInfos = lazy(() => {
    const infos = new Map<string, string[]>();
    for (const [file, record] of this.records) {
      if (!isGone(record) && isNamed(file, 'package-info')) remember(infos, record.packageName, () => []).push(file);
    }
    return infos;
  });

  /** The keys of the sources that the processors generated when they last ran. */
  readonly generated = lazy(
    () =>
      new Set(
        [...this.records].flatMap(([key, record]) =>
          isGenerated(key) && key !== PROCESSOR_FILES && !isGone(record) ? [key] : [],
        ),
      ),
  );

  readonly hasCopiers = lazy(() => [...this.records.values()].some(record => record.isCopier));

  /** Whether one of the user's sources names a generated class outside its method bodies. */
  readonly declaresWithGenerated = lazy(() => {
    const made = new Set([...this.owners()].flatMap(([name, { file }]) => (isGenerated(file) ? [name] : [])));
    const names = ([file, record]: [string, SourceRecord]): boolean =>
      !isGenerated(file) && lookupsOf(record).declared.some(name => made.has(name));
    return made.size > 0 && [...this.records].some(names);
  });

  constructor(
    readonly records: ReadonlyMap<string, SourceRecord>,
    readonly surroundings: Surroundings,
    readonly analysis: AnalysisOptions,
  ) {}

  /** With these records replaced, or removed where undefined. */
  with(changed: Iterable<readonly [string, SourceRecord | undefined]>): Project {
    const records = new Map(this.records);
    for (const [file, record] of changed) {
      if (record) records.set(file, record);
      else records.delete(file);
    }
    return new Project(records, this.surroundings, this.analysis);
  }

  /** The keys of the records that came, went, or were compiled again. */
  differingFrom({ records }: Project): string[] {
    const files = new Set([...records.keys(), ...this.records.keys()]);
    return [...files].filter(file => records.get(file)?.lookups !== this.records.get(file)?.lookups);
  }

  /** Whether some source depends on more of a class than javac does. */
  readsWholeClasses(): boolean {
    return this.analysis.hasChecker || this.hasCopiers();
  }

  textOf(file: string): string {
    return isGenerated(file)
      ? (generatedSourceOf(this.records.get(file))?.bytes.toString() ?? '')
      : this.surroundings.textOf(file);
  }

  declarationsOf(file: string): string {
    return (isGenerated(file) ? declarationDigests(this.textOf(file)) : this.surroundings.digestsOf(file)).declarations;
  }

  /** Anywhere in the declarations of the source of this class or package-info. */
  namedInAnnotationsOf(className: string): readonly string[] {
    const files = className.endsWith('package-info')
      ? this.packageInfos().get(packageOf(className))
      : [this.sourceOf(className) ?? ''];
    return (files ?? []).flatMap(file =>
      remember(this.inAnnotations, file, () => {
        const record = this.records.get(file);
        return record ? lookupsOf(record).inAnnotations : [];
      }),
    );
  }

  classesIn(packageName: string): readonly string[] {
    return remember(this.listings, packageName, () => [
      ...[...this.owners().keys()].filter(name => packageOf(name) === packageName),
      ...this.surroundings.listOnClassPath(packageName),
    ]);
  }

  sourceOf(className: string): string | undefined {
    return this.owners().get(className)?.file;
  }

  /** Undefined for a class of the JDK too, since that cannot change. */
  find(name: string): ClassApi | undefined {
    if (name.startsWith('java/')) return undefined;
    const own = this.owners().get(name);
    return own ? apiOf(name, own.output) : this.surroundings.findOnClassPath(name);
  }

  isUnreadable(name: string): boolean {
    const own = this.owners().get(name);
    if (own && hasKnownFormat(own.output.bytes)) return false;
    const api = this.find(name);
    return api !== undefined && !api.file;
  }

  /** Whether a class comes from a compact source file, and so cannot be named. */
  isCompact(file: string, className: string): boolean {
    if (!this.analysis.hasCompactSources || className.includes('/') || !`/${file}`.endsWith(`/${className}.java`))
      return false;
    const declared = remember(this.declaredNames, file, () => scanNames(this.textOf(file)).topLevelNames);
    return !declared.includes(className);
  }

  /** A class and all its supertypes, but for those in java.*. */
  hierarchyOf(name: string): readonly string[] {
    return remember(this.hierarchies, name, () =>
      [...closure([name], type => this.find(type)?.supertypes ?? [])].filter(type => !type.startsWith('java/')),
    );
  }
}
