/** The one path that is ever cached, below a folder that stands in for the workspace. */
export const ENTRY_FOLDER = 'update-package-entry';

export type Order =
  | { readonly kind: 'restore'; readonly lookUps: readonly (readonly string[])[] }
  | { readonly kind: 'save'; readonly key: string };

/** Orders can overlap. */
export type NumberedOrder = Order & { readonly id: number };

export type Message =
  | { readonly kind: 'log'; readonly text: string }
  /** The key that was restored or saved, if any. */
  | { readonly kind: 'done'; readonly id: number; readonly key: string | undefined };
