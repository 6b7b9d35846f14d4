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
const ADVICE_CODE = /^compiler\.note\.\w+\.recompile$/;

export function generalMessagesAfter(
  previous: State,
  records: ReadonlyMap<string, SourceRecord>,
  rounds: readonly Round[],
): Warning[] {
  const deleted = [...previous.sources.keys()].filter(file => !records.has(file));
  const early = (rounds.findLast(round => round.reads) ?? previous).warnings.filter(({ isEarly }) => isEarly);
  const isNew = (message: Warning): boolean => !early.some(({ text }) => text === message.text);
  let { warnings, notes, closing } = sorted(previous.warnings);
  const subjectOf = subjectAmong([...previous.sources.keys(), ...records.keys()]);
  const notAbout = (files: readonly string[]): ByLint =>
    new Map([...closing].filter(([, { finding }]) => !files.includes(subjectOf(finding) ?? '')));
  closing = notAbout(deleted);
  for (const round of rounds) {
    const found = sorted(round.warnings);
    // Several class files can each give the same text, and a round meets only some of them.
    const known = new Set(warnings.map(({ text }) => text));
    warnings = [
      ...warnings,
      ...found.warnings.filter(warning => !known.has(warning.text) && !isAboutTheBatch(warning)),
    ];
    if (found.notes.length > 0) notes = found.notes;
    closing = notAbout([...round.records.keys()]);
    for (const [lint, pair] of found.closing) closing.set(lint, joined(closing.get(lint), pair, round.wordings));
  }
  return [
    ...early,
    ...warnings.filter(isNew),
    ...notes.filter(isNew),
    ...[...closing.values()].flatMap(({ finding, advice }) => [finding, advice]),
  ];
}

function sorted(all: readonly Warning[]): { warnings: Warning[]; notes: Warning[]; closing: ByLint } {
  const messages = all.filter(({ isEarly }) => !isEarly);
  const notes: Warning[] = [];
  const closing: ByLint = new Map();
  for (const note of messages.filter(({ severity }) => severity === 'note')) {
    const lint = lintAdvisedBy(note);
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

function lintAdvisedBy({ tool, text }: Warning): string | undefined {
  return tool && !ADVICE_CODE.test(tool.code) ? undefined : ADVICE.exec(text)?.[1];
}

/**
 * The source that a finding names, in whatever language. One path can be the tail of another, so it is the longest that
 * fits. A finding about several files names none, and only a full compile ends it.
 */
function subjectAmong(files: readonly string[]): (finding: Warning) => string | undefined {
  const pathOf = (file: string): string => file.replace(`${PROCESSOR_FILES}/`, '');
  return finding => {
    const text = withSlashes(finding.text);
    const named = files.filter(file => text.includes(pathOf(file)));
    return named.sort((a, b) => pathOf(b).length - pathOf(a).length)[0];
  };
}

function isOfSeveralFiles({ tool, text }: Warning): boolean {
  return tool ? tool.code.includes('.plural') : !text.includes('.java');
}

function joined(earlier: ClosingNotes | undefined, later: ClosingNotes, wordings: Wordings = {}): ClosingNotes {
  if (!earlier) return later;
  const ofSeveral = [earlier, later].find(({ finding }) => isOfSeveralFiles(finding));
  if (ofSeveral) return ofSeveral;
  const first = earlier.finding.text < later.finding.text ? earlier : later;
  const { text, tool } = first.finding;
  const plural = tool && { ...tool, code: tool.code.replace('.filename', '.plural') };
  return { ...first, finding: { ...first.finding, text: ofSeveralFiles(text, wordings), tool: plural } };
}
