export interface FallbackSigns {
  readonly fullCompile: { readonly kind: string; readonly text?: string } | null;
  readonly notices?: readonly string[];
}

/** Some sources leave no other way: recording them adds messages, or javac crashes on an old class. */
const FORCED_BY_SOURCES = /changed what javac reports|^plain javac is used, because javac ended with code/;

/** Where plain javac did our driver's work. Any comparison with javac passes then, and shows nothing. */
export function needlessFallbacks({ fullCompile, notices = [] }: FallbackSigns): string[] {
  const texts = [...notices, ...(fullCompile?.kind === 'plain-javac' ? [fullCompile.text ?? ''] : [])];
  return texts.filter(text => text.includes('plain javac') && !FORCED_BY_SOURCES.test(text));
}
