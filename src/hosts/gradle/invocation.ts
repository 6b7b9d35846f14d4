import path from 'node:path';
import { realPath } from '../../base/files.js';
import { installation } from '../../base/installation.js';
import { splitArguments } from '../../javac/argfile.js';
import type { Environment } from '../../javac/jdk.js';
import type { Options } from '../../javac/options.js';
import type { ToolApiCall } from '../../javac/protocol.js';
import { splitPath } from '../../javac/search-path.js';
import type { Trait } from '../../state/model.js';
import { HandBack } from '../../update/request.js';
import type { Invocation } from '../host.js';
import { argumentsOf, homeOfJavac, javacFlagsOf, jdkHomeOf, refuseOddWords } from '../javac-call.js';
import type { HostJvm } from '../protocol.js';
import { HOST_JAR } from '../session.js';
import type { GradleCall } from './call.js';

/** Gradle's class for each kind of processor. */
const WRAPPERS: Readonly<Record<string, string>> = {
  ISOLATING: 'IsolatingProcessor',
  AGGREGATING: 'AggregatingProcessor',
  DYNAMIC: 'DynamicProcessor',
};

/** With what GradleHarness.java reads: the processors, Gradle's wrapper for each, and their path. */
type HarnessedCall = ToolApiCall & Record<'declared' | 'wrapper' | 'declared-path', readonly string[]>;

/** Gradle runs javac through javax.tools, in the daemon or in a worker, or else as a process. */
export function invocationOf(call: GradleCall, jvm: HostJvm, env: Environment): Invocation {
  const { version, compiler, words, sources = [], moduleDir, worker, command } = call;
  // The build itself may have put the output folder there too, for the classes of another compiler.
  if (call.hasAnalysis && splitPath(words[words.indexOf('-classpath') + 1]).includes(call.outputDir))
    throw new HandBack('it is compiling only some sources, on top of its own earlier classes');
  if (sources.length === 0) throw new HandBack('there is no source');
  refuseOddWords(words, /^(@|[^-].*\.java$)/);

  if (command) {
    const all = [...splitArguments(env.JDK_JAVAC_OPTIONS ?? ''), ...command.words, ...words, ...sources];
    const javaHome = homeOfJavac(command.executable, moduleDir, env);
    return { ...argumentsOf(all, moduleDir), javaHome, traits: [], fork: { cwd: moduleDir } };
  }
  if (!worker && compiler !== 'JdkJavaCompiler') throw new HandBack(`its compiler ${compiler} is not known`);
  const flags = worker ? worker.flags.map(flag => `-J${flag}`) : javacFlagsOf(jvm);
  const given = argumentsOf([...flags, ...words, ...sources], worker?.cwd ?? jvm.cwd);
  // Its wrappers around processors can show in their output.
  const traits: Trait[] = call.processors.length > 0 ? ['tool-api', `gradle ${version}`] : ['tool-api'];
  const processors = call.processors.map(({ name }) => name);
  const toolApi = toolApiOf(call, given.options);
  if (worker) {
    const javaHome = jdkHomeOf(path.dirname(path.dirname(realPath(worker.java))));
    return { ...given, javaHome, traits, processors, toolApi, fork: { cwd: worker.cwd, isReused: true } };
  }
  return {
    ...given,
    javaHome: jdkHomeOf(jvm.home),
    traits: [...traits, `language ${jvm.language}`, `charset ${call.defaultCharset}`],
    systemProperties: call.systemProperties,
    processors,
    toolApi,
  };
}

function toolApiOf({ charset, processors, worker }: GradleCall, options: Options): HarnessedCall {
  const ourJar = path.join(installation().folderOf('gradle'), HOST_JAR);
  return {
    'tool-api': true,
    charset: charset ?? false,
    prints: true,
    'early-elements': true,
    harness: 'updatepackage.gradle.GradleHarness',
    'harness-path': worker ? [ourJar, ...worker.classPath] : [],
    declared: processors.map(({ name }) => name),
    wrapper: processors.map(({ type }) => WRAPPERS[type] ?? 'NonIncrementalProcessor'),
    'declared-path': splitPath(options.value('-processorpath')),
  };
}
