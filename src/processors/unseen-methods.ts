// When an edit of methods leaves all that the processors saw as it was, so that they would do the same again.
import { lookupsOf } from '../staleness/lookups.js';
import { classOutputsOf, type Project } from '../staleness/project.js';
import { isGenerated, type ProcessorReads, type SourceRecord } from '../state/model.js';

/** Judged from the text and the old record. `staysUnseen` must confirm it once the source is compiled. */
export function seemsUnseen(file: string, project: Project, reads: ProcessorReads): boolean {
  const { skeleton } = project.readers.digestsOf(file);
  return project.records.get(file)?.skeleton === skeleton && hidesMethods(file, project, reads);
}

/** Which annotations occur decides which processors javac calls. Lombok can make a class of a method. */
export function staysUnseen(file: string, before: Project, after: Project, reads: ProcessorReads): boolean {
  const shown = (record: SourceRecord | undefined): string => {
    const named = classOutputsOf(record).flatMap(([name]) => (/\$\d/.test(name) ? [] : [name]));
    return JSON.stringify([record?.methodAnnotations, named.sort()]);
  };
  return shown(before.records.get(file)) === shown(after.records.get(file)) && hidesMethods(file, after, reads);
}

function hidesMethods(file: string, project: Project, { methods }: ProcessorReads): boolean {
  const record = project.records.get(file);
  // A reader may copy them to another class.
  if (!methods || !record?.methodAnnotations || project.hasReaders()) return false;
  return !(
    record.methodAnnotations.some(name => methods.annotations.includes(name)) ||
    // javac first meets such a declaration without that class.
    lookupsOf(record).declared.some(name => isGenerated(project.sourceOf(name) ?? '')) ||
    methods.classes.some(name => project.hierarchyOf(name).some(type => project.sourceOf(type) === file))
  );
}
