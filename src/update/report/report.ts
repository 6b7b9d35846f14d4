import { byText, sortedUnique } from '../../base/collections.js';
import type { Diagnostic, Wordings } from '../../base/diagnostic.js';
import { EXIT } from '../../base/errors.js';
import { relativePath } from '../../base/files.js';
import { renderDiagnostic } from '../../javac/diagnostics.js';
import { notesOnUnshown } from '../../javac/wordings.js';
import type { Reason } from '../../staleness/reasons.js';
import { replayWarnings } from '../../state/messages.js';
import { isGenerated, type State } from '../../state/model.js';
import type { Written } from '../commit/commit.js';
import type { BatchResult } from '../compile/compile.js';
import type { Plan } from '../plan/plan.js';
import type { Settled } from '../rounds/rounds.js';
import type { Clock } from './clock.js';
import { BLANK_REPORT, type Report, totalsOf } from './format.js';
import { hintsFor } from './hints.js';
import { worded } from './wording.js';

export { Clock } from './clock.js';
export { BLANK_REPORT, type ExecutionRow, type Report, totalsOf } from './format.js';
export {
  causesOf,
  describe,
  describeDifferences,
  describeFailure,
  describeRead,
  describeProcessors,
  describeRepeats,
  headline,
  totalTime,
  worded,
} from './wording.js';

const MOST_ERRORS_REPORTED = 10;

export interface Outcome {
  readonly exitCode: number;
  readonly report: Report;
  /** With the warnings of files that were not compiled. */
  readonly diagnostics: readonly Diagnostic[];
  /** javac's cap on the warnings to show. */
  readonly mostWarnings: number;
  /** By processors, plugins and the JVM. */
  readonly printed: string;
  readonly hasNewState: boolean;
}

/** What the rounds came to, with the result of any verification. */
type Ended = Settled & Pick<Report, 'differences'>;

export function reportSuccess(plan: Plan, ended: Ended, state: State, written: Written, clock: Clock): Outcome {
  const { javac, scope, previous } = plan;
  const fresh = ended.results.flatMap(result => result.diagnostics);
  const diagnostics = ended.full
    ? fresh
    : [
        ...replayWarnings(state.warnings, state.sources, scope.active, javac.cwd),
        ...fresh.filter(({ severity }) => severity === 'other'),
      ];
  const notices = [...ended.results.flatMap(result => result.notices ?? []), ...written.notices];
  const printed = ended.results.map(result => result.printed).join('');
  const outcome = outcomeOf(plan, { ...reportOf(plan, ended, clock), ...written }, notices);
  return {
    ...outcome,
    diagnostics: withNotesOnUnshown(plan, diagnostics, state.wordings),
    printed,
    hasNewState: state !== previous,
  };
}

export function reportFailure(plan: Plan, ended: Ended, failure: BatchResult, clock: Clock): Outcome {
  const errors = failure.diagnostics
    .filter(({ severity }) => severity === 'error')
    .slice(0, MOST_ERRORS_REPORTED)
    .map(({ place, text }) =>
      renderDiagnostic({ text, place: place && { ...place, file: relativePath(plan.javac.cwd, place.file) } }),
    );
  const report = { ...reportOf(plan, ended, clock), status: 'failed', errors } as const;
  const outcome = outcomeOf(plan, report, hintsFor(failure.diagnostics, plan.destination.tool), failure.exitCode);
  return {
    ...outcome,
    diagnostics: withNotesOnUnshown(plan, failure.diagnostics, failure.wordings),
    printed: failure.printed,
  };
}

function withNotesOnUnshown(
  { javac }: Plan,
  diagnostics: readonly Diagnostic[],
  wordings: Wordings = {},
): Diagnostic[] {
  return [...diagnostics, ...notesOnUnshown(diagnostics, javac.options.mostWarnings(), wordings, javac.jdk)];
}

export function reportDryRun(plan: Plan, clock: Clock): Outcome {
  const { scope, project, stale, full, deleted } = plan;
  const compiled = new Map<string, Reason>();
  for (const file of scope.active.keys()) {
    const reason = stale.get(file) ?? full;
    if (reason) compiled.set(file, reason);
  }
  const outputs = [...deleted].flatMap(([file, remains]) =>
    remains ? [] : (project.records.get(file)?.outputs ?? []),
  );
  clock.lap('analyse');
  const report = reportOf(plan, { compiled, rounds: 0, full, differences: null, results: [] }, clock);
  return outcomeOf(plan, { ...report, dryRun: true, removed: sortedUnique(outputs.map(({ path }) => path)) }, []);
}

function reportOf(
  { scope, previous, toProcess }: Plan,
  ended: Pick<Ended, 'compiled' | 'rounds' | 'full' | 'differences' | 'results' | 'failure' | 'lateCause'>,
  clock: Clock,
): Report {
  const { compiled, rounds, full, differences, failure } = ended;
  const results = [...ended.results, ...(failure ? [failure] : [])];
  const listed = [...compiled].filter(([file]) => !isGenerated(file));
  const read = new Set(results.flatMap(({ unchanged }) => [...unchanged.keys()]));
  return {
    ...BLANK_REPORT,
    sources: Math.max(scope.active.size, listed.length),
    read: [...read].filter(file => !isGenerated(file) && !compiled.has(file)).length,
    processors: totalsOf(results.flatMap(({ processors }) => processors)),
    processorsCause: (!full && (toProcess ?? ended.lateCause)) || null,
    compiled: listed.map(([file, reason]) => ({ file, reason: worded(reason) })).sort(byText(({ file }) => file)),
    rounds,
    fullCompile: full ? worded(full) : null,
    differences,
    times: clock.times,
    lastFullCompileTimes: previous?.fullCompileTimes ?? {},
  };
}

function outcomeOf(plan: Plan, report: Report, more: readonly string[], exitCode: number = EXIT.ok): Outcome {
  const status = report.differences?.length ? 'different' : report.status;
  return {
    exitCode: status === 'different' ? EXIT.system : Math.min(exitCode, EXIT.system),
    report: { ...report, status, notices: [...plan.notices, ...more] },
    diagnostics: [],
    mostWarnings: plan.javac.options.mostWarnings(),
    printed: '',
    hasNewState: false,
  };
}
