/** The one path that is ever cached, below a folder that stands in for the workspace. */
export const ENTRY_FOLDER = 'update-package-entry';

export type Order =
  | { readonly kind: 'restore'; readonly lookUps: readonly (readonly string[])[] }
  | { readonly kind: 'save'; readonly key: string };

/** The variables are found out while the client loads, so they cannot come with its start. */
export type SentOrder = Order & { readonly variables: Readonly<Record<string, string>> };

export type Message =
  | { readonly kind: 'complaint'; readonly text: string }
  /** The key that was restored or saved, if any. */
  | { readonly kind: 'done'; readonly key: string | undefined };
