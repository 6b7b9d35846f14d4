// Maven takes one value for maven.ext.class.path, so ours must hold the user's too.
import path from 'node:path';
import type { Environment } from '../javac/jdk.js';
import { splitPath } from '../javac/search-path.js';
import { mavenConfig } from './config.js';
import { EXTENSION_JAR } from './session.js';

const PROPERTY = 'maven.ext.class.path';
const DEFINITION = /^(?:-D|--define=)?maven\.ext\.class\.path=(.*)$/s;

/** The argument that has Maven load this jar after the extensions that the user names. */
export function extensionArgument(jar: string, root: string, env: Environment, words: readonly string[] = []): string {
  // From the weakest to the strongest.
  const places = [mavenConfig(root, 'jvm.config'), env.MAVEN_OPTS, mavenConfig(root, 'maven.config'), env.MAVEN_ARGS];
  const given = [...places.flatMap(text => splitWords(text ?? '')), ...words];
  const kept = entriesIn(given).filter(entry => !isOurs(entry));
  return `-D${PROPERTY}=${[...kept, jar].join(path.delimiter)}`;
}

/** A warning, if our argument in MAVEN_ARGS has overridden one that a later step put into MAVEN_OPTS. */
export function displacedExtensions(jvmFlags: readonly string[], env: Environment): string[] {
  const [theirs, inForce] = [jvmFlags, splitWords(env.MAVEN_ARGS ?? '')].map(entriesIn);
  const lost = inForce?.some(isOurs) ? (theirs ?? []).filter(entry => !inForce.includes(entry) && !isOurs(entry)) : [];
  return lost.map(
    entry =>
      `Maven has not loaded ${entry}, since MAVEN_ARGS overrides MAVEN_OPTS. Set ${PROPERTY} before the update-package step.`,
  );
}

/** The last definition counts. */
function entriesIn(words: readonly string[]): string[] {
  return splitPath(words.flatMap(word => DEFINITION.exec(word)?.[1] ?? []).at(-1));
}

function isOurs(entry: string): boolean {
  return path.basename(entry) === EXTENSION_JAR;
}

function splitWords(text: string): string[] {
  return (text.match(/("[^"]*"|\S)+/g) ?? []).map(word => word.replaceAll('"', ''));
}
