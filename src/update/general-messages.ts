// The messages that belong to no source. A partial compile shows only some of them, so they are merged with the old.
import { withSlashes } from '../base/files.js';
import type { SourceRecord, State, Warning } from '../state/model.js';

interface Round {
  readonly records: ReadonlyMap<string, SourceRecord>;
  readonly warnings: readonly Warning[];
}

/** javac's closing pair of notes: which files use something unchecked or deprecated, and how to see where. */
interface LintSummary {
  readonly finding: Warning;
  readonly advice: Warning;
}

const ADVICE = /-Xlint:(deprecation|removal|unchecked|preview)\b/;

export function generalMessagesAfter(
  previous: State,
  records: ReadonlyMap<string, SourceRecord>,
  rounds: readonly Round[],
): Warning[] {
  const deleted = [...previous.sources.keys()].filter(file => !records.has(file));
  let { warnings, notes, summaries } = sorted(previous.warnings);
  summaries = notAbout(deleted, summaries);
  for (const round of rounds) {
    const found = sorted(round.warnings);
    warnings = [...warnings, ...found.warnings.filter(warning => !isAboutTheBatch(warning))];
    // They are a processor's account of its run.
    if (found.notes.length > 0) notes = found.notes;
    summaries = notAbout([...round.records.keys()], summaries);
    for (const [lint, summary] of found.summaries) summaries.set(lint, joined(summaries.get(lint), summary));
  }
  return [
    ...new Map(warnings.map(warning => [warning.text, warning])).values(),
    ...notes,
    ...[...summaries.values()].flatMap(({ finding, advice }) => [finding, advice]),
  ];
}

function sorted(messages: readonly Warning[]): {
  warnings: Warning[];
  notes: Warning[];
  summaries: Map<string, LintSummary>;
} {
  const notes: Warning[] = [];
  const summaries = new Map<string, LintSummary>();
  for (const note of messages.filter(({ severity }) => severity === 'note')) {
    const lint = ADVICE.exec(note.text)?.[1];
    const finding = lint === undefined ? undefined : notes.pop();
    if (lint !== undefined && finding) summaries.set(lint, { finding, advice: note });
    else notes.push(note);
  }
  return { warnings: messages.filter(({ severity }) => severity !== 'note'), notes, summaries };
}

/** The first lists whatever the batch happened to hold. The second is about our own old classes. */
function isAboutTheBatch({ text, tool }: Warning): boolean {
  const isOfProcessing = tool ? tool.code.endsWith('.without.processors') : text.includes('[processing]');
  return isOfProcessing || text.includes('up-to-date.jar');
}

/** A summary of several files names none, so only a full compile ends it. */
function notAbout(files: readonly string[], summaries: Map<string, LintSummary>): Map<string, LintSummary> {
  const isAbout = ({ finding }: LintSummary): boolean => files.some(file => withSlashes(finding.text).includes(file));
  return new Map([...summaries].filter(([, summary]) => !isAbout(summary)));
}

function joined(earlier: LintSummary | undefined, later: LintSummary): LintSummary {
  if (!earlier) return later;
  const ofSeveral = [earlier, later].find(({ finding }) => !finding.text.includes('.java'));
  if (ofSeveral) return ofSeveral;
  const first = earlier.finding.text < later.finding.text ? earlier : later;
  const text = first.finding.text
    .replace(/^(Note: )?.*\.java uses /, '$1Some input files use ')
    .replace(' or overrides ', ' or override ');
  return { ...first, finding: { ...first.finding, text } };
}
