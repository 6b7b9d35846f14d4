import { summary } from '@actions/core';
import { count, printable, seconds } from '../base/text.js';
import type { Compile } from '../hosts/journal.js';
import {
  causesOf,
  describeDifferences,
  describeProcessors,
  describeRead,
  describeRepeats,
  type Report,
  totalTime,
} from '../update/report/report.js';
import { fullCompileTime, gainOf, type Run } from './gain.js';

const MOST_ROWS_OPEN = 15;
const MOST_ROWS = 200;
const LONGEST_CELL = 300;
const LONGEST_PARAGRAPH = 600;
const MOST_NOTES = 20;
const MOST_ERRORS = 10;
const MOST_LINES_OF_ERROR = 8;

export interface SummaryParts extends Run {
  readonly title: string;
  /** Plain sentences: the cache's outcomes, and anything else worth knowing. */
  readonly notes: readonly string[];
}

/** Every line of the summary is an HTML block, where Markdown is not read. Signs are escaped all the same. */
function escape(text: string, longest = LONGEST_CELL): string {
  const short = text.length > longest ? `${text.slice(0, longest)}…` : text;
  return printable(short).replace(/[&<>"'`*_[\]|\\~#@!$]/g, character => `&#${character.charCodeAt(0)};`);
}

function code(text: string): string {
  return `<code>${escape(text)}</code>`;
}

/** On one line, since an empty one would end the HTML block. */
function preformatted(texts: readonly string[]): string {
  const lines = texts.flatMap(text => text.split('\n').slice(0, MOST_LINES_OF_ERROR));
  return `<pre>${lines.map(line => escape(line.replaceAll('\t', ' '))).join('&#10;')}</pre>`;
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map(cell => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  return `<table>${row(head, 'th')}${rows.map(cells => row(cells, 'td')).join('')}</table>`;
}

/** Long lists fold, and very long ones are cut. */
function longTable(head: readonly string[], rows: readonly (readonly string[])[], noun: string): string {
  if (rows.length === 0) return '';
  const rest = rows.slice(MOST_ROWS_OPEN, MOST_ROWS);
  const cut = rows.length > MOST_ROWS ? `<p>The JSON report lists the other ${rows.length - MOST_ROWS}.</p>` : '';
  const more = `<details><summary>${count(rows.length - MOST_ROWS_OPEN, `more ${noun}`)}</summary>${table(head, rest)}${cut}</details>`;
  return table(head, rows.slice(0, MOST_ROWS_OPEN)) + (rest.length > 0 ? more : '');
}

function timesTable({ report, cacheTimes }: SummaryParts): string {
  const { times, lastFullCompileTimes } = report;
  const now: Record<string, number> = { restore: cacheTimes.restore, ...times, save: cacheTimes.save };
  const row = (name: string, phases: Report['times']): string[] => [
    name,
    ...Object.keys(now).map(phase => (phases[phase] === undefined ? '' : seconds(phases[phase]))),
    `<b>${seconds(totalTime(phases))}</b>`,
  ];
  const { compile } = lastFullCompileTimes;
  const rows = [row('This run', now), ...(compile === undefined ? [] : [row('Last full compile', { compile })])];
  return table(['', ...Object.keys(now), 'total'], rows);
}

function compilesTable(compiles: readonly Compile[], causeGivenAbove: string | undefined): string {
  const rows = compiles.map(({ execution, report }) => {
    const { compiled, sources, times, fullCompile } = report;
    const lastFull = fullCompileTime(report);
    return [
      code(execution.module || '.'),
      escape(execution.title),
      code(execution.output),
      `${compiled.length} of ${sources}`,
      report.read > 0 ? String(report.read) : '',
      seconds(totalTime(times)),
      lastFull > 0 ? seconds(lastFull) : '',
      fullCompile && fullCompile.text !== causeGivenAbove ? escape(fullCompile.text) : '',
      escape(describeProcessors(report).join()),
    ];
  });
  const head = [
    'Module',
    'Execution',
    'Output folder',
    'Compiled',
    'Only read',
    'Time',
    'Last full compile',
    'Full compile because',
    'Processors',
  ];
  const filled = (cells: readonly string[]): string[] => cells.filter((_, at) => rows.some(row => row[at] !== ''));
  return longTable(filled(head), rows.map(filled), 'compile');
}

export function renderSummary(summaryParts: SummaryParts): string {
  const { title, report, compiles = [] } = summaryParts;
  const { fullCompile, removed, differences, errors } = report;
  const { sentence, advice, basis } = gainOf(summaryParts);
  const partCauses = new Set(compiles.map(compile => compile.report.fullCompile?.text));
  const listed = causesOf(report).filter(
    ({ reason }) => reason.text !== fullCompile?.text && !partCauses.has(reason.text),
  );
  const notes = [
    ...summaryParts.notes,
    ...(compiles.length > 0 ? describeRepeats(report) : [...describeProcessors(report), ...describeRead(report)]),
    ...report.notices,
    ...(removed.length > 0 ? [`Removed ${count(removed.length, 'file')} that no source yields any more`] : []),
    ...(differences
      ? [differences.length > 0 ? describeDifferences(differences) : 'Verified: a clean javac gives the same result']
      : []),
  ];
  const blocks = [
    `<h3>${report.status === 'ok' ? '✅' : '❌'} ${escape(sentence)} <sub>${code(title)}</sub></h3>`,
    errors.length > 0 ? preformatted(errors.slice(0, MOST_ERRORS)) : '',
    advice === undefined ? '' : `<p>${escape(advice, LONGEST_PARAGRAPH)}</p>`,
    fullCompile ? `<p><b>Full compile:</b> ${escape(fullCompile.text)}.</p>` : '',
    compilesTable(compiles, fullCompile?.text),
    longTable(
      ['File', 'Cause'],
      listed.map(({ file, reason }) => [code(file), escape(reason.text)]),
      'file',
    ),
    timesTable(summaryParts),
    basis === undefined ? '' : `<p><sub>${escape(basis, LONGEST_PARAGRAPH)}</sub></p>`,
    `<ul>${notes
      .slice(0, MOST_NOTES)
      .map(note => `<li>${escape(note)}</li>`)
      .join('')}</ul>`,
  ];
  return `${blocks.filter(block => block !== '').join('\n\n')}\n`;
}

/** Not every runner has summaries, and a build does not fail for lack of one. */
export async function writeSummary(parts: SummaryParts): Promise<void> {
  await summary
    .addRaw(renderSummary(parts), true)
    .write()
    .catch(() => undefined);
}
