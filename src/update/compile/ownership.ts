import fs from 'node:fs';
import path from 'node:path';
import { remember } from '../../base/collections.js';
import { type Diagnostic, fileAtFault } from '../../base/diagnostic.js';
import { isInside, relativePath } from '../../base/files.js';
import { dotted, simpleNameOf } from '../../base/names.js';
import type { DriverResult, RecordedUnit } from '../../javac/protocol.js';
import { Origins } from '../../processors/origins.js';
import { storedWarning } from '../../state/messages.js';
import { keyOf, type Obstacle, type Origin, type Output, type SourceRecord, type Warning } from '../../state/model.js';
import type { Inputs, Source } from '../inputs/inputs.js';
import type { ScratchOutput } from './scratch-output.js';

/** A class file on the class path loses to the JDK's class of the same name, where a source wins. */
const JDK_PACKAGE = /^java\//;
const JDK_8_PACKAGE = /^(javax?|jdk|sun|com\/sun|netscape|org\/(w3c|xml|ietf|omg))\//;
/** These make Lombok copy from other types, as a processor that generates files does. */
const LOMBOK_READS_TYPES = /lombok\/(experimental\/)?(Delegate|ExtensionMethod)\b/;
const READER: Origin = { processors: [], isAggregated: false, isHeritable: false };

interface Parts {
  readonly units: RecordedUnit[];
  readonly outputs: Output[];
  readonly warnings: Warning[];
}

export interface Owned {
  readonly records: Map<string, SourceRecord>;
  /** The warnings that belong to no source. */
  readonly warnings: Warning[];
  readonly obstacle: Obstacle | undefined;
}

/** Gives each output, lookup and warning of a javac run to one of its sources. Without a recording, the first gets all. */
export function assignOwners(
  { request: { cwd }, folders, extensions, options, jdk }: Inputs,
  scratch: ScratchOutput,
  sources: readonly Source[],
  diagnostics: readonly Diagnostic[],
  run: Pick<DriverResult, 'exitCode' | 'recording' | 'processing'>,
): Owned {
  const absolute = (file: string): string => path.resolve(cwd, file);
  const byPath = new Map(sources.map(source => [absolute(source.argument), source.file]));
  const outputs = run.exitCode === 0 ? scratch.collect() : [];
  const scratchPath = (output: Output): string => path.join(scratch.folder(output.root), output.path);
  // Lombok starts a new round with a source that exists only in memory.
  const units = (run.recording?.units ?? []).filter(
    unit => byPath.has(absolute(unit.file)) || fs.existsSync(absolute(unit.file)),
  );
  const implicit = units.find(unit => !byPath.has(absolute(unit.file)) && !isInside(scratch.dir, absolute(unit.file)));

  const unitOfOutput = unitsByOutput(units, folders.headers !== undefined);
  const created = new Set(
    run.processing.processors.flatMap(({ created }) => created.map(({ file }) => absolute(file))),
  );
  const hasUntracedFiles = outputs.some(
    output => !unitOfOutput.has(keyOf(output)) && !created.has(scratchPath(output)),
  );
  const origins = new Origins(run.processing.processors, extensions.processors, byPath, cwd, hasUntracedFiles);
  const ownerOf = (file: string): string => origins.ownerOf(absolute(file)) ?? sources[0]?.file ?? '';

  const parts = new Map<string, Parts>();
  const partsOf = (source: string): Parts => remember(parts, source, () => ({ units: [], outputs: [], warnings: [] }));
  for (const unit of units) partsOf(ownerOf(unit.file)).units.push(unit);
  for (const output of outputs)
    partsOf(ownerOf(unitOfOutput.get(keyOf(output))?.file ?? scratchPath(output))).outputs.push(output);
  const warnings: Warning[] = [];
  const isKept = ({ severity }: Diagnostic): boolean =>
    run.exitCode === 0 ? severity !== 'other' : severity === 'warning';
  for (const [rank, diagnostic] of diagnostics.filter(isKept).entries()) {
    const file = fileAtFault(diagnostic);
    const owner = file && ownerOf(file);
    (owner ? partsOf(owner).warnings : warnings).push(storedWarning(scratch.withRealPathsIn(diagnostic), rank, cwd));
  }

  const records = new Map(
    sources.map((source): [string, SourceRecord] => {
      const { units, outputs, warnings } = partsOf(source.file);
      const lookups = units.map(unit => unit.lookups).join('');
      const reads = outputs.some(output => output.root === 'headers') || LOMBOK_READS_TYPES.test(lookups);
      const origin = origins.originOf(source.file) ?? (reads ? READER : undefined);
      const record: SourceRecord = {
        digest: source.digest,
        packageName: units.find(unit => byPath.has(absolute(unit.file)))?.packageName ?? '',
        outputs,
        lookups: Buffer.from(lookups),
        warnings,
        parameters: [units.map(unit => unit.parameters[0]).join(), units.map(unit => unit.parameters[1]).join()],
      };
      return [source.file, origin ? { ...record, origin } : record];
    }),
  );
  const merged = outputs.find(output => scratch.isSeededResource(output));
  const obstacle: Obstacle | undefined =
    (merged && { kind: 'merged-resource', name: merged.path }) ??
    (implicit && { kind: 'implicit-source', name: relativePath(cwd, scratch.withRealPaths(implicit.file)) }) ??
    origins.obstacle ??
    classInJdkPackage(units, options.sourceLevel(jdk));
  return { records, warnings, obstacle };
}

function unitsByOutput(units: readonly RecordedUnit[], hasHeaders: boolean): Map<string, RecordedUnit> {
  const byOutput = new Map<string, RecordedUnit>();
  for (const unit of units) {
    for (const name of unit.classes) {
      byOutput.set(`classes/${simpleNameOf(name) === 'module-info' ? 'module-info' : name}.class`, unit);
      if (hasHeaders) byOutput.set(`headers/${name.replace(/[/$]/g, '_')}.h`, unit);
    }
  }
  return byOutput;
}

function classInJdkPackage(units: readonly RecordedUnit[], sourceLevel: number): Obstacle | undefined {
  const pattern = sourceLevel <= 8 ? JDK_8_PACKAGE : JDK_PACKAGE;
  const [name] = units.find(unit => pattern.test(unit.classes[0] ?? ''))?.classes ?? [];
  return name === undefined ? undefined : { kind: 'jdk-package', name: dotted(name) };
}
