// javac ends with a pair of notes for each lint that is off: which files use something unchecked or deprecated, and how
// to see where. It names one file, or says "some". Then the state keeps witnesses, among which two give cause.
import { byText } from '../../base/collections.js';
import type { Wordings } from '../../base/diagnostic.js';
import { withSlashes } from '../../base/files.js';
import { ofSeveralFiles } from '../../javac/wordings.js';
import { hasLine } from '../../staleness/lookups.js';
import { classOutputsOf, type Project } from '../../staleness/project.js';
import { PROCESSOR_FILES, type Warning } from '../../state/model.js';
import type { BatchResult } from '../compile/compile.js';

interface Pair {
  readonly finding: Warning;
  readonly advice: Warning;
}

/** One of these sources gives cause. With none, the note is from a state that has no witnesses. */
interface Cause {
  readonly sources: readonly string[];
  /** As javac gave it, if this source was the first. */
  readonly pair?: Pair;
}

/** The pairs by their lint, and the other messages. */
export function splitClosingNotes(messages: readonly Warning[]): { pairs: Map<string, Pair>; others: Warning[] } {
  const [pairs, others] = [new Map<string, Pair>(), [] as Warning[]];
  for (const message of messages) {
    const isAdvice = !message.isEarly && message.code.endsWith('.recompile') && message.lint !== '';
    const finding = isAdvice && others.at(-1)?.severity === 'note' ? others.pop() : undefined;
    if (finding) pairs.set(message.lint, { finding, advice: message });
    else others.push(message);
  }
  return { pairs, others };
}

/** The messages of a round that belong to no source. */
export function withWitnesses(round: BatchResult, project: Project): Warning[] {
  const { pairs } = splitClosingNotes(round.warnings);
  const witnessed = new Map<Warning | undefined, string[]>();
  for (const { word, first, second } of round.notesOnSeveral) {
    const others = candidatesFor(second, round, project).filter(file => file !== first);
    witnessed.set(pairs.get(word === 'deprecated' ? 'deprecation' : word)?.finding, [first, ...others]);
  }
  return round.warnings.map(message =>
    witnessed.has(message) ? { ...message, witnesses: witnessed.get(message) } : message,
  );
}

/** While javac works on one source, it also analyses the supertypes. Before any, it checks imports and annotations. */
function candidatesFor(source: string | null, { records }: BatchResult, project: Project): string[] {
  if (source === null) return [...project.records].flatMap(([file, record]) => (hasLine(record, 'w') ? [file] : []));
  const above = classOutputsOf(records.get(source)).flatMap(([name]) => project.hierarchyOf(name));
  return [...new Set([source, ...above.flatMap(name => project.sourceOf(name) ?? [])])];
}

/** What is known of the sources that give cause for one pair of notes. */
export class Finding {
  private causes: Cause[] = [];
  /** Present if there may be causes besides those that are known. */
  private onSeveral: Pair | undefined;

  /** These were deleted or compiled again. */
  forget(files: ReadonlySet<string>): void {
    this.causes = this.causes.filter(({ sources }) => !sources.some(file => files.has(file)));
  }

  add(pair: Pair, files: readonly string[]): void {
    const { witnesses } = pair.finding;
    const isOfSeveral = pair.finding.code.includes('.plural');
    const first = isOfSeveral ? (witnesses?.slice(0, 1) ?? []) : subjectOf(pair.finding, files);
    const second = witnesses?.slice(1) ?? [];
    this.forget(new Set([...first, ...second]));
    this.causes.push({ sources: first, pair });
    if (isOfSeveral && witnesses?.length !== 1) this.causes.push({ sources: second });
    if (isOfSeveral) this.onSeveral ??= pair;
  }

  /** Present if it is no longer known whether several sources give cause. Those that did are then worth compiling. */
  formerWitnesses(): readonly string[] | undefined {
    return this.causes.length < 2 ? this.onSeveral?.finding.witnesses : undefined;
  }

  notes(wordings: Wordings): Warning[] {
    const inOrder = this.causes.toSorted(byText(({ sources }) => sources[0] ?? ''));
    const first = inOrder.find(({ pair }) => pair);
    if (!first?.pair || this.causes.length < 2) return notesOf(this.onSeveral ?? first?.pair);
    const { finding, advice } = first.pair;
    const [second] = inOrder.filter(cause => cause !== first).sort((a, b) => a.sources.length - b.sources.length);
    const witnesses = first.sources[0] && second?.sources[0] ? [...first.sources, ...second.sources] : undefined;
    const code = finding.code.replace('.filename', '.plural');
    return [{ ...finding, text: ofSeveralFiles(finding.text, wordings), code, witnesses }, advice];
  }
}

function notesOf(pair: Pair | undefined): Warning[] {
  return pair ? [pair.finding, pair.advice] : [];
}

/** The source that a finding names, in whatever language. One path can be the tail of another, so the longest that fits. */
function subjectOf({ text }: Warning, files: readonly string[]): string[] {
  const pathOf = (file: string): string => file.replace(`${PROCESSOR_FILES}/`, '');
  const named = files.filter(file => withSlashes(text).includes(pathOf(file)));
  return named.sort((a, b) => pathOf(b).length - pathOf(a).length).slice(0, 1);
}
