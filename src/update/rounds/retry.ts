// Why the result of a partial compile, good or bad, might differ with more sources.
import { lazy } from '../../base/collections.js';
import { EXIT } from '../../base/errors.js';
import { withSlashes } from '../../base/files.js';
import { qualified } from '../../base/names.js';
import { FACET } from '../../classfile/facets.js';
import { meaningOf } from '../../classfile/module.js';
import type { ClassFile } from '../../classfile/parse.js';
import { scanNames } from '../../java-text/names.js';
import { dependsOnSources, mayWake } from '../../processors/idle.js';
import { hasNewDeclarations, staysUnseen } from '../../processors/unseen-members.js';
import { changesOfFailure } from '../../staleness/changes.js';
import { companionsOf, unaccompanied } from '../../staleness/companions/companions.js';
import { outerOfInner, withOutdatedNesting } from '../../staleness/companions/nesting.js';
import type { Project } from '../../staleness/project.js';
import type { FullCause, Reason, CompanionCause } from '../../staleness/reasons.js';
import { findStale } from '../../staleness/stale.js';
import { declarationsIn, isGenerated, keyOf } from '../../state/model.js';
import type { BatchResult } from '../compile/compile.js';
import { mayComeFromClassFiles } from './failures.js';
import { namesWrittenClass } from './generated.js';
import { filesInScope, isInScope, type Progress, type Rules } from './progress.js';

/** Without such a companion, only the bytes or the verdict of the source that needs it can be wrong. */
const LOCAL_CAUSES: readonly CompanionCause[] = ['parameters', 'source-only', 'lambda-bridge', 'wildcard'];

/** A partial compile, with its result. */
export interface Round {
  readonly files: readonly string[];
  /** What javac was given besides, only to read. */
  readonly read: ReadonlySet<string>;
  readonly result: BatchResult;
  readonly before: Progress;
}

export type Retry =
  /** Only all sources can tell. */
  | { readonly kind: 'all'; readonly cause: FullCause }
  /** Only a run with the processors can tell. The cause completes "because". */
  | { readonly kind: 'processors'; readonly cause: string }
  /** javac needs these sources as well. If those that need them are known, the round counts for all the others. */
  | {
      readonly kind: 'companions';
      readonly more: ReadonlyMap<string, Reason>;
      readonly toRead?: readonly string[];
      readonly needy?: readonly string[];
    }
  /** It failed, and the cause may be the old classes of these sources, which it made stale. */
  | { readonly kind: 'stale-classes'; readonly more: ReadonlyMap<string, Reason> };

/** Undefined when the result stands. */
export function retryAfter(round: Round): Retry | undefined {
  const { files, result } = round;
  const { project, deleted, rules } = round.before;
  const { descriptor } = rules;
  const isOk = result.exitCode === EXIT.ok;
  const isPlain = !mayComeFromClassFiles(result.diagnostics, project.analysis.warningsAreErrors);
  if (result.exitCode === EXIT.usage || (!isOk && result.reached === 'parse' && isPlain)) return undefined;
  const next = project.with([...deleted, ...result.records]);
  const cause = result.obstacle ?? (isOk ? changeOfAll(project, next, rules) : undefined);
  if (cause) return { kind: 'all', cause };
  const toProcess = whyProcessorsMustFollow(round, next);
  if (toProcess !== undefined) return { kind: 'processors', cause: toProcess };
  const others = filesInScope(round.before).filter(file => !result.records.has(file));
  const replaced = [...files, ...deleted.keys()];
  const outdated = withOutdatedNesting(project, replaced, leavingTest(round, next), others);
  if (outdated.size > 0) return { kind: 'companions', more: outdated };
  const lacking = lackingCompanions(round, next);
  if (lacking || isOk) return lacking;

  const isSeenWhole = result.reached === 'analyse' || !next.analysis.hasProcessors;
  // The driver's comparison does not show what a new module declaration changes.
  const [before, after] = [project, result].map(({ records }) => records.get(descriptor ?? '')?.digest);
  if (!result.declaredChanges || !isSeenWhole || !isPlain || (after !== undefined && after !== before))
    return { kind: 'all', cause: unclearFailure(round) };
  const more = findStale(project, changesOfFailure(project, replaced, result.declaredChanges), others);
  return more.size > 0 ? { kind: 'stale-classes', more } : undefined;
}

function unclearFailure({ files, result }: Round): FullCause {
  const faulty = result.diagnostics.find(({ severity }) => severity === 'error')?.place?.file ?? '';
  return { kind: 'unclear-failure', file: files.find(file => withSlashes(faulty).endsWith(file)) ?? files[0] ?? '' };
}

function whyProcessorsMustFollow({ files, result, before }: Round, next: Project): string | undefined {
  const { project, reads } = before;
  const isOk = result.exitCode === EXIT.ok;
  const user = isOk ? files.find(file => namesWrittenClass([file], next)) : undefined;
  if (user !== undefined) return `${user} uses a class that they write`;
  const haveRun = before.results.some(earlier => earlier.reads);
  if (!reads || haveRun || !project.analysis.hasGenerators) return undefined;
  if (reads.view.kind === 'nothing') {
    const waker = isOk && !result.warnings.some(dependsOnSources) ? mayWake(files, project, next) : files[0];
    return waker && `${waker} may have an annotation for them`;
  }
  const shown = files
    .filter(file => !isGenerated(file))
    .find(file => (isOk ? !staysUnseen(file, project, next, reads) : hasNewDeclarations(file, project, next)));
  return shown && `a declaration in ${shown} changed`;
}

/** Changes that concern every source, or the run as a whole. */
export function changeOfAll(previous: Project, next: Project, { descriptor }: Rules): FullCause | undefined {
  const [old, now] = [previous, next].map(({ records }) => records.get(descriptor ?? ''));
  // A check may look at its annotations, or at anything else in it.
  if (next.analysis.hasChecker && old?.digest !== now?.digest) return { kind: 'module' };
  const [before, after] = [old, now].map(record => record?.outputs[0]?.bytes);
  if (!before || !after || before.equals(after)) return undefined;
  const [was, is] = [meaningOf(before), meaningOf(after)];
  const matters = was.core !== is.core || (was.offers !== is.offers && next.analysis.dependsOnOwnExports);
  return matters ? { kind: 'module' } : undefined;
}

/** After a round that read all the sources has failed: the sources that it only read, and that may have something to say of an edit. */
export function usersOfRedeclared({ files, result, before }: Omit<Round, 'read'>): Map<string, Reason> {
  const { project, deleted } = before;
  const redeclared = [...files, ...deleted.keys()].filter(file => {
    const record = isGenerated(file) ? undefined : project.records.get(file);
    const known = declarationsIn(record);
    if (known !== undefined) return known !== project.declarationsOf(file);
    return record !== undefined && record.digest !== result.records.get(file)?.digest;
  });
  const changes = changesOfFailure(project, redeclared, {});
  const facets = new Map([[FACET.header, 'changed']] as const);
  const classes = new Map(
    [...changes.classes].map(([name, { source }]) => [name, { verb: 'changed', source, facets }] as const),
  );
  return findStale(project, { ...changes, classes }, result.unchanged.keys());
}

/** After a round that read all the sources: those whose old classes no longer fit beside the new ones. */
export function misfitsAfter(round: Omit<Round, 'read'>, next: Project): Map<string, Reason> {
  const { files, result, before } = round;
  const others = filesInScope(before).filter(file => !result.records.has(file) && next.records.has(file));
  const replaced = [...files, ...before.deleted.keys()];
  const rivals = rivalsOf(round).filter(([file]) => next.records.has(file));
  return new Map([...rivals, ...withOutdatedNesting(before.project, replaced, leavingTest(round, next), others)]);
}

/** Tells whether an old member class may now be top-level, or an inner one static or another class's. */
function leavingTest(
  { files, result }: Pick<Round, 'files' | 'result'>,
  next: Project,
): (member: ClassFile) => boolean {
  // From the text, because what javac made of such a class cannot be trusted to show it.
  const topLevel = lazy(() => new Set(files.flatMap(file => dollarClassesIn(next.textOf(file)))));
  const changedKeys = lazy(() => new Map(Object.entries(result.declaredChanges ?? {})));
  return member => {
    const outer = outerOfInner(member);
    if (topLevel().has(member.name)) return true;
    if (outer === undefined) return false;
    if (result.exitCode !== EXIT.ok) return changedKeys().get(member.name)?.includes(FACET.header) ?? false;
    return next.sourceOf(member.name) !== undefined && outerOfInner(next.find(member.name)?.file) !== outer;
  };
}

function lackingCompanions(round: Round, next: Project): Retry | undefined {
  const rivals = rivalsOf(round);
  const wanted = new Set(round.read);
  const more = new Map([...rivals, ...companionsOf(round.files, next, wanted)]);
  const toRead = [...wanted].filter(file => !round.read.has(file) && isInScope(round.before, file));
  const isOk = round.result.exitCode === EXIT.ok;
  // Those outside the named packages are left to the run that wants them.
  if (toRead.length === 0 && ![...more.keys()].some(file => isInScope(round.before, file)))
    return isOk && more.size > 0 ? { kind: 'companions', more, needy: [] } : undefined;
  if (!isOk || rivals.length > 0 || next.analysis.hasProcessors) return { kind: 'companions', more, toRead };
  const needs = unaccompanied(round.files, next, round.read);
  const isLocal = needs.every(({ cause }) => LOCAL_CAUSES.includes(cause));
  return { kind: 'companions', more, toRead, ...(isLocal && { needy: needs.map(({ source }) => source) }) };
}

/** The classes that a source declares at the top level with a name that could be a member's. */
function dollarClassesIn(text: string): string[] {
  if (!/\$|\\u/.test(text)) return [];
  const { packageName, topLevelNames } = scanNames(text);
  return topLevelNames.flatMap(name => (name.includes('$') ? [qualified(packageName, name)] : []));
}

/** Two sources that yield one file are an error, or get other names, only when javac sees both. */
function rivalsOf({
  result: { records, declaredChanges = {} },
  before: { project, deleted },
}: Pick<Round, 'result' | 'before'>): [string, Reason][] {
  const claims = new Map(
    [...records].flatMap(([file, { outputs }]) => outputs.map(output => [keyOf(output), file] as const)),
  );
  const [first = ''] = records.keys();
  for (const name of Object.keys(declaredChanges)) claims.set(`classes/${name}.class`, first);
  return [...project.records].flatMap<[string, Reason]>(([file, { outputs }]) => {
    if (records.has(file) || deleted.has(file)) return [];
    const source = outputs.map(output => claims.get(keyOf(output))).find(claimant => claimant !== undefined);
    return source === undefined ? [] : [[file, { kind: 'compiled-with', source, tie: 'same-output' }]];
  });
}
