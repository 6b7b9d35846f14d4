export type Restore =
  | { readonly kind: 'restored'; readonly key: string; readonly isExact: boolean }
  | { readonly kind: 'miss' }
  | { readonly kind: 'skipped'; readonly why: string }
  | { readonly kind: 'failed'; readonly why: string };

export type Save =
  | { readonly kind: 'saved'; readonly key: string }
  | { readonly kind: 'skipped'; readonly why: string }
  | { readonly kind: 'failed'; readonly why: string };

export function describeRestore(restore: Restore): string {
  switch (restore.kind) {
    case 'restored':
      return `Cache restored from ${restore.isExact ? 'the entry for exactly these inputs' : 'the nearest entry'}: ${restore.key}`;
    case 'miss':
      return 'Cache not restored: this branch, its base and the default branch have no entry for this step yet';
    default:
      return `Cache not restored: ${restore.why}`;
  }
}

export function describeSave(save: Save): string {
  return save.kind === 'saved' ? `Cache saved as ${save.key}` : `Cache not saved: ${save.why}`;
}
