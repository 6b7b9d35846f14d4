import { gradleOfVersion, NEWEST_GRADLE, WITHOUT_GRADLE } from '../../__tests__/support/gradles.js';
import type { Site } from '../site.js';
import { BUILD_CACHE_FOLDER, GRADLE_BUILD } from '../works/gradle-build.js';
import { type Peer, peerTool } from './peer.js';
import type { Tool } from './tool.js';

/** It has the compiled scripts, and is carried over in every row, as setup-gradle does. */
export const GRADLE_HOME = 'gradle-home';
export const GRADLE_CLASSES = ['build/classes'];

/** Each run has a new daemon, with Gradle's default flags. */
export function gradleCommand(...words: string[]): { command: string; args: string[] } {
  const command = gradleOfVersion(NEWEST_GRADLE);
  if (!command) throw new Error(`Gradle ${WITHOUT_GRADLE}`);
  return { command, args: ['--no-daemon', '--offline', '--gradle-user-home', GRADLE_HOME, 'jar', ...words] };
}

/** Gradle is fetched only once a row needs it. */
function gradlePeer(site: Site, name: string, words: string[], carried: string[], more: Partial<Peer> = {}): Tool {
  let tool: Tool | undefined;
  return scenario =>
    (tool ??= peerTool(site, {
      ...gradleCommand(...words),
      name,
      buildFiles: () => GRADLE_BUILD,
      carried: [GRADLE_HOME, ...carried],
      classFolders: GRADLE_CLASSES,
      prepare: () => Promise.resolve(name === 'gradle-plain' ? `${NEWEST_GRADLE}, running \`jar\`` : undefined),
      ...more,
    }))(scenario);
}

export function plainGradle(site: Site): Tool {
  return gradlePeer(site, 'gradle-plain', [], []);
}

/** No compiler can beat it. */
export function gradleWithoutCompiling(site: Site): Tool {
  return gradlePeer(site, 'gradle-floor', ['--exclude-task', 'compileJava'], [], { classFolders: [] });
}

/** What setup-gradle gives. */
export function gradleWithBuildCache(site: Site): Tool {
  return gradlePeer(site, 'gradle-cache', ['--build-cache'], [BUILD_CACHE_FOLDER]);
}

/** With all that its own incremental compile needs. */
export function gradleWithBuildFolder(site: Site): Tool {
  return gradlePeer(site, 'gradle', ['--build-cache'], [BUILD_CACHE_FOLDER, 'build', '.gradle']);
}
