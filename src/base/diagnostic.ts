export type Severity = 'error' | 'warning' | 'note' | 'other';

/** One message of javac, in its own words. */
export interface Diagnostic {
  readonly severity: Severity;
  /** With line 0, it is about the file as a whole. */
  readonly place?: { readonly file: string; readonly line: number };
  /** All that follows the place. The command line starts it with "error:" or the like, and quotes the source. */
  readonly text: string;
  readonly tool?: ToolDetails;
}

/** What javax.tools tells of a message besides. */
export interface ToolDetails {
  /** As Diagnostic.Kind names it. */
  readonly kind: string;
  readonly code: string;
  readonly column: number;
  /** Then it has no bearing on the verdict. */
  readonly isOfFileManager: boolean;
  /** Then the text is as the command line has it. */
  readonly isPrinted?: boolean;
}

/** The texts of some of javac's messages in its own language, by key, with {0} and {1} for their arguments. */
export type Wordings = Readonly<Record<string, string>>;

/** The file that a message has a line of. */
export function fileAtFault({ place }: Pick<Diagnostic, 'place'>): string | undefined {
  return place && place.line > 0 ? place.file : undefined;
}
