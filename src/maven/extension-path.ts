// Maven takes one value for maven.ext.class.path, so ours must hold the user's too.
import path from 'node:path';
import { closure, firstOf } from '../base/collections.js';
import { readIfPresent, statIfPresent } from '../base/files.js';
import type { Environment } from '../javac/jdk.js';

const PROPERTY = 'maven.ext.class.path';
const DEFINITION = /(?:^|\s)(?:-D\s*|--define[=\s]+)["']?maven\.ext\.class\.path=(.*?)["']?(?=\s+-|\s*$)/gm;

/** The argument that has Maven load this jar after the extensions that the user names. */
export function extensionArgument(jar: string, root: string, env: Environment, words: readonly string[] = []): string {
  // From the weakest to the strongest.
  const places = [
    mavenConfig(root, 'jvm.config'),
    env.MAVEN_OPTS,
    mavenConfig(root, 'maven.config'),
    env.MAVEN_ARGS,
    words.join('\n'),
  ];
  const theirs = places.flatMap(text => [...(text ?? '').matchAll(DEFINITION)]).at(-1)?.[1] ?? '';
  const kept = theirs
    .split(path.delimiter)
    .filter(entry => entry !== '' && path.basename(entry) !== path.basename(jar));
  return `-D${PROPERTY}=${[...kept, jar].join(path.delimiter)}`;
}

/** A file in the nearest .mvn folder, without its comments. */
function mavenConfig(root: string, name: string): string {
  const above = closure([root], folder => [path.dirname(folder)]);
  const base = firstOf(above, folder => (statIfPresent(path.join(folder, '.mvn')) ? folder : undefined)) ?? root;
  return (readIfPresent(path.join(base, '.mvn', name))?.toString() ?? '').replace(/^\s*#.*/gm, '');
}
