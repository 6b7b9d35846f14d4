// A class file lists the nested classes that it mentions. When javac reads there that one is inner, it gives that
// class an enclosing instance, even if its source, in the same run, now says static. Anything may then come out wrong.
import { dotted } from '../base/names.js';
import { nestingOf } from '../classfile/api.js';
import { ACC, type ClassFile, parseClassFile } from '../classfile/parse.js';
import { classesOf, classNameOf, type Project } from './project.js';
import type { Reason } from './reasons.js';

function outerOfInner(file: ClassFile | undefined): string | undefined {
  const nesting = file && nestingOf(file);
  return nesting && (nesting.flags & ACC.static) === 0 ? nesting.outer : undefined;
}

/** Whether a class is still there, but no longer an inner class of the same outer one. */
export function hasLeftOuter(name: string, before: Project, after: Project): boolean {
  const current = after.find(name);
  return current !== undefined && outerOfInner(current.file) !== outerOfInner(before.find(name)?.file);
}

/** The candidates whose old classes list an inner class of the replaced sources that may no longer be one. */
export function withOutdatedNesting(
  project: Project,
  replaced: readonly string[],
  mayHaveLeft: (name: string) => boolean,
  candidates: readonly string[],
): Map<string, Reason> {
  const former = new Map<string, Reason>();
  for (const source of replaced) {
    for (const { name, file } of classesOf(project.records.get(source))) {
      if (outerOfInner(file) !== undefined && mayHaveLeft(name))
        former.set(name, { kind: 'api-changed', class: dotted(name), change: 'changed', source });
    }
  }
  const outdated = new Map<string, Reason>();
  for (const candidate of former.size > 0 ? candidates : []) {
    const classes = project.records.get(candidate)?.outputs.filter(output => classNameOf(output) !== undefined) ?? [];
    const listed = classes.flatMap(
      ({ bytes }) => parseClassFile(bytes, true)?.nested.map(({ name }) => name) ?? [...former.keys()],
    );
    const reason = former.get(listed.find(name => former.has(name)) ?? '');
    if (reason) outdated.set(candidate, reason);
  }
  return outdated;
}
