import path from 'node:path';
import { closure, firstOf } from '../base/collections.js';
import { readIfPresent } from '../base/files.js';
import type { Environment } from '../javac/jdk.js';

const SEEN_BY_COMPILER = /(?<=^|\s)(--add-(?:exports|opens)|-Dfile\.encoding)[=\s]+(\S+)/g;

/** A file in the nearest .mvn folder that has it, without its comments. */
export function mavenConfig(moduleDir: string, name: string): string {
  const above = closure([moduleDir], folder => [path.dirname(folder)]);
  const config = firstOf(above, folder => readIfPresent(path.join(folder, '.mvn', name))?.toString()) ?? '';
  return config.replace(/#.*/g, '');
}

/** Plain Maven compiles in its own JVM, so plugins such as Error Prone count on the flags that Maven was started with. */
export function mavenJvmFlags(moduleDir: string, env: Environment): string[] {
  const flags = `${mavenConfig(moduleDir, 'jvm.config')} ${env.MAVEN_OPTS ?? ''}`;
  return [...flags.matchAll(SEEN_BY_COMPILER)].map(([, name = '', value = '']) => `${name}=${value}`);
}
