import type { Site } from '../site.js';
import { peerTool } from './peer.js';
import type { Tool } from './tool.js';

const HOME = 'gradle-home';

// Incremental compilation has been the default only since 4.10.
const BUILD_SCRIPT = `apply plugin: 'java'
dependencies { implementation fileTree('lib') }
compileJava {
  options.encoding = 'UTF-8'
  options.incremental = true
}
`;

/** The Gradle on PATH, with its build cache on and its user home carried over too. */
export function gradle(site: Site): Tool {
  return peerTool(site, {
    name: 'gradle',
    command: 'gradle',
    args: ['--no-daemon', '--offline', '--build-cache', '--gradle-user-home', HOME, 'compileJava'],
    buildFiles: () => ({ 'build.gradle': BUILD_SCRIPT, 'settings.gradle': "rootProject.name = 'library'\n" }),
    carried: ['build', '.gradle', HOME],
    classFolders: ['build/classes'],
    prepare: () =>
      site.checkout('cold', {}, async ({ job }) => {
        const { log } = await job.run('gradle', ['--gradle-user-home', HOME, '--version']);
        const version = /^Gradle (\S+)/m.exec(log)?.[1] ?? 'of unknown version';
        return parseInt(version) < 8 ? `${version}, which is old: a current Gradle may do better` : version;
      }),
  });
}
