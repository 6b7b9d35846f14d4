import {
  type ClassName,
  earlier,
  fileOf,
  SERVICE_MESSAGE,
  serviceSource,
  SUPPORT,
  SUPPORT_SOURCE,
} from './java-source.js';
import { literalEdits, SOURCE_ROOT, type Work } from './work.js';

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

/** A tree of projects with small classes, where what each task costs matters most. */
export function gradleProjects(projectCount: number, filesPerProject: number): Work {
  const className = (project: number, index: number): ClassName => ({
    pkg: `com.acme.p${project}`,
    name: `Service${project}x${index}`,
  });
  const rootOf = (project: number): string => `p${project}/${SOURCE_ROOT}`;
  const projects = Array.from({ length: projectCount }, (_, project) => project);
  const files = new Map([
    ['settings.gradle', GRADLE_BUILD['settings.gradle'] + projects.map(project => `include 'p${project}'\n`).join('')],
    [
      'build.gradle',
      `subprojects {
  apply plugin: 'java-library'
  def number = name.substring(1) as int
  if (number > 0) dependencies { api project(':p' + (number - 1).intdiv(2)) }
}
`,
    ],
    [fileOf(rootOf(0), SUPPORT), SUPPORT_SOURCE],
  ]);
  for (const project of projects) {
    for (let index = 0; index < filesPerProject; index++) {
      const upstream = project === 0 ? [] : [className((project - 1) >> 1, index)];
      const uses = [...earlier(index).map(other => className(project, other)), ...upstream];
      const service = {
        ...className(project, index),
        uses,
        methodGroups: 0,
        readsConstant: false,
        callsLibrary: false,
      };
      files.set(fileOf(rootOf(project), service), serviceSource(service));
    }
  }
  return {
    base: { files, dependencies: [] },
    edits: literalEdits(fileOf(rootOf(0), className(0, 2)), SERVICE_MESSAGE),
  };
}
