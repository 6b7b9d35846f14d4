// How processors take part in one run of javac, and what is made of the driver's account of them.
import path from 'node:path';
import { sortedUnique } from '../../base/collections.js';
import { isInside, realPath, relativePath } from '../../base/files.js';
import type { ClassPath } from '../../classpath/class-path.js';
import type { DriverRequest, DriverResult, Observation } from '../../javac/protocol.js';
import type { AddOns } from '../../processors/add-ons.js';
import { BLINDING_CALLS, type Touched, touchedBy, WATCHED_CALLS } from '../../processors/calls.js';
import { dependsOnSources, wereIdle } from '../../processors/idle.js';
import { isRewriter, REWRITER } from '../../processors/known.js';
import { membersSeenBy } from '../../processors/member-calls.js';
import {
  ALL_VARIABLES,
  type Output,
  outputsOf,
  type OutsideReads,
  PROCESSOR_FILES,
  type ProcessorReads,
} from '../../state/model.js';
import { fileOf, isInOutput, type OutputFolders } from '../../state/outputs.js';
import type { Javac } from '../inputs/inputs.js';
import { headerOf, type Owned } from './ownership.js';
import type { ScratchOutput } from './scratch-output.js';

/**
 * For a run that has all the sources, or else one in which only a rewriter takes part, if `ran` shows that it is called.
 * Some processor must, since javac reads class files differently when there is one.
 */
export function processorFields(addOns: AddOns, classPath: ClassPath, ran?: readonly string[]): Partial<DriverRequest> {
  const { processors, hasGenerators, areAnnounced } = addOns;
  if (processors.length === 0) return {};
  const leavesOut = hasGenerators && ran !== undefined;
  return {
    processor: leavesOut ? ran.filter(isRewriter) : processors,
    claims: leavesOut,
    watches: hasGenerators && !leavesOut,
    'processor-path': classPath.processorPath.map(entry => entry.path),
    'watched-calls': WATCHED_CALLS,
    'blinding-calls': BLINDING_CALLS,
    'trusted-classes': REWRITER.classes.source,
    note: areAnnounced && !leavesOut && 'implicit.annotation.processing',
  };
}

/** The same for processors and plugins. Their JVM may have another working directory than the project's. */
export function outsideReadsOf(
  { cwd }: Javac,
  classPath: ClassPath,
  scratch: ScratchOutput,
  touched: Touched,
  jvmCwd: string,
): OutsideReads {
  const real = (file: string): string => path.resolve(cwd, scratch.withRealPaths(file));
  const elsewhere = touched.filesWritten.filter(file => !isInOutput(realPath(real(file)), scratch.folders));
  // What is read from a jar on a search path shows as a resource, or as their code.
  const files = [
    ...[...touched.filesRead, ...touched.filesWritten].map(real),
    ...touched.jars.filter(jar => !classPath.has(jar)),
  ];
  // Whether a file outside the project moves with it is not known.
  const namesOf = (file: string): string[] =>
    isInside(cwd, file) || isInside(jvmCwd, file) ? [relativePath(cwd, file)] : [relativePath(cwd, file), file];
  const [unbounded] = [
    ...elsewhere.map(file => `${touched.writerOf(file) ?? 'one of them'} writes ${relativePath(cwd, real(file))}`),
    ...touched.unbounded,
  ];
  const { properties, variables, readsAllVariables } = touched;
  return {
    properties,
    variables: readsAllVariables ? [...variables, ALL_VARIABLES] : variables,
    files: sortedUnique(files.flatMap(namesOf)),
    ...(unbounded !== undefined && { unbounded }),
  };
}

export function readsOf(
  javac: Javac,
  classPath: ClassPath,
  scratch: ScratchOutput,
  seen: Observation,
  owned: Owned,
  hasAllSources: boolean,
): ProcessorReads {
  const { cwd, jdk, addOns, options } = javac;
  const touched = touchedBy(seen);
  const made = outputsOf(owned.records).filter(output => seen.usesInternals || isMadeByProcessor(output, owned));
  const withEarlyMessages = [...owned.records, ...owned.unchanged].filter(([, { warnings }]) =>
    warnings.some(warning => warning.isEarly),
  );
  const isIdle =
    hasAllSources &&
    wereIdle(seen, touched) &&
    withEarlyMessages.length === 0 &&
    !owned.warnings.some(dependsOnSources) &&
    // That lint lists the annotations that nobody wanted.
    !options.mayLint('processing');
  const merged = scratch.rewritten;
  const [unbounded] = [
    ...merged.map(
      name => `${touched.writerOf(path.join(scratch.folders.classes, name)) ?? 'one of them'} rewrites ${name}`,
    ),
    ...withProjectPath(made, cwd),
  ];
  return {
    ...(unbounded !== undefined && { unbounded }),
    ...outsideReadsOf(javac, classPath, scratch, touched, seen.cwd),
    ran: seen.processors.flatMap(({ name, hasRun }) => (hasRun ? [name] : [])),
    loaded: addOns.isOnClassPath ? seen.loaded : [],
    resources: touched.resources,
    // A message moves with its line, and quotes it.
    bodies: sortedUnique([
      ...touched.trees.flatMap(file => owned.keyOf(file) ?? []),
      ...withEarlyMessages.map(([file]) => file),
    ]),
    classes: isIdle ? [] : seen.classes,
    packages: isIdle ? [] : sortedUnique([...seen.packages, ...touched.packages]),
    view: isIdle ? { kind: 'nothing' } : membersSeenBy(seen, jdk),
    usesInternals: seen.usesInternals,
    merged,
  };
}

/** A clause for each output that would be another in another checkout. */
export function withProjectPath(outputs: readonly Output[], cwd: string): string[] {
  return outputs.flatMap(({ path: name, bytes }) =>
    bytes.includes(cwd + path.sep) ? [`${name} holds the project's path`] : [],
  );
}

/** As far as the driver knows, and but for classes. */
export function filesWrittenIn({ recording, processing, plugins }: DriverResult, folders: OutputFolders): string[] {
  const heard = [processing, plugins].flatMap(seen => (seen ? [touchedBy(seen)] : []));
  const classes = recording?.units.flatMap(unit => unit.classes) ?? [];
  return [
    ...heard.flatMap(({ filesWritten, filesFilled }) => [...filesWritten, ...filesFilled]),
    ...classes.flatMap(name => fileOf({ root: 'headers', path: headerOf(name) }, folders) ?? []),
  ];
}

function isMadeByProcessor(output: Output, { records }: Owned): boolean {
  return !output.path.endsWith('.class') || records.get(PROCESSOR_FILES)?.outputs.includes(output) === true;
}
