// Decides what a record notes of its source, for the foreign code that takes part in the compile.
import type { RecordedUnit } from '../../javac/protocol.js';
import type { AddOns } from '../../processors/add-ons.js';
import { isRewriter, REWRITER } from '../../processors/known.js';
import { Project } from '../../staleness/project.js';
import { isGenerated, type Sight, type SourceRecord } from '../../state/model.js';

type Seen = Pick<SourceRecord, 'sight' | 'checked' | 'isRewritten' | 'isCopier'>;

/** For the records of one run of javac, each with the unit that javac read for it. The project is as it was before. */
export function withSights(
  compiled: ReadonlyMap<string, { readonly record: SourceRecord; readonly unit: RecordedUnit | undefined }>,
  before: Project,
  { processors }: AddOns,
): Map<string, SourceRecord> {
  const hasRewriter = processors.some(isRewriter);
  const uses = ({ lookups }: SourceRecord, mark: RegExp): boolean => hasRewriter && mark.test(lookups.toString());
  const copies = (record: SourceRecord): boolean =>
    record.outputs.some(({ root }) => root === 'headers') || uses(record, REWRITER.copies);
  const project = before.with([...compiled].map(([key, { record }]) => [key, { ...record, isCopier: copies(record) }]));
  return new Map(
    [...compiled].map(([key, { record, unit }]) => {
      const isRewritten = uses(record, REWRITER.inUse);
      const seen: Seen = {
        sight: sightOf(key, unit, project, isRewritten),
        checked: unit?.declarations ?? {},
        isRewritten,
        isCopier: project.records.get(key)?.isCopier === true,
      };
      return [key, { ...record, ...seen }];
    }),
  );
}

function sightOf(key: string, unit: RecordedUnit | undefined, project: Project, isRewritten: boolean): Sight {
  if (unit?.treeDigest) return { kind: 'tree', declarations: project.declarationsOf(key), tree: unit.treeDigest };
  const isProcessed = project.analysis.hasGenerators && !isGenerated(key);
  if (isProcessed && unit?.annotations)
    return { kind: 'members', ...project.surroundings.digestsOf(key), annotations: unit.annotations };
  return isProcessed || isRewritten || project.readsWholeClasses()
    ? { kind: 'declarations', declarations: project.declarationsOf(key) }
    : { kind: 'none' };
}
