import path from 'node:path';
import { closure, firstOf } from '../base/collections.js';
import { readIfPresent } from '../base/files.js';
import type { Environment } from '../javac/jdk.js';

const SEEN_BY_COMPILER = /(?<=^|\s)(--add-(?:exports|opens)|-Dfile\.encoding)[=\s]+(\S+)/g;

/** Plain Maven compiles in its own JVM, so plugins such as Error Prone count on the flags that Maven was started with. */
export function mavenJvmFlags(moduleDir: string, env: Environment): string[] {
  const above = closure([moduleDir], folder => [path.dirname(folder)]);
  const config = firstOf(above, folder => readIfPresent(path.join(folder, '.mvn', 'jvm.config'))?.toString()) ?? '';
  const flags = `${config.replace(/#.*/g, '')} ${env.MAVEN_OPTS ?? ''}`;
  return [...flags.matchAll(SEEN_BY_COMPILER)].map(([, name = '', value = '']) => `${name}=${value}`);
}
