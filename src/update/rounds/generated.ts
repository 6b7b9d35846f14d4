// What a run of the processors means for the records that it did not compile.
import { lookupsOf } from '../../staleness/lookups.js';
import { classOutputsOf, type Project } from '../../staleness/project.js';
import { isGenerated, keyOf, PROCESSOR_FILES, type SourceRecord } from '../../state/model.js';
import type { BatchResult } from '../compile/compile.js';
import type { Scope } from '../plan/plan.js';

type Change = [string, SourceRecord | undefined];

/** For a result of all the sources in scope. What was not generated again goes, unless another scope may want it. */
export function withoutLostOutputs({ records }: Project, result: BatchResult | undefined, scope: Scope): Change[] {
  const isWhole = scope.active === scope.sources;
  return [...records].flatMap(([key, record]): Change[] => {
    const now = result?.records.get(key);
    if (key === PROCESSOR_FILES && !isWhole) {
      const rewritten = new Set(now?.outputs.map(keyOf));
      const kept = record.outputs.filter(output => record.digest !== undefined && !rewritten.has(keyOf(output)));
      return [[key, { ...record, outputs: [...kept, ...(now?.outputs ?? [])] }]];
    }
    if (!isGenerated(key) || now || result?.unchanged.has(key)) return [];
    return [[key, isWhole || scope.covers(key, record) ? undefined : { ...record, standing: { kind: 'gone' } }]];
  });
}

/** The sources that were only read get the processors' latest messages. */
export function withLatestMessages(project: Project, { unchanged }: BatchResult): Change[] {
  return [...unchanged].flatMap(([key, { warnings }]): Change[] => {
    const record = project.records.get(key);
    if (!record) return [];
    const late = record.warnings.filter(({ isEarly }) => !isEarly);
    return [[key, { ...record, warnings: [...warnings, ...late] }]];
  });
}

/** Without the processors, a source that they had something to say of keeps those messages. It is unedited. */
export function withEarlierMessages(record: SourceRecord, earlier: SourceRecord | undefined): SourceRecord {
  const early = earlier && earlier.digest === record.digest ? earlier.warnings.filter(({ isEarly }) => isEarly) : [];
  const late = record.warnings.filter(({ isEarly }) => !isEarly);
  return early.length > 0 ? { ...record, warnings: [...early, ...late] } : record;
}

/** Whether javac can see a class file that a processor wrote depends on how it was written. */
export function namesWrittenClass(files: readonly string[], project: Project): boolean {
  if (classOutputsOf(project.records.get(PROCESSOR_FILES)).length === 0) return false;
  return files.some(file => {
    const record = project.records.get(file);
    return record && lookupsOf(record).headers.some(name => project.sourceOf(name) === PROCESSOR_FILES);
  });
}
