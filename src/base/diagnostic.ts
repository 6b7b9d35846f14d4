export type Severity = 'error' | 'warning' | 'note' | 'other';

/** One message of javac, in its own words. */
export interface Diagnostic {
  readonly severity: Severity;
  /** With line 0, it is about the file as a whole. A column is 0 where it is not known. */
  readonly place: { readonly file: string; readonly line: number; readonly column: number } | undefined;
  /** All that follows the place. */
  readonly text: string;
  /** javac's key for it. Its command line tells none, so there only the closing notes have one, and the others ''. */
  readonly code: string;
  /** The -Xlint category that it belongs to or advises, as far as we act on it. Otherwise it may be ''. */
  readonly lint: string;
  /** The text starts with "error:" or the like, and quotes the source, as on the command line. */
  readonly isLabelled: boolean;
  /** As javax.tools calls some warnings. */
  readonly isMandatory: boolean;
  /** Then it has no bearing on the verdict. */
  readonly isOfFileManager: boolean;
}

/** The texts of some of javac's messages in its own language, by key, with {0} and {1} for their arguments. */
export type Wordings = Readonly<Record<string, string>>;

type Unclassified = Omit<Diagnostic, 'lint'>;

/** The first that matches counts. */
const LINTS_BY_CODE = Object.entries({
  removal: /\.for\.removal|\.note\.removal\./,
  deprecation: /\.has\.been\.deprecated|\.note\.deprecated\./,
  unchecked: /unchecked|\.warn\.prob\.found\.req/,
  preview: /preview/,
  classfile: /unknown\.enum|annotation\.method|big\.major/,
  processing: /\.without\.processors$/,
});
const ADVICE = /-Xlint:(deprecation|removal|unchecked|preview)\b/;
const OF_CLASS_FILE = /\.class\b|unknown enum/;

/** Gives the messages of one compile their lints and codes. Nothing else reads those from a message's words. */
export function classified<T extends Unclassified>(messages: readonly T[]): (T & Diagnostic)[] {
  return messages.map((message, at) => {
    const code = message.code || codeOfClosingNote(message, messages[at + 1]);
    const lint = code ? LINTS_BY_CODE.find(([, codes]) => codes.test(code))?.[0] : lintInText(message);
    return { ...message, code, lint: lint ?? '' };
  });
}

/** javac ends with pairs of a finding and its advice. */
function codeOfClosingNote(message: Unclassified, next: Unclassified | undefined): string {
  const [own, following] = [message, next].map(note =>
    note?.severity === 'note' ? ADVICE.exec(note.text)?.[1]?.replace('deprecation', 'deprecated') : undefined,
  );
  if (own) return `compiler.note.${own}.recompile`;
  if (!following || message.severity !== 'note') return '';
  return `compiler.note.${following}.${message.text.includes('.java') ? 'filename' : 'plural'}`;
}

function lintInText(message: Unclassified): string | undefined {
  if (message.severity === 'note') return undefined;
  const isOfClassFile = fileAtFault(message) === undefined && OF_CLASS_FILE.test(message.text);
  return isOfClassFile ? 'classfile' : /^[^\s[]+ ?\[([a-z-]+)\]/.exec(message.text)?.[1];
}

/** A message of ours among javac's. */
export function ownMessage(severity: Severity, text: string): Diagnostic {
  return {
    severity,
    place: undefined,
    text,
    code: '',
    lint: '',
    isLabelled: false,
    isMandatory: false,
    isOfFileManager: false,
  };
}

/** The file that a message has a line of. */
export function fileAtFault({ place }: Pick<Diagnostic, 'place'>): string | undefined {
  return place && place.line > 0 ? place.file : undefined;
}
