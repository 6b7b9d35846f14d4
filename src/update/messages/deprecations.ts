// From source, javac misses a deprecation when it meets the use first: in an import, an annotation or a constant that an
// annotation needs. From a class file it never does. So only a round with all the sources shows what it says of such a use.
import { dotted } from '../../base/names.js';
import { hasLine, lookupsOf } from '../../staleness/lookups.js';
import type { Project } from '../../staleness/project.js';
import type { Reason } from '../../staleness/reasons.js';

/** The sources with such a use, if these changes may decide what javac says of it. */
export function suspectsOfDeprecation(before: Project, after: Project): [string, Reason][] {
  const suspects = [...after.records].flatMap<[string, Reason]>(([file, record]) => {
    const used = hasLine(record, 'w') && lookupsOf(record).deprecatedEarly.find(name => after.sourceOf(name));
    return used ? [[file, { kind: 'deprecation', class: dotted(used) }]] : [];
  });
  if (suspects.length === 0) return [];
  const namedOutsideBodies = (file: string, { records }: Project): string | undefined => {
    const record = records.get(file);
    return record && lookupsOf(record).declared.join();
  };
  // What declarations name decides the order in which javac meets the classes.
  const mayReorder = (file: string): boolean =>
    after.analysis.warningsAreErrors || namedOutsideBodies(file, before) !== namedOutsideBodies(file, after);
  const changed = after.differingFrom(before);
  return changed.some(mayReorder) ? suspects : suspects.filter(([file]) => changed.includes(file));
}
