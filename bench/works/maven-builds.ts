import { dependenciesXml, pinnedPlugins, pom } from '../pom.js';
import type { Work } from './work.js';

function withFiles({ base, edits }: Work, files: Readonly<Record<string, string>>): Work {
  return { base: { files: new Map([...base.files, ...Object.entries(files)]), dependencies: [] }, edits };
}

/** Plain Maven then starts a javac process for each module's sources, and another for its tests. */
export function forked(reactor: Work): Work {
  return withFiles(reactor, { '.mvn/maven.config': '-Dmaven.compiler.fork=true' });
}

/** With a POM that passes on the work's processor path and options. The JVM's flags go to Maven's own. */
export function withMavenBuild(work: Work): Work {
  const { dependencies, processors = [], options = [] } = work.base;
  const paths = processors.map(coordinates => {
    const [group = '', name = '', version = ''] = coordinates.split(':');
    return `<path><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></path>`;
  });
  const args = options.flatMap(option => (option.startsWith('-J') ? [] : [`<arg>${option}</arg>`]));
  const settings = `<compilerArgs>${args.join('')}</compilerArgs><annotationProcessorPaths>${paths.join('')}</annotationProcessorPaths>`;
  return withFiles(work, {
    'pom.xml': pom('library', dependenciesXml(dependencies) + pinnedPlugins(settings)),
    '.mvn/jvm.config': options.flatMap(option => (option.startsWith('-J') ? [option.slice(2)] : [])).join('\n'),
  });
}
