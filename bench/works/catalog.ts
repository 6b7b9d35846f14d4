import { generated } from './generated.js';
import { gradleProjects, withGradleBuild } from './gradle-build.js';
import { commonsLang, guava, jooq, rxJava, withPublishedPom } from './libraries.js';
import { lombokProject } from './lombok.js';
import { withManyJars } from './many-jars.js';
import { forked, withMavenBuild } from './maven-builds.js';
import { reactor } from './reactor.js';
import type { Work } from './work.js';

/** These plugins of Apache's parent POM use the network, or need files that a sources jar or the floor lacks. */
const WITHOUT_EXTRAS = ['rat', 'moditect', 'maven.javadoc', 'cyclonedx', 'spdx', 'buildinfo'].map(
  name => `-D${name}.skip`,
);

const ERROR_PRONE = [
  ...'api code comp file main model parser processing tree util'
    .split(' ')
    .map(name => `-J--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`),
  ...['-XDcompilePolicy=simple', '--should-stop=ifError=FLOW', '-Xplugin:ErrorProne -XepAllErrorsAsWarnings'],
];

function withProcessor({ base, edits }: Work, coordinates: string, options: readonly string[]): Work {
  return { base: { ...base, processors: [coordinates], options }, edits };
}

const withClassIndex = (): Work => withProcessor(rxJava(), 'org.atteo.classindex:classindex:3.4', []);
const withErrorProne = (): Work =>
  withProcessor(rxJava(), 'com.google.errorprone:error_prone_core:2.42.0', ERROR_PRONE);

/** `load` is lazy because it may download. */
export const WORKS = {
  rxjava: { title: 'RxJava 3.1.12', load: rxJava },
  jooq: { title: 'jOOQ 3.15.12', load: jooq },
  guava: { title: 'Guava 33.5.0', load: guava },
  'generated-100': { title: 'Small generated project', load: () => generated(100) },
  'generated-2000': { title: 'Generated project', load: () => generated(2000) },
  'generated-20000': { title: 'Large generated project', load: () => generated(20_000) },
  'many-jars': { title: 'Generated project with 200 more jars', load: () => withManyJars(generated(2000)) },
  lombok: { title: 'Generated Lombok project', load: () => lombokProject(500) },
  'rxjava-processor': {
    title: 'RxJava 3.1.12 with ClassIndex, a processor of every class',
    load: withClassIndex,
  },
  'rxjava-error-prone': {
    title: 'RxJava 3.1.12 with Error Prone 2.42.0',
    load: withErrorProne,
  },
  'rxjava-pom': {
    title: 'RxJava 3.1.12 from its POM',
    load: () =>
      withPublishedPom(rxJava(), 'io.reactivex.rxjava3:rxjava:3.1.12', [
        '-Dmaven.compiler.release=8',
        '-Dproject.build.sourceEncoding=UTF-8',
      ]),
  },
  'rxjava-maven-error-prone': {
    title: 'RxJava 3.1.12 under Maven with Error Prone 2.42.0',
    load: () => withMavenBuild(withErrorProne()),
  },
  'commons-lang-pom': {
    title: 'Commons Lang 3.20.0 from its POM',
    load: () => withPublishedPom(commonsLang(), 'org.apache.commons:commons-lang3:3.20.0', WITHOUT_EXTRAS),
  },
  'rxjava-gradle': { title: 'RxJava 3.1.12 under Gradle', load: () => withGradleBuild(rxJava()) },
  'rxjava-gradle-processor': {
    title: 'RxJava 3.1.12 under Gradle with ClassIndex, which has not opted in',
    load: () => withGradleBuild(withClassIndex()),
  },
  'gradle-200': { title: 'Generated Gradle build of 200 projects', load: () => gradleProjects(200, 100) },
  reactor: { title: 'Generated Maven reactor of 20 modules', load: () => reactor(20, 200) },
  'forked-reactor': { title: 'Generated Maven reactor of 40 modules, forked', load: () => forked(reactor(40, 50)) },
  'tiny-reactor': { title: 'Generated Maven reactor of 2 modules', load: () => reactor(2, 10) },
} as const satisfies Record<string, { title: string; load: () => Work }>;

export type WorkName = keyof typeof WORKS;
