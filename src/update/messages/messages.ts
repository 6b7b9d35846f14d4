// A partial compile gives only some of a clean one's messages. They are merged with the stored ones, and where the two
// do not show what a clean compile would say, there is a doubt.
import { remember } from '../../base/collections.js';
import type { Project } from '../../staleness/project.js';
import type { Reason } from '../../staleness/reasons.js';
import type { State, Warning } from '../../state/model.js';
import type { BatchResult } from '../compile/compile.js';
import { Finding, splitClosingNotes, withWitnesses } from './closing-notes.js';
import { judgeLibraryWarnings } from './library-warnings.js';
import { mayHaveNewOrder } from './order.js';

export { suspectsOfDeprecation } from './deprecations.js';

export interface Messages extends Pick<State, 'warnings' | 'isOrderUnsure'> {
  readonly doubt?: Doubt | undefined;
}

export interface Doubt {
  /** Completes "because". */
  readonly cause: string;
  /** Compiling these may settle it. */
  readonly witnesses?: ReadonlyMap<string, Reason>;
}

/** A run so far, with the project before it and after it. */
export interface Run {
  readonly previous: State;
  readonly start: Project;
  readonly project: Project;
  readonly results: readonly BatchResult[];
}

export function messagesOfFullCompile(result: BatchResult | undefined, project: Project): Messages {
  return { warnings: result ? withWitnesses(result, project) : [] };
}

export function messagesAfter(run: Run, mostWarnings: number): Messages {
  const { previous, start, project, results } = run;
  const { merged, findings } = mergedMessages(run);
  const fresh = results.flatMap(({ warnings }) => warnings);
  const { kept, doubted } = judgeLibraryWarnings(merged, fresh, start, project);
  const wordings = results.find(result => result.wordings)?.wordings ?? {};
  const warnings = [...kept, ...[...findings.values()].flatMap(finding => finding.notes(wordings))];
  const isOrderUnsure =
    previous.isOrderUnsure === true ||
    merged.some(
      warning => warning.severity === 'warning' && !previous.warnings.some(({ text }) => text === warning.text),
    ) ||
    mayHaveNewOrder(start, project);
  const all = [...warnings, ...[...project.records.values()].flatMap(record => record.warnings)];
  const isCutShort = isOrderUnsure && all.filter(({ severity }) => severity === 'warning').length > mostWarnings;
  const doubt = [
    ...(isCutShort ? [{ cause: `their order decides which ${mostWarnings} warnings are shown` }] : []),
    ...(doubted
      ? [{ cause: `a warning about a library may have lost its cause (${doubted.text.split('\n')[0]})` }]
      : []),
    ...[...findings].flatMap(([lint, finding]) => doubtAbout(lint, finding) ?? []),
  ][0];
  return { warnings, doubt, ...(isOrderUnsure && { isOrderUnsure }) };
}

function doubtAbout(lint: string, finding: Finding): Doubt | undefined {
  const witnesses = finding.formerWitnesses()?.map(file => [file, { kind: 'note', lint }] as const);
  return (
    witnesses && {
      cause: `the note on -Xlint:${lint} may no longer be about several files`,
      witnesses: new Map(witnesses),
    }
  );
}

/** Whether a clean compile that fails could have a message that this partial one lacks. */
export function hidesMessages(run: Run, failure: BatchResult): boolean {
  const { merged, findings } = mergedMessages(run);
  const ofOthers = [...run.project.records].flatMap(([file, record]) =>
    failure.records.has(file) ? [] : record.warnings,
  );
  const said = [failure, ...failure.records.values(), ...failure.unchanged.values()].flatMap(
    ({ warnings }) => warnings,
  );
  const shown = new Set(said.map(({ text }) => text));
  const notes = [...findings.values()].flatMap(finding => finding.notes({}));
  return (
    ofOthers.some(({ isEarly }) => !isEarly || failure.unchanged.size === 0) ||
    [...merged, ...notes].some(({ text }) => !shown.has(text))
  );
}

/** Those that belong to no source, with the closing notes apart. */
function mergedMessages({ previous, project, results }: Run): { merged: Warning[]; findings: Map<string, Finding> } {
  const files = [...previous.sources.keys(), ...project.records.keys()];
  const findings = new Map<string, Finding>();
  const early = (results.findLast(round => round.reads) ?? previous).warnings.filter(({ isEarly }) => isEarly);
  const take = (messages: readonly Warning[]): Warning[] => {
    const { pairs, others } = splitClosingNotes(messages);
    for (const [lint, pair] of pairs) remember(findings, lint, () => new Finding()).add(pair, files);
    return others.filter(({ isEarly, text }) => !isEarly && !early.some(other => other.text === text));
  };
  const forget = (gone: Iterable<string>): void => {
    for (const finding of findings.values()) finding.forget(new Set(gone));
  };
  const isNote = ({ severity }: Warning): boolean => severity === 'note';
  let late = take(previous.warnings);
  forget(files.filter(file => !project.records.has(file)));
  for (const round of results) {
    forget([...round.records.keys()]);
    const found = take(withWitnesses(round, project));
    // Several class files can each give the same text, and a round meets only some of them.
    const known = new Set(late.map(({ text }) => text));
    const added = found.filter(message => isNote(message) || !(known.has(message.text) || isAboutTheBatch(message)));
    late = [...late.filter(message => !isNote(message) || !found.some(isNote)), ...added];
  }
  return { merged: [...early, ...late], findings };
}

/** One that lists the batch's unclaimed annotations, or that is about our jar of old classes. */
function isAboutTheBatch({ text, lint }: Warning): boolean {
  return lint === 'processing' || text.includes('up-to-date.jar');
}
