/** Projects made of values alone, for testing the analysis without javac. */
import { readApi } from '../../src/classfile/api.js';
import type { AnalysisOptions } from '../../src/staleness/analysis-options.js';
import { Project } from '../../src/staleness/project.js';
import { BLANK_RECORD, type SourceRecord } from '../../src/state/model.js';

const PLAIN: AnalysisOptions = {
  auxiliaryLint: false,
  overloadsLint: false,
  serialLint: false,
  warningsAreErrors: false,
  hasGenerators: false,
  hasProcessors: false,
  hasChecker: false,
  hasObservablePackages: false,
  hasDoclint: false,
  hasCompactSources: false,
};

export interface Declared {
  readonly name: string;
  readonly superclass?: string;
  /** Each as "name descriptor". */
  readonly methods?: readonly string[];
}

const u2 = (...values: number[]): Buffer => Buffer.from(values.flatMap(value => [value >> 8, value & 255]));

/** A public class of Java 8 with public methods, and no code. */
export function classFile({ name, superclass = 'java/lang/Object', methods = [] }: Declared): Buffer {
  const pool: Buffer[] = [];
  const text = (value: string): number =>
    pool.push(Buffer.concat([Buffer.of(1), u2(value.length), Buffer.from(value)]));
  const type = (value: string): number => pool.push(Buffer.concat([Buffer.of(7), u2(text(value))]));
  const body = [
    u2(0x21, type(name), type(superclass), 0, 0, methods.length),
    ...methods.map(method => u2(1, ...method.split(' ').map(text), 0)),
    u2(0),
  ];
  return Buffer.concat([u2(0xcafe, 0xbabe, 0, 52, pool.length + 1), ...pool, ...body]);
}

/** The source of one class. Lookups are lines as staleness/lookups.ts describes them. */
export function source(declared: Declared, ...lookups: string[]): [string, SourceRecord] {
  const record: SourceRecord = {
    ...BLANK_RECORD,
    digest: JSON.stringify(declared),
    packageName: declared.name.replace(/\/?[^/]*$/, ''),
    outputs: [{ root: 'classes', path: `${declared.name}.class`, bytes: classFile(declared) }],
    lookups: Buffer.from(lookups.map(line => `${line}\n`).join('')),
  };
  return [`${declared.name}.java`, record];
}

/** With a comment, every source has it, and doclint is on. */
export function projectOf(sources: [string, SourceRecord][], libraries: Declared[] = [], docComment?: string): Project {
  const apis = new Map(libraries.map(declared => [declared.name, readApi(declared.name, classFile(declared))]));
  const surroundings = {
    findOnClassPath: (name: string) => apis.get(name),
    listOnClassPath: () => [],
    textOf: () => docComment ?? '',
    digestsOf: () => ({ declarations: '', typeDeclarations: '' }),
    sharedLookups: '',
  };
  return new Project(new Map(sources), surroundings, { ...PLAIN, hasDoclint: docComment !== undefined });
}
