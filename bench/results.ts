import fs from 'node:fs';
import os from 'node:os';
import { rowName, type RowId } from './plan.js';
import type { EntrySize } from './tools/entry-size.js';

interface Context extends RowId {
  readonly files: number;
  readonly lines: number;
  /** Rows can be measured apart, so each one says when and where. */
  readonly date: string;
  readonly machine: string;
  readonly jdkVersion: string;
}

export interface Measurement {
  /** One for each run. */
  readonly seconds: readonly number[];
  readonly nodeBytes: number;
  readonly jvmBytes: number;
  readonly compiled?: number;
  readonly entry?: EntrySize;
  readonly version?: string;
  /** For our tools: whether the verdict and classes were those of a clean build. */
  readonly verified?: boolean;
}

export type MeasuredRow = Context & Measurement;
export type Row = MeasuredRow | (Context & { readonly problem: string });

export function isMeasured(row: Row): row is MeasuredRow {
  return 'seconds' in row;
}

export function median({ seconds }: Pick<Measurement, 'seconds'>): number {
  const sorted = seconds.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export function findRow(rows: readonly Row[], id: RowId): MeasuredRow | undefined {
  return rows.filter(isMeasured).find(row => rowName(row) === rowName(id));
}

export function describeMachine(): string {
  const processor = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim() ?? os.arch()}`;
  return `${processor}, ${Math.round(os.totalmem() / 2 ** 30)} GiB, ${os.type()}, Node ${process.versions.node}`;
}

export function readRows(file: string): Row[] {
  return fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, 'utf8')) as Row[]) : [];
}

/** New rows replace their earlier measurements, and the others stay. */
export async function mergeRows(file: string, fresh: readonly Row[]): Promise<void> {
  const merged = new Map([...readRows(file), ...fresh].map(row => [rowName(row), row]));
  const prettier = await import('prettier');
  const options = { ...(await prettier.resolveConfig(file)), filepath: file };
  fs.writeFileSync(file, await prettier.format(JSON.stringify([...merged.values()]), options));
}
