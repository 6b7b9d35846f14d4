import { count } from '../base/text.js';

export type Severity = 'error' | 'warning' | 'note' | 'other';

/** One message of javac, in its own words. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly place?: { readonly file: string; readonly line: number };
  /** All that follows the place: "error: …", the quoted source, and any further lines. */
  readonly text: string;
}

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
export function parseMessages(messages: readonly string[]): Diagnostic[] {
  return messages
    .map(message => message.replaceAll('\r\n', '\n').replace(/\n$/, ''))
    .filter(message => message !== '' && !TALLY.test(message))
    .map(message => {
      const [, file, line, text = message] = PLACED.exec(message) ?? [];
      const severity = UNPLACED.find(([, pattern]) => pattern.test(text))?.[0] ?? 'other';
      return file === undefined ? { severity, text } : { severity, place: { file, line: Number(line) }, text };
    });
}

/** For the output of a javac process, where nothing marks the end of a message. */
export function splitMessages(output: string): string[] {
  return output.replaceAll('\r\n', '\n').split(MESSAGE_START);
}

export function renderDiagnostic({ place, text }: Diagnostic): string {
  return place ? `${place.file}:${place.line}: ${text}` : text;
}

export function withoutLabel(text: string): string {
  return text.replace(new RegExp(`^${LABEL} ?`), '');
}

/** As javac prints them, with its tallies and its cap on warnings. */
export function renderDiagnostics(diagnostics: readonly Diagnostic[], mostWarnings: number): string {
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const hidden = new Set(warnings.slice(mostWarnings));
  const shown = warnings.length - hidden.size;
  const lines = diagnostics.filter(diagnostic => !hidden.has(diagnostic)).map(renderDiagnostic);
  if (errors > 0) lines.push(count(errors, 'error'));
  if (shown > 0) lines.push(count(shown, 'warning'));
  if (hidden.size > 0) {
    lines.push(`only showing the first ${shown} warnings, of ${warnings.length} total; use -Xmaxwarns to see more`);
  }
  return lines.map(line => `${line}\n`).join('');
}
