// The messages that belong to no source. A partial compile shows only some of them, so they are merged with the old.
import type { Wordings } from '../../base/diagnostic.js';
import { withSlashes } from '../../base/files.js';
import { ofSeveralFiles } from '../../javac/wordings.js';
import { PROCESSOR_FILES, type SourceRecord, type State, type Warning } from '../../state/model.js';

interface Round {
  readonly records: ReadonlyMap<string, SourceRecord>;
  readonly warnings: readonly Warning[];
  readonly wordings?: Wordings | undefined;
  /** Present when the processors saw all the sources. */
  readonly reads?: unknown;
}

/** javac's closing pair of notes: which files use something unchecked or deprecated, and how to see where. */
interface ClosingNotes {
  readonly finding: Warning;
  readonly advice: Warning;
}

type ByLint = Map<string, ClosingNotes>;

const ADVICE = /-Xlint:(deprecation|removal|unchecked|preview)\b/;

export function generalMessagesAfter(
  previous: State,
  records: ReadonlyMap<string, SourceRecord>,
  rounds: readonly Round[],
): Warning[] {
  const deleted = [...previous.sources.keys()].filter(file => !records.has(file));
  const early = (rounds.findLast(round => round.reads) ?? previous).warnings.filter(({ isEarly }) => isEarly);
  const isNew = (message: Warning): boolean => !early.some(({ text }) => text === message.text);
  let { warnings, notes, closing } = sorted(previous.warnings);
  closing = notAbout(deleted, closing);
  for (const round of rounds) {
    const found = sorted(round.warnings);
    warnings = [...warnings, ...found.warnings.filter(warning => !isAboutTheBatch(warning))];
    if (found.notes.length > 0) notes = found.notes;
    closing = notAbout([...round.records.keys()], closing);
    for (const [lint, pair] of found.closing) closing.set(lint, joined(closing.get(lint), pair, round.wordings));
  }
  return [
    ...early,
    ...new Map(warnings.filter(isNew).map(warning => [warning.text, warning])).values(),
    ...notes.filter(isNew),
    ...[...closing.values()].flatMap(({ finding, advice }) => [finding, advice]),
  ];
}

function sorted(all: readonly Warning[]): { warnings: Warning[]; notes: Warning[]; closing: ByLint } {
  const messages = all.filter(({ isEarly }) => !isEarly);
  const notes: Warning[] = [];
  const closing: ByLint = new Map();
  for (const note of messages.filter(({ severity }) => severity === 'note')) {
    const lint = ADVICE.exec(note.text)?.[1];
    const finding = lint === undefined ? undefined : notes.pop();
    if (lint !== undefined && finding) closing.set(lint, { finding, advice: note });
    else notes.push(note);
  }
  return { warnings: messages.filter(({ severity }) => severity !== 'note'), notes, closing };
}

/** One that lists the batch's unclaimed annotations, or that is about our jar of old classes. */
function isAboutTheBatch({ text, tool }: Warning): boolean {
  const isOfProcessing = tool ? tool.code.endsWith('.without.processors') : text.includes('[processing]');
  return isOfProcessing || text.includes('up-to-date.jar');
}

/** A finding about several files names none, so only a full compile ends it. */
function notAbout(files: readonly string[], closing: ByLint): ByLint {
  const isAbout = ({ finding }: ClosingNotes): boolean =>
    files.some(file => withSlashes(finding.text).includes(file.replace(`${PROCESSOR_FILES}/`, '')));
  return new Map([...closing].filter(([, pair]) => !isAbout(pair)));
}

function joined(earlier: ClosingNotes | undefined, later: ClosingNotes, wordings: Wordings = {}): ClosingNotes {
  if (!earlier) return later;
  const ofSeveral = [earlier, later].find(({ finding }) => !finding.text.includes('.java'));
  if (ofSeveral) return ofSeveral;
  const first = earlier.finding.text < later.finding.text ? earlier : later;
  return { ...first, finding: { ...first.finding, text: ofSeveralFiles(first.finding.text, wordings) } };
}
