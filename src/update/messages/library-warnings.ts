// javac warns once, and at no source, when it reads a class whose annotations name a class, or an enum's constant, that is missing.
import { dotted, simpleNameOf } from '../../base/names.js';
import { enumConstantsIn } from '../../classfile/annotations.js';
import { annotationTypesOf } from '../../classfile/facets.js';
import type { ClassFile } from '../../classfile/parse.js';
import { lookupsOf } from '../../staleness/lookups.js';
import type { Project } from '../../staleness/project.js';
import { classPathLookupsOf } from '../../staleness/stale.js';
import type { Warning } from '../../state/model.js';

/** Enough to make a walk worth starting, and few enough to stop soon. */
const FILES_AT_ONCE = 32;

/** The words by which a warning about this class's annotations shows. A class of the JDK cannot be looked into. */
function signsOf(file: ClassFile, project: Project): string[] {
  const types = annotationTypesOf(file).filter(type => !type.startsWith('java/') && !project.find(type));
  const constants = [file, ...file.fields, ...file.methods]
    .flatMap(({ annotations }) => annotations.flatMap(enumConstantsIn))
    .filter(({ type, name }) => !project.find(type)?.file?.fields.some(field => field.name === name));
  return [
    `${file.name}.class`,
    ...types.flatMap(type => [dotted(type), dotted(type).replaceAll('$', '.')]),
    ...constants.map(({ type, name }) => `${simpleNameOf(type).replace(/.*\$/, '')}.${name}`),
  ];
}

/** Those of the warnings that a class gives cause for, to which one of these sources leads. */
function causedFrom(files: readonly string[], project: Project, warnings: readonly Warning[]): Warning[] {
  const open = new Set(warnings);
  for (let at = 0; at < files.length && open.size > 0; at += FILES_AT_ONCE) {
    for (const name of classPathLookupsOf(project, files.slice(at, at + FILES_AT_ONCE))) {
      const file = project.find(name)?.file;
      const signs = file ? signsOf(file, project) : [];
      for (const warning of open) {
        if (signs.some(sign => warning.text.includes(sign) || warning.place?.file.endsWith(sign))) open.delete(warning);
      }
    }
  }
  return warnings.filter(warning => !open.has(warning));
}

/**
 * Such a warning ends when no source leads to its class. javac reads fewer classes than the sources lead to, so it is in
 * doubt when a source that led there names less than it did.
 */
export function judgeLibraryWarnings(
  warnings: readonly Warning[],
  fresh: readonly Warning[],
  before: Project,
  after: Project,
): { kept: Warning[]; doubted: Warning | undefined } {
  const unconfirmed = warnings.filter(old => old.lint === 'classfile' && !fresh.some(({ text }) => text === old.text));
  const caused = causedFrom([...after.records.keys()], after, unconfirmed);
  const namesLess = (file: string): boolean => {
    const [old = [], current = []] = [before, after].map(({ records }) => {
      const record = records.get(file);
      return record && lookupsOf(record).headers;
    });
    return old.some(name => !current.includes(name));
  };
  return {
    kept: warnings.filter(warning => !unconfirmed.includes(warning) || caused.includes(warning)),
    doubted: causedFrom(caused.length > 0 ? after.differingFrom(before).filter(namesLess) : [], before, caused)[0],
  };
}
