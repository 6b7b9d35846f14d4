// Sources that javac compiles unasked, because it found them on a search path while it looked for a class.
import { closure } from '../base/collections.js';
import { qualified, simpleNameOf } from '../base/names.js';
import type { SourceRecord } from '../state/model.js';
import { lookupsOf } from './lookups.js';
import { classOutputsOf, type Project } from './project.js';

/** The class that javac finds this file by. */
export function soughtIn(file: string, { packageName }: SourceRecord): string {
  return qualified(packageName, simpleNameOf(file).replace(/\.java$/, ''));
}

/**
 * An implicit source that a clean compile may not come to, or may see otherwise than a round did. It surely comes to
 * each that is named in a source that it compiles. But a second class in such a file is seen only once the first is.
 */
export function doubtfulImplicit(project: Project, compiled: ReadonlyMap<string, unknown>): string | undefined {
  const { records } = project;
  const implicit = [...records].filter(([, { isImplicit }]) => isImplicit);
  if (implicit.length === 0) return undefined;
  const named = [...records].flatMap(([file, { isImplicit }]) => (isImplicit ? [] : [file]));
  const reached = closure(named, file =>
    lookupsOf(records.get(file) as SourceRecord).headers.flatMap(name => project.sourceOf(name) ?? []),
  );
  return implicit.find(([file, record]) => {
    const [sought, classes] = [soughtIn(file, record), classOutputsOf(record).map(([name]) => name)];
    if (classes.length === 0) return compiled.has(file);
    return !reached.has(file) || classes.some(name => name !== sought && !name.startsWith(`${sought}$`));
  })?.[0];
}
