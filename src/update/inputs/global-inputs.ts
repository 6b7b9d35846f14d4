import { totalsByKey } from '../../base/collections.js';
import { digestOfJson, shortId } from '../../base/digest.js';
import { JDK_PACKAGES } from '../../base/names.js';
import { changedName } from '../../base/text.js';
import type { ModuleMeaning } from '../../classfile/module.js';
import type { ClassPath, Layout } from '../../classpath/class-path.js';
import { localeOf } from '../../javac/locale.js';
import { runsForeignCode } from '../../processors/add-ons.js';
import { changedCode, compilerCode } from '../../processors/digests.js';
import type { FullCause } from '../../staleness/reasons.js';
import { type GlobalInputs, type Obstacle, outputsOf, type State } from '../../state/model.js';
import type { Javac } from './parts.js';
import { stackFlagsOf } from './setup.js';

const FORCE_FULL_COMPILE = {
  stack: "the size of the JVM's stack",
  fileNames: 'the locale, which decides whether javac can use a file name outside ASCII,',
} as const;
/** No foreign code is their cause, so nothing reads a resource unseen. */
const OBSTACLES_OF_JAVAC_ALONE: readonly Obstacle['kind'][] = ['jdk-package', 'implicit-source'];

/** For these sources, and for a state that has what they compile to and what they use. */
export function globalInputsOf(
  { addOns, cwd, env, options, systemProperties }: Javac,
  classPath: ClassPath,
  sources: Iterable<string>,
  state: Pick<State, 'sources' | 'snapshot' | 'obstacle'>,
): GlobalInputs {
  const names = [
    ...outputsOf(state.sources).map(output => output.path),
    ...state.snapshot.classes.map(([name]) => name),
  ];
  const layout = classPath.layout();
  return {
    ...digestsOf(layout, runsForeignCode(addOns) || state.obstacle ? undefined : packagesThatMatter(layout, state)),
    entries: classPath.listing(),
    platformEntries: layout.platformEntries,
    addOns: compilerCode(addOns, classPath, sources, cwd),
    stack: stackFlagsOf(options, env).join(),
    ...(/[^ -~]/.test(names.join()) && { fileNames: systemProperties?.['sun.jnu.encoding'] ?? localeOf(env) }),
  };
}

/**
 * Whether another module exports a package matters only if the project has or uses that package, or if two modules may
 * clash over it. Undefined if a source imports a whole module.
 */
function packagesThatMatter(
  { modules }: Layout,
  state: Pick<State, 'sources' | 'snapshot'>,
): ((name: string) => boolean) | undefined {
  const records = modules.length === 0 ? [] : [...state.sources.values()];
  if (records.some(({ lookups }) => /^s \S*\*/m.test(lookups.toString()))) return undefined;
  const used = new Set([
    ...records.map(({ packageName }) => packageName),
    ...state.snapshot.packages.map(([name]) => name),
  ]);
  const exporters = new Map(totalsByKey(modules.flatMap(({ exports }) => exports.map(([name]) => [name, 1] as const))));
  return name => used.has(name) || exporters.get(name) !== 1 || JDK_PACKAGES.test(`${name}/`);
}

function digestsOf(
  { exactly, platform, modules }: Layout,
  matters: ((name: string) => boolean) | undefined,
): GlobalInputs {
  const offersOf = ({ offers, exports }: ModuleMeaning): unknown =>
    matters ? exports.filter(([name]) => matters(name)) : offers;
  if (modules.length === 0) return { layout: exactly };
  return {
    layout: exactly,
    platform,
    modules: modules.map(module => `${shortId([module.core, offersOf(module)], 20)} ${module.name}`).join('\n'),
    moduleVersions: digestOfJson(modules.map(({ version }) => version)),
  };
}

/** With an obstacle there are no lookups, so anything on the search paths may matter. */
export function pathsUnder(obstacle: Obstacle, classPath: ClassPath): GlobalInputs {
  return OBSTACLES_OF_JAVAC_ALONE.includes(obstacle.kind)
    ? { code: classPath.codeDigest() }
    : { paths: classPath.wholeDigest() };
}

export function havePathsChanged({ paths, code }: GlobalInputs, classPath: ClassPath): boolean {
  return code === undefined ? paths !== classPath.wholeDigest() : code !== classPath.codeDigest();
}

/** Completes "changed". Modules may differ in their versions, and in whether they are jars or folders. */
function changeOfLayout(before: GlobalInputs, now: GlobalInputs): string | undefined {
  if (before.layout === now.layout) return undefined;
  const entry = changedName(before.platformEntries ?? '', now.platformEntries ?? '') ?? 'the order of the entries';
  const ofPlatform = `among the platform's classes and the path entries that javac cannot use, ${entry}`;
  if (before.modules === undefined || now.modules === undefined) {
    const [, name] = / (.*)/.exec(before.modules ?? now.modules ?? '') ?? [];
    return name === undefined ? ofPlatform : `the use of the module ${name}`;
  }
  if (before.platform !== now.platform) return ofPlatform;
  if (before.modules === now.modules) return undefined;
  const name = changedName(before.modules, now.modules);
  return name === undefined ? 'the order of the modules' : `on the module path, ${name}`;
}

export function globalInputsChange(before: GlobalInputs, now: GlobalInputs): FullCause | undefined {
  // Formats before 6 lack it.
  const known = { stack: now.stack, ...before };
  const names = Object.keys(FORCE_FULL_COMPILE) as (keyof typeof FORCE_FULL_COMPILE)[];
  const changed = names.find(name => known[name] !== now[name]);
  const what =
    changeOfLayout(before, now) ??
    changedCode(known.addOns ?? '', now.addOns ?? '') ??
    (changed && FORCE_FULL_COMPILE[changed]);
  return what === undefined ? undefined : { kind: 'surroundings', what };
}
