import { differingFiles, type Tree } from '../../__tests__/support/scenario-tree.js';

const BATCH_SIZE = 3;

/** Rough, as it only ranks files: a comment marker inside a string is taken for a comment. */
function code(source: Buffer | undefined): string | undefined {
  return source?.toString().replace(/\/\*[^]*?\*\/|\/\/.*|\s+/g, '');
}

/** Groups of neighbouring files whose code differs between two releases, spread over the whole library. */
export function batchesBetween(from: Tree, to: Tree, count: number): string[][] {
  const changed = differingFiles(from, to).filter(file => code(from.get(file)) !== code(to.get(file)));
  const stride = Math.max(BATCH_SIZE, Math.floor(changed.length / count));
  const batches = Array.from({ length: count }, (_, index) =>
    changed.slice(index * stride, index * stride + BATCH_SIZE),
  );
  return batches.filter(batch => batch.length > 0);
}

export function withFilesFrom(base: Tree, release: Tree, files: readonly string[]): Tree {
  return new Map([
    ...[...base].filter(([file]) => !files.includes(file)),
    ...[...release].filter(([file]) => files.includes(file)),
  ]);
}
