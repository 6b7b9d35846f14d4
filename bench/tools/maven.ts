import fs from 'node:fs';
import path from 'node:path';
import { downloads } from '../../scripts/machine/central.js';
import { BUILD_CACHE, mavenOfVersion } from '../../__tests__/support/reactor.js';
import { writeFiles } from '../files.js';
import { dependenciesXml, PINNED_PLUGINS, pom } from '../pom.js';
import type { Site } from '../site.js';
import { isReactor, SOURCE_ROOT, sourcesOf, type Project } from '../works/work.js';
import { type Peer, peerTool } from './peer.js';
import { expectVerdict, JAVAC_OPTIONS, type Tool } from './tool.js';

const BUILD_CACHE_FOLDER = '.build-cache';

/** A work with POMs of its own is packaged, and by Maven 3.9, because Apache's build cache needs both. */
export function mavenCommand({ work }: Site): { command: string; args: string[] } {
  return isReactor(work)
    ? { command: mavenOfVersion('3.9.16'), args: ['-B', '-o', 'package', '-DskipTests'] }
    : { command: 'mvn', args: ['-B', '-o', 'test-compile'] };
}

const ZINC_PLUGIN_VERSION = '4.9.10';
const ZINC_PLUGIN = `<build><plugins><plugin>
  <groupId>net.alchim31.maven</groupId><artifactId>scala-maven-plugin</artifactId>
  <version>${ZINC_PLUGIN_VERSION}</version>
  <configuration>
    <scalaVersion>2.13.18</scalaVersion>
    <recompileMode>incremental</recompileMode>
    <secondaryCacheDir>${path.join(downloads, 'zinc')}</secondaryCacheDir>
    <javacArgs>${JAVAC_OPTIONS.map(option => `<javacArg>${option}</javacArg>`).join('')}</javacArgs>
  </configuration>
</plugin></plugins></build>`;

/** A reactor brings its own POMs. */
function pomFor(project: Project, plugins: string): Record<string, string> {
  if (project.files.has('pom.xml')) return {};
  return { 'pom.xml': pom('library', dependenciesXml(project.dependencies) + plugins) };
}

export function classFolders(project: Project): string[] {
  const folderOf = (file: string): string =>
    file.replace(/src\/main\/java\/.*/, 'target/classes').replace(/src\/test\/java\/.*/, 'target/test-classes');
  return [...new Set(sourcesOf(project).map(folderOf))];
}

/** Builds the POM online with one trivial source, to fill the local repository. Returns Maven's version. */
function fetchFor(site: Site, plugins: string, goal: string): Promise<string> {
  return site.checkout('cold', {}, async ({ folder, project, job }) => {
    for (const source of sourcesOf(project)) fs.rmSync(path.join(folder, source));
    const trivial = `${SOURCE_ROOT}/Trivial.java`;
    writeFiles(folder, [...Object.entries(pomFor(project, plugins)), [trivial, 'class Trivial {}']]);
    const result = await job.run('mvn', ['-B', '--show-version', goal]);
    expectVerdict('cold', result);
    return /Apache Maven ([\d.]+)/.exec(result.log)?.[1] ?? '';
  });
}

const fetches = new WeakMap<Site, Promise<string>>();

/** Fills the local repository for the offline runs, once. Returns the version to show. */
export function fetchMavenPlugins(site: Site): Promise<string> {
  const fetching = fetches.get(site) ?? fetchPlugins(site);
  fetches.set(site, fetching);
  return fetching;
}

async function fetchPlugins(site: Site): Promise<string> {
  if (!isReactor(site.work))
    return `${await fetchFor(site, PINNED_PLUGINS, 'test-compile')} with compiler plugin 3.15.0`;
  const { command, args } = mavenCommand(site);
  await site.checkout('cold', {}, async ({ folder, job }) => {
    writeFiles(folder, Object.entries(BUILD_CACHE));
    const online = [...args.filter(word => word !== '-o'), '-Dmaven.build.cache.enabled=false'];
    expectVerdict('cold', await job.run(command, online));
  });
  return '3.9.16, running `package -DskipTests`, where a work has POMs of its own';
}

function plainMaven(site: Site): Peer {
  const folders = classFolders(site.work.base);
  return {
    ...mavenCommand(site),
    name: 'maven',
    buildFiles: project => pomFor(project, PINNED_PLUGINS),
    carried: isReactor(site.work) ? [] : [...new Set(folders.map(folder => path.dirname(folder)))],
    classFolders: folders,
    compiledPattern: /Compiling (\d+) source file/g,
    prepare: () => fetchMavenPlugins(site),
  };
}

export function maven(site: Site): Tool {
  return peerTool(site, plainMaven(site));
}

/** No compiler can beat it. */
export function mavenWithoutCompiling(site: Site): Tool {
  const plain = plainMaven(site);
  return peerTool(site, {
    ...plain,
    name: 'maven-floor',
    args: [...plain.args, '-Dmaven.main.skip', '-Dmaven.test.skip'],
    classFolders: [],
    prepare: () => plain.prepare().then(() => 'has `-Dmaven.main.skip -Dmaven.test.skip`'),
  });
}

export function buildCache(site: Site): Tool {
  const plain = plainMaven(site);
  return peerTool(site, {
    ...plain,
    name: 'build-cache',
    args: [...plain.args, `-Dmaven.build.cache.location=${BUILD_CACHE_FOLDER}`],
    buildFiles: () => BUILD_CACHE,
    carried: [BUILD_CACHE_FOLDER],
    prepare: () => plain.prepare().then(() => 'extension 1.2.0, with its cache carried over'),
  });
}

export function zinc(site: Site): Tool {
  return peerTool(site, {
    name: 'zinc',
    command: 'mvn',
    args: ['-B', '-o', 'scala:compile'],
    buildFiles: project => pomFor(project, ZINC_PLUGIN),
    carried: ['target'],
    classFolders: ['target/classes'],
    compiledPattern: /compiling (\d+) Java source/gi,
    prepare: async () =>
      `through scala-maven-plugin ${ZINC_PLUGIN_VERSION} on Maven ${await fetchFor(site, ZINC_PLUGIN, 'scala:compile')}`,
  });
}
