import { distance } from 'fastest-levenshtein';
import { closure, remember } from '../base/collections.js';
import { UserError } from '../base/errors.js';
import { dotted, isIdentifier, isInOrBelow, qualified } from '../base/names.js';
import type { SourceNames } from '../java-text/names.js';
import { isNamed } from './project.js';

export interface PackagePattern {
  /** With slashes. */
  readonly name: string;
  readonly includesSubpackages: boolean;
}

/** Takes a.b, a/b, a.b.* and a.b.**, the last with subpackages. */
export function parsePackagePattern(text: string): PackagePattern {
  const segments = text
    .trim()
    .split(/[./\\]/)
    .filter(segment => segment !== '');
  const last = segments.at(-1);
  if (last === '*' || last === '**') segments.pop();
  if (last === undefined || !segments.every(isIdentifier)) {
    throw new UserError(`"${text}" is not a package name. Write com.acme.core, or com.acme.** to include subpackages.`);
  }
  return { name: segments.join('/'), includesSubpackages: last === '**' };
}

export function matches({ name, includesSubpackages }: PackagePattern, packageName: string): boolean {
  return includesSubpackages ? name === '' || isInOrBelow(name, packageName) : name === packageName;
}

export function requireKnownPackages(patterns: readonly PackagePattern[], known: readonly string[]): void {
  const unknown = patterns.find(pattern => !known.some(name => matches(pattern, name)));
  if (!unknown) return;
  const remoteness = (name: string): number => (name.endsWith(`/${unknown.name}`) ? 0 : distance(name, unknown.name));
  const nearest = known.filter(name => name !== '').sort((a, b) => remoteness(a) - remoteness(b));
  const remedy =
    nearest.length > 0 ? `The nearest are ${nearest.slice(0, 3).map(dotted).join(', ')}.` : 'Check the source roots.';
  throw new UserError(`The package ${dotted(unknown.name)} has no source and no earlier output. ${remedy}`);
}

export interface Declared {
  readonly packageName: string;
  readonly classes: readonly string[];
}

/**
 * The named sources and all that they may use, directly or not. It goes by spelling, because a source that
 * was never compiled has no lookups: a class is used only by code that writes its name, and its package's.
 */
export function sourcesUsedBy(
  named: readonly string[],
  declared: ReadonlyMap<string, Declared>,
  namesOf: (file: string) => SourceNames,
  mayGenerate: boolean,
): Set<string> {
  const byClass = new Map<string, string[]>();
  const byPackage = new Map<string, string[]>();
  for (const [file, { packageName, classes }] of declared) {
    if (classes.length > 0) remember(byPackage, packageName, () => []).push(file);
    for (const name of classes) remember(byClass, name, () => []).push(file);
  }
  const descriptors = [...declared.keys()].filter(file => isNamed(file, 'module-info'));

  return closure([...named, ...descriptors], file => {
    const { packageName, names, importsModules } = namesOf(file);
    const imported = [...names].filter(name => name.endsWith('/*')).map(name => name.slice(0, -2));
    const inScope = importsModules ? [...byPackage.keys()] : [packageName, ...imported];
    const used = [...names].flatMap(name => {
      const prefixes = name.split('/').map((_, index, segments) => segments.slice(0, index + 1).join('/'));
      const candidates = [...prefixes.slice(1), ...inScope.map(scope => qualified(scope, prefixes[0] ?? ''))];
      const found = candidates.flatMap(candidate => byClass.get(candidate) ?? []);
      // An unknown class in a known package may be one that a processor has yet to generate there.
      const isUnknown = mayGenerate && found.length === 0 && prefixes.length > 1;
      return isUnknown ? prefixes.slice(-2, -1).flatMap(prefix => byPackage.get(prefix) ?? []) : found;
    });
    // A package must not be empty to be imported or exported.
    const required = isNamed(file, 'module-info') ? [...names] : imported;
    const witnesses = required
      .filter(name => !used.some(other => declared.get(other)?.packageName === name))
      .flatMap(name => byPackage.get(name)?.slice(0, 1) ?? []);
    const generators = mayGenerate ? [packageName, ...imported].flatMap(name => byPackage.get(name) ?? []) : [];
    return [...used, ...witnesses, ...generators];
  });
}
