const TOKEN =
  /\/\/[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)|"""(?:[^\\"]+|\\[\s\S]|"(?!""))*(?:""")?|"(?:[^"\\\r\n]+|\\.)*"?|'(?:[^'\\\r\n]|\\.)*'?|[\w$\u0080-\uffff]+|\S/g;

/** Words, literals, comments and single signs, with Unicode escapes resolved. Any text gives some tokens. */
export function tokenize(source: string): string[] {
  const text = source.replace(/\\\\|\\u+([0-9a-fA-F]{4})/g, (escape, code: string | undefined) =>
    code === undefined ? escape : String.fromCharCode(parseInt(code, 16)),
  );
  return text.match(TOKEN) ?? [];
}

export function isComment(token: string): boolean {
  return token.startsWith('//') || token.startsWith('/*');
}

export function isWord(token: string | undefined): token is string {
  return token !== undefined && /^[A-Za-z_$\u0080-\uffff]/.test(token);
}

/** Every word that a doc comment could use to refer to a declaration. */
export function wordsInDocComments(source: string): Set<string> {
  const references = tokenize(source).flatMap(token => {
    if (token.startsWith('///')) return [token]; // In Markdown, any bracketed word is one.
    return token.startsWith('/**')
      ? (token.match(/\{@[^}]*|@(see|throws|exception|uses|provides|serialField)[^@{]*/g) ?? [])
      : [];
  });
  return new Set(references.join(' ').match(/[\w$\u0080-\uffff]+/g));
}

export const TYPE_KEYWORDS = new Set(['class', 'interface', 'enum', 'record']);

/** Only before a name, since a method or a field may be called `record`. */
export function startsType(token: string, next: string | undefined): boolean {
  return TYPE_KEYWORDS.has(token) && isWord(next);
}
