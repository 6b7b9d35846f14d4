import { gradleOfVersion, NEWEST_GRADLE, WITHOUT_GRADLE } from '../../__tests__/support/gradles.js';
import type { Site } from '../site.js';
import { BUILD_CACHE_FOLDER, GRADLE_BUILD } from '../works/gradle-build.js';
import { sourcesOf } from '../works/work.js';
import { peerTool } from './peer.js';
import type { Tool } from './tool.js';

/** It has the compiled scripts, and is carried over in every row, as setup-gradle does. */
export const GRADLE_HOME = 'gradle-home';

export function gradleClasses({ work }: Site): string[] {
  return [...new Set(sourcesOf(work.base).map(file => file.replace(/src\/main\/java\/.*/, 'build/classes')))];
}

/** Each run has a new daemon, with Gradle's default flags. */
export function gradleCommand(...words: string[]): { command: string; args: string[] } {
  const command = gradleOfVersion(NEWEST_GRADLE);
  if (!command) throw new Error(`Gradle ${WITHOUT_GRADLE}`);
  return { command, args: ['--no-daemon', '--offline', '--gradle-user-home', GRADLE_HOME, 'jar', ...words] };
}

/** Gradle is fetched only once a row needs it. */
function gradlePeer(site: Site, name: string, words: string[], carried: string[]): Tool {
  let tool: Tool | undefined;
  return scenario =>
    (tool ??= peerTool(site, {
      ...gradleCommand(...words),
      name,
      buildFiles: ({ files }) => (files.has('build.gradle') ? {} : GRADLE_BUILD),
      carried: [GRADLE_HOME, ...carried],
      classFolders: gradleClasses(site),
      prepare: () => Promise.resolve(name === 'gradle-plain' ? `${NEWEST_GRADLE}, running \`jar\`` : undefined),
    }))(scenario);
}

export function plainGradle(site: Site): Tool {
  return gradlePeer(site, 'gradle-plain', [], []);
}

/** What setup-gradle gives. With no change it is the floor, since Gradle must hash and pack the files either way. */
export function gradleWithBuildCache(site: Site): Tool {
  return gradlePeer(site, 'gradle-cache', ['--build-cache'], [BUILD_CACHE_FOLDER]);
}

/** With all that its own incremental compile needs. */
export function gradleWithBuildFolder(site: Site): Tool {
  return gradlePeer(site, 'gradle', ['--build-cache'], [BUILD_CACHE_FOLDER, 'build', '.gradle']);
}
