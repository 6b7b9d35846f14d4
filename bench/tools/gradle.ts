import type { Site } from '../site.js';
import { peerTool } from './peer.js';
import type { Tool } from './tool.js';

const HOME = 'gradle-home';

const BUILD_SCRIPT = `apply plugin: 'java'
dependencies { implementation fileTree('lib') }
compileJava.options.encoding = 'UTF-8'
`;

/** The Gradle on PATH, 4.10 or later, with its build cache on and its user home carried over too. */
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
        return /^Gradle (\S+)/m.exec(log)?.[1] ?? 'of unknown version';
      }),
  });
}
