import { fileURLToPath } from 'node:url';
import { classified, type Diagnostic, type Severity } from '../base/diagnostic.js';
import { count } from '../base/text.js';

/** As Message.java has it. Of a message that javac's command line printed, only the text is known. */
export interface DriverMessage extends Pick<Diagnostic, 'text' | 'code' | 'isLabelled' | 'isOfFileManager'> {
  /** As Diagnostic.Kind names it. */
  readonly kind: string;
  readonly uri: string;
  readonly line: number;
  readonly column: number;
}

const SEVERITY_OF_KIND: Readonly<Record<string, Severity>> = {
  ERROR: 'error',
  WARNING: 'warning',
  MANDATORY_WARNING: 'warning',
  NOTE: 'note',
  OTHER: 'note',
};

/** javac speaks English, German, Japanese and Chinese. */
const SEVERITIES: readonly (readonly [Severity, string])[] = [
  ['error', 'error|Fehler|エラー|错误'],
  ['warning', 'warning|Warnung|警告'],
  ['note', 'Note|Hinweis|注意|ノート|注'],
];
const LABEL = `(?:${SEVERITIES.map(([, words]) => words).join('|')})[:：]`;
const PLACED = new RegExp(`^(.+?\\.java):(\\d+): (${LABEL}.*)$`, 's');
const UNPLACED = SEVERITIES.map(
  ([severity, words]) => [severity, new RegExp(`^(.*\\.class\\)?: )?(${words})[:：]`)] as const,
);
const TALLY = /^(\d+ (errors?|warnings?|Fehler|Warnung(en)?|个错误|个警告)|(エラー|警告)\d+個)$/;
const MESSAGE_START = new RegExp(`^(?=(?:\\S.*\\.(?:java:\\d+|class\\)?): )?${LABEL}|\\d+ (?:error|warning)s?$)`, 'm');

/** Without the closing tallies, which are made again once replayed warnings are added. */
export function parseMessages(messages: readonly DriverMessage[]): Diagnostic[] {
  const parsed = messages.flatMap(({ kind, uri, line, column, ...message }) => {
    const place = uri.startsWith('file:') ? { file: fileURLToPath(uri), line, column } : undefined;
    const found = message.isLabelled ? parsePrinted(message.text, column) : { severity: 'note' as const, place };
    const isMandatory = kind === 'MANDATORY_WARNING';
    return found ? [{ ...message, ...found, severity: SEVERITY_OF_KIND[kind] ?? found.severity, isMandatory }] : [];
  });
  return classified(parsed);
}

function parsePrinted(printed: string, column: number): Pick<Diagnostic, 'severity' | 'place' | 'text'> | undefined {
  const message = printed.replaceAll('\r\n', '\n').replace(/\n$/, '');
  if (message === '' || TALLY.test(message)) return undefined;
  const [, file, line, text = message] = PLACED.exec(message) ?? [];
  const severity = UNPLACED.find(([, pattern]) => pattern.test(text))?.[0] ?? 'other';
  return { severity, place: file === undefined ? undefined : { file, line: Number(line), column }, text };
}

/** For the output of a javac process, where nothing marks the end of a message. */
export function splitMessages(output: string): DriverMessage[] {
  const unknown = { kind: '', code: '', uri: '', line: 0, column: 0, isLabelled: true, isOfFileManager: false };
  return output
    .replaceAll('\r\n', '\n')
    .split(MESSAGE_START)
    .map(text => ({ ...unknown, text }));
}

export function renderDiagnostic({ place, text }: Pick<Diagnostic, 'place' | 'text'>): string {
  return place ? `${place.file}:${place.line}: ${text}` : text;
}

export function withoutLabel(text: string): string {
  return text.replace(new RegExp(`^${LABEL} ?`), '');
}

/** The first line of a message, without "warning:" or the name of its lint. */
export function labelFreeLine(text: string): string {
  return withoutLabel(text).replace(/^\[[a-z-]+\] |\n.*/gs, '');
}

/** Without the warnings beyond javac's cap. */
export function cappedWarnings(diagnostics: readonly Diagnostic[], mostWarnings: number): Diagnostic[] {
  let warnings = 0;
  return diagnostics.filter(
    ({ severity, isOfFileManager }) => severity !== 'warning' || isOfFileManager || ++warnings <= mostWarnings,
  );
}

/** As javac prints them, with its tallies and its cap on warnings. */
export function renderDiagnostics(diagnostics: readonly Diagnostic[], mostWarnings: number): string {
  const total = (wanted: Severity): number => diagnostics.filter(({ severity }) => severity === wanted).length;
  const [errors, warnings] = [total('error'), total('warning')];
  const shown = Math.min(warnings, mostWarnings);
  const lines = cappedWarnings(diagnostics, mostWarnings).map(renderDiagnostic);
  if (errors > 0) lines.push(count(errors, 'error'));
  if (shown > 0) lines.push(count(shown, 'warning'));
  if (shown < warnings) {
    lines.push(`only showing the first ${shown} warnings, of ${warnings} total; use -Xmaxwarns to see more`);
  }
  return lines.map(line => `${line}\n`).join('');
}
