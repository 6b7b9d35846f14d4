export interface FallbackSigns {
  readonly fullCompile: { readonly kind: string; readonly text?: string } | null;
  readonly notices?: readonly string[];
}

/**
 * Some sources leave no other way: recording them adds messages, javac crashes on an old class, or on JDK 8 a
 * signature has a type annotation.
 */
const FORCED_BY_SOURCES =
  /changed what javac reports|^plain javac is used, because javac ended with code|on JDK 8 can change its users/;

/** Where plain javac did our driver's work. Any comparison with javac passes then, and shows nothing. */
export function needlessFallbacks({ fullCompile, notices = [] }: FallbackSigns): string[] {
  const texts = [...notices, ...(fullCompile?.kind === 'plain-javac' ? [fullCompile.text ?? ''] : [])];
  return texts.filter(text => text.includes('plain javac') && !FORCED_BY_SOURCES.test(text));
}
