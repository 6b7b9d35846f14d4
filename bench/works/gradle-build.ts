import type { Work } from './work.js';

export const BUILD_CACHE_FOLDER = '.build-cache';

export const GRADLE_BUILD = {
  'settings.gradle': `rootProject.name = 'library'
buildCache { local { directory = new File(rootDir, '${BUILD_CACHE_FOLDER}') } }
`,
  'build.gradle': `apply plugin: 'java'
dependencies {
  implementation fileTree('lib')
  annotationProcessor fileTree('processors')
}
compileJava.options.encoding = 'UTF-8'
`,
};

export function withGradleBuild({ base, edits }: Work): Work {
  return { base: { ...base, files: new Map([...base.files, ...Object.entries(GRADLE_BUILD)]) }, edits };
}
