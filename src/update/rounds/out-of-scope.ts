// What a run for named packages notes about the sources that it does not compile.
import type { Project } from '../../staleness/project.js';
import { explain, type Reason } from '../../staleness/reasons.js';
import { isGenerated, isGone, keyOf, outputsOf, type SourceRecord } from '../../state/model.js';
import type { Scope } from '../plan/plan.js';

type Records = ReadonlyMap<string, SourceRecord>;

/** A class that moved into the scope no longer belongs to its old source. */
export function withoutMovedClasses(project: Project, compiled: Records, { active }: Scope): Project {
  const outside = [...project.records].filter(([file, record]) =>
    isGenerated(file) ? isGone(record) : !active.has(file) && !compiled.has(file),
  );
  if (outside.length === 0) return project;
  const taken = new Set(outputsOf(compiled).map(keyOf));
  return project.with(
    outside.flatMap<[string, SourceRecord]>(([file, record]) => {
      const outputs = record.outputs.filter(output => !taken.has(keyOf(output)));
      return outputs.length < record.outputs.length ? [[file, { ...record, outputs, digest: undefined }]] : [];
    }),
  );
}

/** Notes why each of these is stale, for the run that wants it. */
export function withDeferred(project: Project, stale: ReadonlyMap<string, Reason>): Project {
  const deferred = [...stale].flatMap<[string, SourceRecord]>(([file, reason]) => {
    const record = project.records.get(file);
    if (record?.standing.kind !== 'settled' || record.digest === undefined) return [];
    // Even if the edit is undone, the file has missed this run's changes.
    return [
      [
        file,
        reason.kind === 'edited'
          ? { ...record, digest: undefined }
          : { ...record, standing: { kind: 'deferred', cause: explain(reason) } },
      ],
    ];
  });
  return deferred.length === 0 ? project : project.with(deferred);
}
