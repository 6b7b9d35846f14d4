// A class file lists the member classes that it mentions. When javac reads there that one is inner, it gives that
// class an enclosing instance, whatever its source in the same run now says. Anything may then come out wrong.
// JDK 17 also moves a top-level class into the listed outer one.
import { dotted } from '../../base/names.js';
import { nestingOf } from '../../classfile/api.js';
import { ACC, type ClassFile, parseClassFile } from '../../classfile/parse.js';
import { classesOf, classNameOf, type Project } from '../project.js';
import type { Reason } from '../reasons.js';

/** Undefined unless the class is a member with an enclosing instance. */
export function outerOfInner(file: ClassFile | undefined): string | undefined {
  const nesting = file && nestingOf(file);
  return nesting && (nesting.flags & ACC.static) === 0 ? nesting.outer : undefined;
}

/** The candidates whose old classes list a member class of the replaced sources in a way that may mislead javac. */
export function withOutdatedNesting(
  project: Project,
  replaced: readonly string[],
  mayHaveLeft: (member: ClassFile) => boolean,
  candidates: readonly string[],
): Map<string, Reason> {
  const former = new Map<string, Reason>();
  for (const source of replaced) {
    for (const { name, file } of classesOf(project.records.get(source))) {
      if (file && nestingOf(file)?.outer !== undefined && mayHaveLeft(file))
        former.set(name, { kind: 'api-changed', class: dotted(name), change: 'changed', source });
    }
  }
  const listedIn = (bytes: Buffer): string[] =>
    parseClassFile(bytes)?.nested.map(({ name }) => name) ?? [...former.keys()];
  const outdated = new Map<string, Reason>();
  for (const candidate of former.size > 0 ? candidates : []) {
    const classes = project.records.get(candidate)?.outputs.filter(output => classNameOf(output) !== undefined) ?? [];
    const reason = former.get(classes.flatMap(({ bytes }) => listedIn(bytes)).find(name => former.has(name)) ?? '');
    if (reason) outdated.set(candidate, reason);
  }
  return outdated;
}
