import { remember } from '../base/collections.js';
import { simpleNameOf } from '../base/names.js';
import { printable } from '../base/text.js';
import type { Report } from '../update/report/report.js';

const MOST_CAUSES = 6;
const MOST_USERS = 4;
const LONGEST_LABEL = 40;

/** Mermaid reads #code; as a character and nothing more. */
function label(text: string): string {
  const short = text.length > LONGEST_LABEL ? `…${text.slice(1 - LONGEST_LABEL)}` : text;
  return `"${printable(short).replace(/[^A-Za-z0-9 .]/gu, character => `#${character.codePointAt(0) ?? 32};`)}"`;
}

/** How API changes spread from file to file, as a Mermaid block. Empty when none did. */
export function spreadGraph({ compiled }: Report): string {
  const users = new Map<string, { file: string; member: string | undefined }[]>();
  for (const { file, reason } of compiled) {
    if (reason.kind !== 'api-changed') continue;
    const member = reason.member === '<init>' ? 'constructor' : reason.member;
    remember(users, reason.source ?? reason.class, () => []).push({ file, member });
  }
  if (users.size === 0) return '';

  const ids = new Map<string, string>();
  const node = (name: string): string => `${remember(ids, name, () => `n${ids.size}`)}[${label(simpleNameOf(name))}]`;
  const causes = [...users].sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_CAUSES);
  const edges = causes.flatMap(([cause, found], index) => {
    // Those that pass the change on are the ones worth drawing.
    const shown = found.toSorted((a, b) => Number(users.has(b.file)) - Number(users.has(a.file))).slice(0, MOST_USERS);
    const rest = found.length - shown.length;
    return [
      ...shown.map(
        ({ file, member }) => `${node(cause)} -->${member === undefined ? '' : `|${label(member)}|`} ${node(file)}`,
      ),
      ...(rest > 0 ? [`${node(cause)} -.-> more${index}([${label(`${rest} more`)}])`] : []),
    ];
  });
  return ['```mermaid', 'flowchart LR', ...edges.map(edge => `  ${edge}`), '```'].join('\n');
}
