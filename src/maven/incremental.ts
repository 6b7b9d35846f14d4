import fs from 'node:fs';
import path from 'node:path';
import { EXIT } from '../base/errors.js';
import { filesUnder } from '../base/files.js';
import { installation } from '../base/installation.js';
import type { ExpectedWork } from '../javac/cds/training-run.js';
import { Jvm, type JvmSettings } from '../javac/jvm.js';
import type { Driver } from '../javac/protocol.js';
import { runsForeignCode } from '../processors/extensions.js';
import { StateStore } from '../state/store.js';
import { type Inputs, inspect } from '../update/inputs/inputs.js';
import type { Outcome, Report } from '../update/report/report.js';
import { update } from '../update/update.js';
import { adoptEarlierState } from './earlier-state.js';
import { type Execution, executionDir, remainderOf } from './executions.js';
import { type ForkedJvms, sourceBytesOfReactor } from './forked-jvms.js';
import { type Invocation, invocationOf } from './invocation.js';
import type { MavenLink } from './link.js';
import type { CompileCall, MavenJvm } from './protocol.js';
import type { SessionSettings } from './session.js';
import { prepareVerification } from './verify.js';

/** What the compiles of one run of Maven share. */
export interface Build {
  readonly settings: SessionSettings;
  readonly link: MavenLink;
  readonly forks: ForkedJvms;
  readonly jvm: MavenJvm;
}

export interface Attempt {
  readonly execution: Execution;
  readonly outcome: Outcome;
  readonly hasToolMessages: boolean;
  /** Whether a failure may stand without Maven's own compiler having tried. */
  readonly isFailureFinal: boolean;
  /** Has Maven compile as well, and compares. */
  readonly verify: (() => Promise<Report>) | undefined;
}

/** Brings the output folder of one call up to date. */
export async function compileIncrementally(call: CompileCall, whole: Execution, build: Build): Promise<Attempt> {
  const { settings, link, jvm } = build;
  const invocation = invocationOf(call, jvm, process.env);
  const isPart = isRemainder(call, invocation, executionDir(settings.stateDir, whole.id));
  const execution = isPart ? remainderOf(whole) : whole;
  // As Maven's compiler does, since the folder is on the class path.
  fs.mkdirSync(call.outputDir, { recursive: true });
  let privateJvm: Jvm | undefined;

  const driverFor = (wanted: JvmSettings, expected: ExpectedWork): Driver => {
    if (invocation.way === 'tool-api') return link.driver(call);
    const language = invocation.way === 'entry-point' ? [`-Duser.language=${jvm.language}`] : [];
    const userFlags = [...wanted.userFlags, ...language];
    if (!runsForeignCode(inputs.extensions)) {
      // What makes one module compile in full mostly does the same to the others.
      const isFull = wanted.sourceBytes === inputs.sources.reduce((sum, { size }) => sum + size, 0);
      return build.forks.share({ ...wanted, userFlags }, expected, () => (isFull ? sourceBytesOfReactor(call) : 0));
    }
    // Processors and plugins may look at their folder, or keep things in static fields.
    const own = { ...wanted, cwd: invocation.cwd, userFlags: [...userFlags, ...invocation.properties] };
    return (privateJvm = new Jvm(own, { driverJar: own.driverJar, flags: [] }));
  };
  const inputs = inspect({
    cwd: call.moduleDir,
    env: process.env,
    javaHome: invocation.javaHome,
    options: invocation.options,
    selection: { kind: 'files', files: invocation.files },
    stateDir: executionDir(settings.stateDir, execution.id),
    driverJar: installation().driverJar,
    buildTool: invocation,
    driver: (wanted, expected) => inOrder(invocation.files, driverFor(wanted, expected)),
  });
  const hasAdopted = adoptEarlierState(settings, inputs, invocation);
  const compare = settings.verify ? prepareVerification(inputs, () => link.letMavenCompile(call, [])) : undefined;
  const outcome = await update(inputs).finally(() => privateJvm?.stop());
  return {
    execution,
    outcome: { ...outcome, hasNewState: outcome.hasNewState || hasAdopted },
    hasToolMessages: invocation.way === 'tool-api',
    isFailureFinal: outcome.exitCode === EXIT.compileErrors && call.failOnError && !mayMissRealFolder(inputs),
    verify: compare && (() => compare(outcome.report)),
  };
}

/** We mostly compile into a stand-in for the output folder, which a module that has classes there could tell. */
function mayMissRealFolder({ isModular, folders }: Inputs): boolean {
  return isModular && holdsClasses(folders.classes);
}

/** The order of the sources decides that of the messages, and in rare cases bytes. */
function inOrder(files: readonly string[], driver: Driver): Driver {
  return {
    compile: (request, progress) => {
      const wanted = new Set(request.source);
      const listed = files.filter(file => wanted.delete(file));
      return driver.compile({ ...request, source: [...listed, ...wanted] }, progress);
    },
  };
}

/** Whether Maven has left out some of the execution's sources only because their classes are there. */
function isRemainder(call: CompileCall, { files }: Invocation, stateDir: string): boolean {
  if (call.useIncrementalCompilation || !holdsClasses(call.outputDir)) return false;
  const listed = new Set(files);
  return [...(new StateStore(stateDir).read()?.state?.sources ?? [])].some(([file, { outputs }]) => {
    const source = path.resolve(call.moduleDir, file);
    const isCompiled = outputs.some(output => fs.existsSync(path.join(call.outputDir, output.path)));
    return !listed.has(source) && isCompiled && fs.existsSync(source);
  });
}

function holdsClasses(folder: string): boolean {
  for (const { name } of filesUnder(folder)) if (name.endsWith('.class')) return true;
  return false;
}
