import { fileURLToPath } from 'node:url';
import type { Diagnostic, Severity, ToolDetails } from '../base/diagnostic.js';
import { count } from '../base/text.js';

export interface ToolMessage extends ToolDetails {
  readonly text: string;
  readonly line: number;
  readonly uri?: string;
}

const SEVERITY_OF_KIND: Readonly<Record<string, Severity>> = {
  ERROR: 'error',
  WARNING: 'warning',
  MANDATORY_WARNING: 'warning',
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
export function parseMessages(messages: readonly (string | ToolMessage)[]): Diagnostic[] {
  return messages.flatMap(message => (typeof message === 'string' ? parsePrinted(message) : fromTool(message)));
}

function parsePrinted(printed: string): Diagnostic[] {
  const message = printed.replaceAll('\r\n', '\n').replace(/\n$/, '');
  if (message === '' || TALLY.test(message)) return [];
  const [, file, line, text = message] = PLACED.exec(message) ?? [];
  const severity = UNPLACED.find(([, pattern]) => pattern.test(text))?.[0] ?? 'other';
  return [file === undefined ? { severity, text } : { severity, place: { file, line: Number(line) }, text }];
}

function fromTool({ text, line, uri, ...tool }: ToolMessage): Diagnostic {
  const [printed] = tool.isPrinted ? parsePrinted(text) : [];
  if (printed) return { ...printed, severity: SEVERITY_OF_KIND[tool.kind] ?? 'note', tool };
  const place = uri?.startsWith('file:') && { place: { file: fileURLToPath(uri), line } };
  return { severity: SEVERITY_OF_KIND[tool.kind] ?? 'note', text, tool, ...place };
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

/** The first line of a message, without "warning:" or the name of its lint. */
export function labelFreeLine(text: string): string {
  return withoutLabel(text).replace(/^\[[a-z-]+\] |\n.*/gs, '');
}

/** Without the warnings beyond javac's cap. */
export function cappedWarnings(diagnostics: readonly Diagnostic[], mostWarnings: number): Diagnostic[] {
  let warnings = 0;
  return diagnostics.filter(
    ({ severity, tool }) => severity !== 'warning' || tool?.isOfFileManager === true || ++warnings <= mostWarnings,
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
