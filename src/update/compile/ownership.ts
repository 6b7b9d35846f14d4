import fs from 'node:fs';
import path from 'node:path';
import { remember } from '../../base/collections.js';
import { type Diagnostic, fileAtFault } from '../../base/diagnostic.js';
import { digest } from '../../base/digest.js';
import { relativePath } from '../../base/files.js';
import { dotted, JDK_PACKAGES, simpleNameOf } from '../../base/names.js';
import type { DriverResult, NoteOnSeveral, RecordedUnit } from '../../javac/protocol.js';
import { Project } from '../../staleness/project.js';
import { storedWarning } from '../../state/messages.js';
import {
  BLANK_RECORD,
  generatedKey,
  keyOf,
  type Obstacle,
  type Output,
  PROCESSOR_FILES,
  type SourceRecord,
  type Warning,
} from '../../state/model.js';
import type { Javac, Source } from '../inputs/inputs.js';
import type { ScratchOutput } from './scratch-output.js';
import { withSights } from './sight.js';

/** A class file on the class path loses to the JDK's class of the same name, where a source wins. */
const JAVA_PACKAGES = /^java\//;

interface Parts {
  readonly units: RecordedUnit[];
  readonly outputs: Output[];
  readonly warnings: Warning[];
}

export interface Owned {
  /** Of the sources that were compiled, generated ones included, and of the processors' other files. */
  readonly records: Map<string, SourceRecord>;
  /** The sources that javac only read, with what was said of them before it compiled any. */
  readonly unchanged: ReadonlyMap<string, Pick<SourceRecord, 'warnings'>>;
  /** The warnings that belong to no source. */
  readonly warnings: Warning[];
  /** With keys for the files. The first source may be one that javac only read. */
  readonly notesOnSeveral: readonly NoteOnSeveral[];
  readonly obstacle: Obstacle | undefined;
  /** The key of a source that javac names. */
  readonly keyOf: (file: string) => string | undefined;
}

export interface Ran extends Pick<DriverResult, 'exitCode' | 'recording'> {
  readonly diagnostics: readonly Diagnostic[];
  /** How many of those are early. */
  readonly earlyCount: number;
  readonly hasRunGenerators: boolean;
}

/** Gives each output, lookup and warning of a javac run to one of its sources. Without a recording, the first gets all. */
export function assignOwners(
  { cwd, options, jdk, addOns }: Javac,
  scratch: ScratchOutput,
  { sources, project }: { readonly sources: readonly Source[]; readonly project: Project },
  run: Ran,
): Owned {
  const given = new Map(sources.map(source => [path.resolve(cwd, source.argument), source]));
  const keyOfFile = (file: string): string | undefined => {
    const source = given.get(path.resolve(cwd, file));
    const place = !source && run.recording && scratch.writtenAt(path.resolve(cwd, file));
    return place ? generatedKey(place) : source?.file;
  };
  const first = sources[0]?.file ?? '';
  const parts = new Map<string, Parts>();
  const partsOf = (key: string): Parts => remember(parts, key, () => ({ units: [], outputs: [], warnings: [] }));
  for (const { file } of sources) partsOf(file);
  if (run.hasRunGenerators) partsOf(PROCESSOR_FILES);

  // A rewriter starts a new round with a source that exists only in memory.
  const units = (run.recording?.units ?? []).filter(
    unit => keyOfFile(unit.file) !== undefined || fs.existsSync(path.resolve(cwd, unit.file)),
  );
  const owners = new Map<string, string>();
  for (const unit of units) {
    const key = keyOfFile(unit.file) ?? first;
    partsOf(key).units.push(unit);
    for (const output of outputKeysOf(unit, scratch.folders.headers !== undefined)) owners.set(output, key);
  }
  for (const output of run.exitCode === 0 ? scratch.collect(owners.keys()) : []) {
    const rest = run.hasRunGenerators ? PROCESSOR_FILES : first;
    const owner = parts.has(generatedKey(output)) ? generatedKey(output) : (owners.get(keyOf(output)) ?? rest);
    partsOf(owner).outputs.push(output);
  }
  const warnings: Warning[] = [];
  for (const [rank, diagnostic] of run.diagnostics.entries()) {
    if (diagnostic.severity === 'other' || (run.exitCode !== 0 && diagnostic.severity === 'error')) continue;
    const file = fileAtFault(diagnostic);
    const owner = file && (keyOfFile(file) ?? first);
    const warning = storedWarning(scratch.withRealPathsIn(diagnostic), rank, cwd);
    (owner ? partsOf(owner).warnings : warnings).push(rank < run.earlyCount ? { ...warning, isEarly: true } : warning);
  }

  const byFile = new Map(sources.map(source => [source.file, source]));
  const compiled = new Map<string, { record: SourceRecord; unit: RecordedUnit | undefined }>();
  const unchanged = new Map<string, Pick<SourceRecord, 'warnings'>>();
  for (const [key, found] of parts) {
    const unit = found.units.find(({ file }) => keyOfFile(file) === key);
    if (found.units[0]?.isSkipped) unchanged.set(key, { warnings: found.warnings.filter(({ isEarly }) => isEarly) });
    else compiled.set(key, { record: recordOf(found, byFile.get(key), unit), unit });
  }
  const records = withSights(compiled, project, addOns);

  const implicit = units.find(unit => keyOfFile(unit.file) === undefined);
  const obstacle: Obstacle | undefined = implicit
    ? { kind: 'implicit-source', name: relativePath(cwd, scratch.withRealPaths(implicit.file)) }
    : classInJdkPackage(units, options.sourceLevel(jdk));
  const notesOnSeveral = (run.recording?.notesOnSeveral ?? []).map(note => ({
    word: note.word,
    first: keyOfFile(note.first) ?? first,
    second: keyOfFile(note.second ?? '') ?? null,
  }));
  return { records, unchanged, warnings, notesOnSeveral, obstacle, keyOf: keyOfFile };
}

function recordOf(
  { units, outputs, warnings }: Parts,
  source: Source | undefined,
  own: RecordedUnit | undefined,
): SourceRecord {
  return {
    ...BLANK_RECORD,
    digest: source?.digest ?? digest(outputs.find(output => output.path.endsWith('.java'))?.bytes ?? ''),
    packageName: own?.packageName ?? '',
    outputs,
    lookups: Buffer.from(units.map(unit => unit.lookups).join('')),
    warnings,
    parameters: [units.map(unit => unit.parameters[0]).join(), units.map(unit => unit.parameters[1]).join()],
  };
}

function outputKeysOf({ classes }: RecordedUnit, hasHeaders: boolean): string[] {
  return classes.flatMap(name => [
    `classes/${simpleNameOf(name) === 'module-info' ? 'module-info' : name}.class`,
    ...(hasHeaders ? [`headers/${headerOf(name)}`] : []),
  ]);
}

export function headerOf(className: string): string {
  return `${className.replace(/[/$]/g, '_')}.h`;
}

function classInJdkPackage(units: readonly RecordedUnit[], sourceLevel: number): Obstacle | undefined {
  const pattern = sourceLevel <= 8 ? JDK_PACKAGES : JAVA_PACKAGES;
  const [name] = units.find(unit => pattern.test(unit.classes[0] ?? ''))?.classes ?? [];
  return name === undefined ? undefined : { kind: 'jdk-package', name: dotted(name) };
}
