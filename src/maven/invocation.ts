import fs from 'node:fs';
import path from 'node:path';
import { realPath, statIfPresent } from '../base/files.js';
import { splitArguments } from '../javac/argfile.js';
import { type Environment, findOnPath } from '../javac/jdk.js';
import { type Options, parseJavacArguments } from '../javac/options.js';
import { classPathOf, mapPaths } from '../javac/search-path.js';
import { type BuildTool, HandBack } from '../update/request.js';
import type { CompileCall, Fork, JavacCall, MavenJvm } from './protocol.js';

/** Those flags of Maven's JVM that decide what javac, or a plugin of it, can do. */
const SEEN_BY_COMPILER = /^(--add-(exports|opens)|-Dfile\.encoding)=/;
/** They say where things are on this machine, or how Maven is to run. */
const MAVENS_OWN_PROPERTY =
  /^-D(maven\.|classworlds\.|library\.j|session\.|style\.color|org\.slf4j\.|aether\.|https?\.|java\.io\.tmpdir)/;

/** How plain Maven would run javac for one call. All paths in it are absolute. */
export interface Invocation extends BuildTool {
  /** Through javax.tools in Maven's JVM, through the command line's entry point there, or as a process. */
  readonly way: 'tool-api' | 'entry-point' | 'fork';
  readonly javaHome: string;
  /** javac's working directory. */
  readonly cwd: string;
  readonly options: Options;
  readonly files: readonly string[];
  /** The -D flags that the user gave Maven's JVM, for a JVM that stands in for it. */
  readonly properties: readonly string[];
}

export function invocationOf(call: CompileCall, jvm: MavenJvm, env: Environment): Invocation {
  const { javac } = call;
  if (!javac) throw new HandBack(`its compilerId is ${call.compilerId}`);
  if (javac.sources.length === 0) throw new HandBack('there is no source');
  if (javac.fork) {
    const javaHome = homeOf(javac.fork.executable, call.moduleDir, env);
    const given = argumentsOf(wordsOfFork(javac.fork, env), call.moduleDir);
    return { ...given, way: 'fork', javaHome, cwd: call.moduleDir, traits: [], properties: [] };
  }
  const flags = jvm.flags.filter(flag => SEEN_BY_COMPILER.test(flag)).map(flag => `-J${flag}`);
  const properties = [...jvm.flags, ...Object.entries(call.properties).map(([name, value]) => `-D${name}=${value}`)];
  return {
    ...argumentsOf([...flags, ...wordsInMavensJvm(javac, env)], jvm.cwd),
    way: javac.avoidsToolApi ? 'entry-point' : 'tool-api',
    javaHome: jvm.home.replace(/[\\/]jre$/, ''),
    cwd: jvm.cwd,
    traits: [...(javac.avoidsToolApi ? [] : ["compiling in Maven's own JVM"]), `messages in language ${jvm.language}`],
    systemProperties: call.systemProperties,
    properties: properties.filter(flag => flag.startsWith('-D') && !MAVENS_OWN_PROPERTY.test(flag)),
  };
}

function wordsInMavensJvm({ words, sources, avoidsToolApi }: JavacCall, env: Environment): string[] {
  // Maven's compiler has its own way with these, which is mostly to refuse them.
  const odd = words.find(word => /^(-J|@)/.test(word) || (!avoidsToolApi && /^[^-].*\.java$/.test(word)));
  if (odd !== undefined) throw new HandBack(`of the compiler argument ${odd}`);
  return avoidsToolApi ? [...splitArguments(env.JDK_JAVAC_OPTIONS ?? ''), ...words] : [...words, ...sources];
}

function wordsOfFork({ argumentFile, maxmem, meminitial, customArguments }: Fork, env: Environment): string[] {
  return [
    ...splitArguments(env.JDK_JAVAC_OPTIONS ?? ''),
    ...splitArguments(argumentFile),
    ...(maxmem ? [`-J-Xmx${maxmem}`] : []),
    ...(meminitial ? [`-J-Xms${meminitial}`] : []),
    ...customArguments.flatMap(word => (word?.startsWith('-J') ? [word] : [])),
  ];
}

function argumentsOf(words: readonly string[], cwd: string): Pick<Invocation, 'options' | 'files'> {
  const { options, files } = parseJavacArguments(words);
  const absolute = (file: string): string => path.resolve(cwd, file);
  const spelledOut = mapPaths(options.with('-cp', classPathOf(options).join(path.delimiter)), absolute);
  return {
    options: spelledOut.map(option => [
      option.role === 'destination' ? { ...option, value: absolute(option.value ?? '') } : option,
    ]),
    files: files.map(absolute),
  };
}

/** Anything but a JDK's own javac, such as a script around it, may do more than compile. */
function homeOf(executable: string, cwd: string, env: Environment): string {
  const named = path.basename(executable) === executable ? findOnPath(executable, env) : path.resolve(cwd, executable);
  const javac = realPath([named ?? '', `${named ?? ''}.exe`].find(file => statIfPresent(file)?.isFile()) ?? cwd);
  const isJavac = /[\\/]bin[\\/]javac(\.exe)?$/.test(javac) && !fs.readFileSync(javac, 'latin1').startsWith('#!');
  if (!isJavac) throw new HandBack(`its executable ${executable} is not the javac of a JDK`);
  return path.dirname(path.dirname(javac));
}
