// How processors take part in one run of javac, and what is made of the driver's account of them.
import path from 'node:path';
import { sortedUnique } from '../../base/collections.js';
import { isInside, relativePath } from '../../base/files.js';
import type { ClassPath } from '../../classpath/class-path.js';
import type { DriverRequest, Observation } from '../../javac/protocol.js';
import type { AddOns } from '../../processors/add-ons.js';
import { BLINDING_CALLS, touchedBy, WATCHED_CALLS } from '../../processors/calls.js';
import { isLombok, LOMBOK_CLASSES } from '../../processors/known.js';
import { membersSeenBy } from '../../processors/member-calls.js';
import { type Output, outputsOf, PROCESSOR_FILES, type ProcessorReads } from '../../state/model.js';
import type { Javac } from '../inputs/inputs.js';
import type { Owned } from './ownership.js';
import type { ScratchOutput } from './scratch-output.js';

/**
 * For a run that has all the sources, or else one in which only Lombok takes part, if `ran` shows that it is called.
 * Some processor must, since javac reads class files differently when there is one.
 */
export function processorFields(addOns: AddOns, classPath: ClassPath, ran?: readonly string[]): Partial<DriverRequest> {
  const { processors, hasGenerators, areAnnounced } = addOns;
  if (processors.length === 0) return {};
  const leavesOut = hasGenerators && ran !== undefined;
  return {
    processor: leavesOut ? ran.filter(isLombok) : processors,
    claims: leavesOut,
    watches: hasGenerators && !leavesOut,
    'processor-path': classPath.processorPath.map(entry => entry.path),
    'watched-calls': WATCHED_CALLS,
    'blinding-calls': BLINDING_CALLS,
    'trusted-classes': LOMBOK_CLASSES.source,
    note: areAnnounced && !leavesOut && 'implicit.annotation.processing',
  };
}

export function readsOf(
  { cwd, jdk, addOns }: Javac,
  classPath: ClassPath,
  scratch: ScratchOutput,
  seen: Observation,
  owned: Owned,
): ProcessorReads {
  const touched = touchedBy(seen);
  const members = membersSeenBy(seen, jdk);
  const real = (file: string): string => path.resolve(cwd, scratch.withRealPaths(file));
  const isOutput = (file: string): boolean => Object.values(scratch.folders).some(folder => isInside(folder, file));
  const written = touched.filesWritten.map(real);
  const elsewhere = written.find(file => !isOutput(file));
  // What is read from a jar on a search path shows as a resource, or as their code.
  const files = [...touched.filesRead.map(real), ...written, ...touched.jars.filter(jar => !classPath.has(jar))];
  // Whether a file outside the project moves with it is not known.
  const namesOf = (file: string): string[] =>
    isInside(cwd, file) || isInside(seen.cwd, file) ? [relativePath(cwd, file)] : [relativePath(cwd, file), file];
  const made = outputsOf(owned.records).filter(output => isMadeByProcessor(output, owned));
  const withEarlyMessages = [...owned.records, ...owned.unchanged].filter(([, { warnings }]) =>
    warnings.some(warning => warning.isEarly),
  );
  const merged = scratch.mergedResources(made);
  const unbounded = [
    ...touched.unbounded.map(call => `one of them uses ${call}`),
    ...merged.map(name => `one of them rewrites ${name}`),
    ...(elsewhere === undefined ? [] : [`one of them writes ${relativePath(cwd, elsewhere)}`]),
    ...(made.some(({ bytes }) => bytes.includes(cwd + path.sep)) ? ["they write down the project's path"] : []),
  ][0];
  return {
    ran: seen.processors.flatMap(({ name, hasRun }) => (hasRun ? [name] : [])),
    loaded: addOns.isOnClassPath ? seen.loaded : [],
    resources: touched.resources,
    properties: touched.properties,
    variables: touched.variables,
    files: sortedUnique(files.flatMap(namesOf)),
    // A message moves with its line, and quotes it.
    bodies: sortedUnique([
      ...touched.trees.flatMap(file => owned.keyOf(file) ?? []),
      ...withEarlyMessages.map(([file]) => file),
    ]),
    classes: seen.classes,
    packages: sortedUnique([...seen.packages, ...touched.packages]),
    ...(members && { members }),
    usesInternals: seen.usesInternals,
    merged,
    ...(unbounded !== undefined && { unbounded }),
  };
}

function isMadeByProcessor(output: Output, { records }: Owned): boolean {
  return !output.path.endsWith('.class') || records.get(PROCESSOR_FILES)?.outputs.includes(output) === true;
}
