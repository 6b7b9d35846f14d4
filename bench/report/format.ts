export function seconds(value: number): string {
  return `${value.toFixed(Math.abs(value) < 10 ? 2 : 1)} s`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(bytes < 1e7 ? 2 : 0)} MB`;
}

export function count(value: number): string {
  return value.toLocaleString('en-US');
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n');
}

export function distinct<T>(values: readonly T[]): T[] {
  return [...new Set(values)];
}

/** The keys of a table of titles that `present` accepts, in the table's order. */
export function keysOf<Key extends string>(titles: Record<Key, unknown>, present: (key: Key) => boolean): Key[] {
  return (Object.keys(titles) as Key[]).filter(present);
}
