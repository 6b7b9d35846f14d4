import path from 'node:path';
import type { Diagnostic, Wordings } from '../../base/diagnostic.js';
import { EXIT } from '../../base/errors.js';
import { asIfUnasked, WORDING_KEYS } from '../../javac/wordings.js';
import { type DriverMessage, parseMessages, splitMessages } from '../../javac/diagnostics.js';
import { runPlainJavac } from '../../javac/plain.js';
import { DriverError, type DriverRequest, type DriverResult, type ObservedProcessor } from '../../javac/protocol.js';
import { mayLookAtOutput } from '../../processors/add-ons.js';
import { generatedSourceOf, Project } from '../../staleness/project.js';
import {
  type Obstacle,
  type Output,
  outputsOf,
  type PluginReads,
  type ProcessorReads,
  type SourceRecord,
} from '../../state/model.js';
import { fileOf } from '../../state/outputs.js';
import type { Source } from '../inputs/inputs.js';
import type { Plan } from '../plan/plan.js';
import { HandBack } from '../request.js';
import type { JvmSupply } from './jvm-supply.js';
import { listenerAmong, obstacleIn } from './obstacles.js';
import { type OldClasses, showOldClasses } from './old-classes.js';
import { assignOwners, type Owned } from './ownership.js';
import { obstacleAmongChecks, pluginFields, pluginReadsOf } from './plugins.js';
import { filesWrittenIn, processorFields, readsOf } from './processing.js';
import { ScratchOutput } from './scratch-output.js';

export { JvmSupply } from './jvm-supply.js';
export { recoverOutput } from './real-output.js';
export type { OldClasses } from './old-classes.js';

export interface Batch {
  readonly sources: readonly Source[];
  /** Absent when these are all the sources. */
  readonly partial?: PartialBatch;
  /** The records of those that javac need only read, unless processors change them. */
  readonly upToDate?: ReadonlyMap<string, SourceRecord>;
  /** As it is before this batch. */
  readonly project: Project;
  readonly onProgress: (files: number) => void;
}

interface PartialBatch extends OldClasses {
  /** Sources from an earlier run of the processors, to compile as well. */
  readonly generated: readonly Output[];
  /** The processors that javac called then. */
  readonly ran: readonly string[];
}

export interface BatchResult extends Owned {
  readonly exitCode: number;
  readonly diagnostics: readonly Diagnostic[];
  /** By processors, plugins and the JVM. */
  readonly printed: string;
  /** Present when javac had a message. */
  readonly wordings?: Wordings | undefined;
  /** How far javac got, if that is known. */
  readonly reached: 'parse' | 'enter' | 'analyse' | undefined;
  readonly declaredChanges?: DriverResult['declaredChanges'];
  readonly processors: readonly ObservedProcessor[];
  /** Present when the processors were watched over all the sources. */
  readonly reads?: ProcessorReads;
  /** Present when the plugins were watched. */
  readonly pluginReads?: PluginReads;
  readonly notices?: readonly string[];
}

/** The cap on warnings is applied when they are shown, so that the state has them all. */
const ALL_WARNINGS = ['-Xmaxwarns', '1000000'];

function knownFields(
  upToDate: ReadonlyMap<string, SourceRecord>,
  sources: readonly Source[],
  scratch: ScratchOutput,
  isPartial: boolean,
): Pick<DriverRequest, 'known' | 'known-as'> {
  const given = new Map(sources.map(source => [source.file, source.argument]));
  const listed = new Set(given.values());
  const known = [...upToDate].flatMap(([key, record]) => {
    const { digest = '', sight } = record;
    const treeDigest = sight.kind === 'tree' ? sight.tree : '';
    const generated = given.has(key) ? undefined : generatedSourceOf(record);
    if (!generated) return [[given.get(key), treeDigest]];
    // What was generated may now be a source like any other.
    const file = scratch.pathFor(generated);
    return listed.has(file) ? [] : [[file, (isPartial ? '' : digest) + treeDigest]];
  });
  return { known: known.map(([file = '']) => file), 'known-as': known.map(([, stamp = '']) => stamp) };
}

/** Runs javac on batches of sources, all in one JVM. */
export class Compiler {
  private readonly obstacle: Obstacle | undefined;

  constructor(
    private readonly plan: Pick<Plan, 'javac' | 'destination' | 'classPath' | 'previous' | 'scope'>,
    private readonly jvms: JvmSupply,
    private readonly newFolder: () => string,
    /** Why a full compile is to be a plain javac process, if it is. */
    private readonly whyPlain?: Obstacle,
  ) {
    this.obstacle = obstacleIn(plan.javac);
  }

  /** Resolves to an obstacle when a partial compile turns out to be impossible. */
  async compile(batch: Batch): Promise<BatchResult | Obstacle> {
    if (this.whyPlain) return this.plain(batch, this.whyPlain);
    let trouble: string;
    try {
      const result = await this.withDriver(batch);
      if (typeof result !== 'string') return result;
      trouble = result;
    } catch (error) {
      if (!(error instanceof DriverError)) throw error;
      trouble = `the compiler driver could not run (${error.message})`;
    }
    const obstacle: Obstacle = { kind: 'plain-javac', name: trouble };
    if (this.plan.destination.tool) throw new HandBack(trouble);
    if (batch.partial ?? batch.upToDate) return obstacle;
    const result = await this.plain(batch, obstacle);
    return { ...result, notices: [`Fell back to plain javac on every source, because ${trouble}.`] };
  }

  /** A fresh javac process on these sources and nothing else. It may write the outputs that are expected. */
  async plain(
    batch: Pick<Batch, 'sources' | 'project'>,
    obstacle: Obstacle,
    expected = outputsOf(this.plan.previous?.sources),
  ): Promise<BatchResult> {
    const { javac, destination } = this.plan;
    const { jdk, env, cwd, options } = javac;
    const scratch = new ScratchOutput(javac, destination, this.newFolder(), mayLookAtOutput(javac.addOns));
    const words = [...scratch.options.words(), ...ALL_WARNINGS, ...batch.sources.map(source => source.argument)];
    const run = { jdk, env, cwd, jvmFlags: options.jvmFlags, words, scratchDir: scratch.dir };
    const { exitCode, output } = await runPlainJavac(run).finally(() =>
      scratch.settle(expected.flatMap(place => fileOf(place, destination.folders) ?? [])),
    );
    const messages = splitMessages(output);
    // javac may crash on a program that it has refused already.
    const isRefused =
      exitCode > EXIT.usage && parseMessages(messages).some(({ severity, place }) => severity === 'error' && place);
    const result = { exitCode: isRefused ? EXIT.compileErrors : exitCode, messages, printed: '' };
    return this.resultOf(result, scratch, batch, obstacle);
  }

  /** Resolves to a text when the result cannot be trusted. */
  private async withDriver(batch: Batch): Promise<BatchResult | string> {
    const { obstacle } = this;
    const { javac, destination, classPath } = this.plan;
    const { sources, partial, upToDate } = batch;
    // First, so that it boots while the old classes are written.
    const jvm = this.jvms.forBatch(sources.filter(({ file }) => !upToDate?.has(file)));
    const isLent = mayLookAtOutput(javac.addOns) && !partial;
    const scratch = new ScratchOutput(javac, destination, this.newFolder(), isLent);
    const shown = partial && showOldClasses(partial, scratch, sources, javac.cwd, javac.isModular);
    const options = shown?.options ?? scratch.options;
    // From a processor module path, javac loads plugins in a way that cannot find ours.
    const canRecord = options.value('--processor-module-path') === undefined;
    const processors = canRecord ? processorFields(javac.addOns, classPath, partial?.ran) : {};
    const words = [...(processors.processor ? options.without('-processor') : options).words(), ...ALL_WARNINGS];
    const generated = (partial?.generated ?? []).map(source => scratch.put(source));
    const request = {
      result: path.join(scratch.dir, 'result.json'),
      option: words,
      ...processors,
      ...(canRecord && pluginFields(javac.addOns, !obstacle)),
      ...(upToDate && knownFields(upToDate, sources, scratch, partial !== undefined)),
      source: [...sources.map(source => source.argument), ...generated],
      record: canRecord,
      lookups: !obstacle,
      wording: WORDING_KEYS,
      'java-8': options.sourceLevel(javac.jdk) <= 8,
      'old-classes': shown?.fullClassPath ?? (false as const),
    };
    let run: DriverResult | undefined;
    try {
      run = await jvm.compile(request, batch.onProgress);
    } finally {
      scratch.settle(run && isLent ? filesWrittenIn(run, destination.folders) : []);
    }

    const { exitCode, recording } = run;
    if (exitCode > EXIT.usage)
      return `javac ended with code ${exitCode} in the compiler driver${run.crash ? ` (${run.crash})` : ''}`;
    if (recording?.hasProvokedMessages) return 'reading the dependencies changed what javac reports';
    if (!recording && canRecord && exitCode !== EXIT.usage) return 'javac did not load the recorder';
    if (exitCode === EXIT.ok && !obstacle && (recording?.trouble ?? recording?.units.some(unit => !unit.isScanned))) {
      return `the dependencies could not be read from this javac${recording.trouble ? ` (${recording.trouble})` : ''}`;
    }
    // With -verbose, lines that javac does not flush come before a diagnostic.
    const isMixed = (message: DriverMessage): boolean => options.has(/^-verbose$/) && message.kind === '';
    const messages = run.messages.flatMap(message => (isMixed(message) ? splitMessages(message.text) : [message]));
    return this.resultOf({ ...run, messages }, scratch, batch, obstacle, processors.watches);
  }

  private resultOf(
    run: DriverResult,
    scratch: ScratchOutput,
    batch: Pick<Batch, 'sources' | 'project'>,
    known: Obstacle | undefined,
    isWatched = false,
  ): BatchResult {
    const { javac, classPath, scope } = this.plan;
    const { exitCode, recording, processing, plugins } = run;
    const said = parseMessages(run.messages);
    const diagnostics = javac.addOns.isAsked ? said : said.map(message => asIfUnasked(message, run.wordings));
    const early = run.messages.slice(0, javac.addOns.hasGenerators ? (recording?.messagesOfProcessing ?? 0) : 0);
    const ran = { diagnostics, earlyCount: parseMessages(early).length, hasRunGenerators: isWatched };
    const owned = assignOwners(javac, scratch, batch, { ...run, ...ran });
    const processors = processing?.processors ?? [];
    const lookups = recording?.sharedLookups ?? '';
    const ofChecks = plugins && !known ? obstacleAmongChecks(plugins, lookups, scratch) : undefined;
    const made = { outputs: outputsOf(owned.records), lookups };
    return {
      ...owned,
      ...(plugins && { pluginReads: pluginReadsOf(javac, classPath, scratch, plugins, made) }),
      obstacle: known ?? listenerAmong(processors) ?? ofChecks ?? owned.obstacle,
      exitCode,
      diagnostics: diagnostics.map(diagnostic => scratch.withRealPathsIn(diagnostic)),
      printed: run.printed,
      wordings: run.wordings,
      reached: recording?.reached,
      declaredChanges: run.declaredChanges,
      processors: processors.filter(({ hasRun }) => hasRun),
      ...(isWatched &&
        processing &&
        exitCode === EXIT.ok && {
          reads: readsOf(javac, classPath, scratch, processing, owned, scope.active === scope.sources),
        }),
    };
  }
}
