// One call as an ordinary update.
import fs from 'node:fs';
import path from 'node:path';
import { EXIT } from '../base/errors.js';
import { filesUnder } from '../base/files.js';
import { installation } from '../base/installation.js';
import type { JvmSettings } from '../javac/jvm-settings.js';
import type { Jvm } from '../javac/jvm.js';
import type { Driver } from '../javac/protocol.js';
import { runsForeignCode } from '../processors/add-ons.js';
import type { State } from '../state/model.js';
import { StateStore } from '../state/store.js';
import { inspect, type Javac } from '../update/inputs/inputs.js';
import type { Outcome } from '../update/report/report.js';
import { HandBack } from '../update/request.js';
import { update } from '../update/update.js';
import { adoptForkedState } from './earlier-states.js';
import { type Execution, executionDir, remainderOf } from './executions.js';
import type { ForkedJvms } from './forked-jvms.js';
import type { Host, Invocation } from './host.js';
import type { Link } from './link.js';
import type { CompileCall, HostJvm } from './protocol.js';
import type { Session } from './session.js';

/** What the compiles of one build share. */
export interface Build {
  readonly host: Host;
  readonly session: Session;
  readonly link: Link;
  readonly forks: ForkedJvms;
  readonly jvm: HostJvm;
}

interface Attempt {
  readonly execution: Execution;
  readonly outcome: Outcome;
  /** Whether a failure may stand without the tool's own compiler having tried. */
  readonly isFailureFinal: boolean;
}

/** Brings the output folder of one call up to date. */
export async function compileIncrementally(
  call: CompileCall,
  invocation: Invocation,
  whole: Execution,
  { host, session, link, forks }: Build,
): Promise<Attempt> {
  const { javaHome, options, files, traits, systemProperties, fork } = invocation;
  const dirOf = ({ id }: Execution): string => executionDir(session.settings.stateDir, id);
  const hasAdopted = adoptForkedState(session.settings, dirOf(whole), invocation);
  // As the tool's compiler does, since the folder may be on the class path.
  fs.mkdirSync(call.outputDir, { recursive: true });

  let own: Jvm | undefined;
  const driver = (wanted: JvmSettings): Driver => {
    if (!fork) return link.driver(call);
    const settings = { ...wanted, cwd: fork.cwd, userFlags: [...wanted.userFlags, ...(fork.flags ?? [])] };
    const isFull = wanted.sourceBytes >= inputs.sources.reduce((sum, { size }) => sum + size, 0);
    if (fork.isReused) return forks.share(settings, isFull);
    if (!runsForeignCode(inputs.javac.addOns)) return forks.share({ ...settings, cwd: session.settings.root }, isFull);
    // Processors and plugins may look at their folder, or keep things in static fields.
    return (own = forks.start({ ...settings, userFlags: [...settings.userFlags, ...(fork.properties ?? [])] }));
  };
  const inputs = inspect({
    cwd: call.moduleDir,
    env: process.env,
    javaHome,
    options,
    selection: { kind: 'files', files },
    stateDir: dirOf(whole),
    driverJar: installation().driverJar,
    tool: host.tool,
    verify: session.settings.verify,
    traits,
    systemProperties,
    driver: wanted => asInvoked(invocation, driver(wanted)),
  });
  if (invocation.processors) requireSameProcessors(invocation.processors, inputs.javac);
  const stored = new StateStore(dirOf(whole)).read();
  const isOfRemainder = invocation.mayListOnlyStale === true && isRemainder(call, files, stored?.state);
  const execution = isOfRemainder ? remainderOf(whole) : whole;
  const request = { ...inputs.request, stateDir: dirOf(execution) };
  const outcome = await update({ ...inputs, request }, isOfRemainder ? undefined : stored).finally(() => own?.stop());
  // We mostly compile into a stand-in for the output folder, which a module that has classes there could tell.
  const mayMissRealFolder = (): boolean => inputs.javac.isModular && holdsClasses(call.outputDir);
  return {
    execution,
    outcome: { ...outcome, hasNewState: outcome.hasNewState || hasAdopted },
    isFailureFinal: outcome.exitCode === EXIT.compileErrors && call.failOnError && !mayMissRealFolder(),
  };
}

/** The driver can put the tool's wrappers only around the processors that it loads itself. */
function requireSameProcessors(theirs: readonly string[], { addOns, options }: Javac): void {
  if (theirs.join() !== addOns.processors.join()) throw new HandBack('it finds other annotation processors than javac');
  if (options.has(/^--processor-module-path$/)) throw new HandBack('of --processor-module-path');
}

/** The order of the sources decides that of the messages, and in rare cases bytes. */
function asInvoked({ files, toolApi }: Invocation, driver: Driver): Driver {
  return {
    compile: (request, progress) => {
      const wanted = new Set(request.source);
      const listed = files.filter(file => wanted.delete(file));
      return driver.compile({ ...request, ...toolApi, source: [...listed, ...wanted] }, progress);
    },
  };
}

/** Whether the tool has left out some of the execution's sources only because their classes are there. */
function isRemainder(call: CompileCall, files: readonly string[], state: State | undefined): boolean {
  if (!state || !holdsClasses(call.outputDir)) return false;
  const listed = new Set(files);
  return [...state.sources].some(([file, { outputs }]) => {
    const source = path.resolve(call.moduleDir, file);
    const isCompiled = outputs.some(output => fs.existsSync(path.join(call.outputDir, output.path)));
    return !listed.has(source) && isCompiled && fs.existsSync(source);
  });
}

function holdsClasses(folder: string): boolean {
  for (const { name } of filesUnder(folder)) if (name.endsWith('.class')) return true;
  return false;
}
