import { splitArguments } from '../../javac/argfile.js';
import type { Environment } from '../../javac/jdk.js';
import type { Trait } from '../../state/model.js';
import { HandBack } from '../../update/request.js';
import type { Invocation } from '../host.js';
import { argumentsOf, homeOfJavac, javacFlagsOf, jdkHomeOf, refuseOddWords } from '../javac-call.js';
import type { HostJvm } from '../protocol.js';
import type { ForkedJavac, MavenCall } from './call.js';

/** They say where things are on this machine, or how Maven is to run. */
const MAVENS_OWN_PROPERTY =
  /^-D(maven\.|classworlds\.|library\.j|session\.|style\.color|org\.slf4j\.|aether\.|https?\.|java\.io\.tmpdir)/;

/** Maven runs javac as a process, through javax.tools in its own JVM, or through the command line's entry point there. */
export function invocationOf(call: MavenCall, jvm: HostJvm, env: Environment): Invocation {
  const { javac, sources = [], moduleDir, systemProperties } = call;
  // It changes its folder and its variables under a running JVM, in ways that no case of ours covers.
  if (jvm.flags.some(flag => flag.startsWith('-Dmvnd.id='))) throw new HandBack("it runs in mvnd's daemon");
  if (!javac) throw new HandBack(`its compilerId is ${call.compilerId}`);
  if (sources.length === 0) throw new HandBack('there is no source');
  const mayListOnlyStale = !call.useIncrementalCompilation;
  if (javac.fork) {
    const javaHome = homeOfJavac(javac.fork.executable, moduleDir, env);
    const given = argumentsOf(wordsOfFork(javac.fork, env), moduleDir);
    return { ...given, javaHome, mayListOnlyStale, traits: [], fork: { cwd: moduleDir } };
  }

  const inMavensJvm = { javaHome: jdkHomeOf(jvm.home), mayListOnlyStale, systemProperties };
  const language: Trait = `language ${jvm.language}`;
  if (!javac.avoidsToolApi) {
    refuseOddWords(javac.words, /^(-J|@|[^-].*\.java$)/);
    return {
      ...inMavensJvm,
      ...argumentsOf([...javacFlagsOf(jvm), ...javac.words, ...sources], jvm.cwd),
      traits: ['in-maven', language],
      toolApi: { 'tool-api': true, charset: javac.charset ?? false },
    };
  }
  refuseOddWords(javac.words, /^(-J|@)/);
  const given = [...jvm.flags, ...Object.entries(call.properties).map(([name, value]) => `-D${name}=${value}`)];
  const properties = given.filter(flag => flag.startsWith('-D') && !MAVENS_OWN_PROPERTY.test(flag));
  return {
    ...inMavensJvm,
    ...argumentsOf([...javacFlagsOf(jvm), ...splitArguments(env.JDK_JAVAC_OPTIONS ?? ''), ...javac.words], jvm.cwd),
    traits: [language],
    fork: { cwd: jvm.cwd, flags: [`-Duser.language=${jvm.language}`], properties },
  };
}

function wordsOfFork({ argumentFile, maxmem, meminitial, customArguments }: ForkedJavac, env: Environment): string[] {
  return [
    ...splitArguments(env.JDK_JAVAC_OPTIONS ?? ''),
    ...splitArguments(argumentFile),
    ...(maxmem ? [`-J-Xmx${maxmem}`] : []),
    ...(meminitial ? [`-J-Xms${meminitial}`] : []),
    ...customArguments.flatMap(word => (word?.startsWith('-J') ? [word] : [])),
  ];
}
