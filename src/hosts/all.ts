import { GRADLE } from './gradle/gradle.js';
import type { Host } from './host.js';
import { MAVEN } from './maven/maven.js';

/** The only place that names them. */
export const HOSTS: readonly Host[] = [MAVEN, GRADLE];

export function hostNamed(name: string): Host {
  const host = HOSTS.find(candidate => candidate.name === name);
  if (!host) throw new Error(`There is no host ${name}.`);
  return host;
}
