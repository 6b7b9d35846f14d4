import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { artifact, downloads } from '../../scripts/machine/central.js';
import { defaultJdk } from './jdks.js';
import type { Files, Project } from './project.js';
import { quickStart } from './quick-start.js';

/** For MAVEN_OPTS. */
export const QUICK_MAVEN = [
  ...quickStart(defaultJdk()).map(flag => flag.replace('-J-', '-')),
  // Maven 4 would ask every repository that any POM names for its list of groups.
  '-Daether.remoteRepositoryFilter.prefixes=false',
].join(' ');

const PLUGINS = { clean: '3.5.0', resources: '3.3.1', compiler: '3.15.0', surefire: '3.5.4', jar: '3.4.2' };

/** Turns on Apache's build cache extension. */
export const BUILD_CACHE = {
  '.mvn/extensions.xml': `<extensions><extension><groupId>org.apache.maven.extensions</groupId>
    <artifactId>maven-build-cache-extension</artifactId><version>1.2.0</version></extension></extensions>`,
};

export function dependency(coordinates: string, scope = 'compile'): string {
  const [group, name, version] = coordinates.split(':');
  return `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version><scope>${scope}</scope></dependency>`;
}

export function compilerPlugin(configuration: string): string {
  return `<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><configuration>${configuration}</configuration></plugin></plugins></build>`;
}

export function parentPom(modules: string[]): string {
  const plugins = Object.entries(PLUGINS).map(
    ([name, version]) => `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${version}</version></plugin>`,
  );
  return `<project><modelVersion>4.0.0</modelVersion>
    <groupId>acme</groupId><artifactId>parent</artifactId><version>1</version><packaging>pom</packaging>
    <modules>${modules.map(name => `<module>${name}</module>`).join('')}</modules>
    <properties><maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
    <dependencies>${dependency('junit:junit:4.13.2', 'test')}</dependencies>
    <build><pluginManagement><plugins>${plugins.join('')}</plugins></pluginManagement></build></project>`;
}

export function modulePom(name: string, rest = ''): string {
  return `<project><modelVersion>4.0.0</modelVersion>
    <parent><groupId>acme</groupId><artifactId>parent</artifactId><version>1</version></parent>
    <artifactId>${name}</artifactId>${rest}</project>`;
}

export function oneModule(rest = ''): Files {
  return {
    'pom.xml': parentPom(['m']),
    'm/pom.xml': modulePom('m', rest),
    'm/src/main/java/A.java': 'class A { int n = 1; }',
    'm/src/main/java/B.java': 'class B {}',
  };
}

const AUTO_VALUE =
  '<path><groupId>com.google.auto.value</groupId><artifactId>auto-value</artifactId><version>1.11.1</version></path>';

/** A named module with tests patched into it, and an application with an annotation processor and a resource. */
export const REACTOR: Files = {
  'pom.xml': parentPom(['core', 'app']),
  'core/pom.xml': modulePom('core'),
  'core/src/main/java/module-info.java': 'module core { exports core; }',
  'core/src/main/java/core/package-info.java': 'package core;',
  'core/src/main/java/core/Limits.java':
    'package core; public class Limits { public static final int MAX = 1; static int one() { return 1; } }',
  'core/src/main/java/core/Text.java':
    'package core; public class Text { public static String of(int n) { return "" + n; } }',
  'core/src/test/java/core/LimitsTest.java':
    'package core; public class LimitsTest { @org.junit.Test public void one() { org.junit.Assert.assertEquals(1, Limits.one()); } }',
  'core/src/test/java/core/MaxTest.java':
    'package core; public class MaxTest { @org.junit.Test public void max() { assert Limits.MAX > 0; } }',
  'app/pom.xml': modulePom(
    'app',
    `<dependencies>${dependency('acme:core:1')}${dependency('com.google.auto.value:auto-value-annotations:1.11.1')}</dependencies>
     ${compilerPlugin(`<annotationProcessorPaths>${AUTO_VALUE}</annotationProcessorPaths>`)}`,
  ),
  'app/src/main/java/app/Point.java':
    'package app; @com.google.auto.value.AutoValue abstract class Point { abstract int x(); }',
  'app/src/main/java/app/Shows.java': 'package app; class Shows { String text = core.Text.of(1); }',
  'app/src/main/java/app/Uses.java': 'package app; class Uses { int max = core.Limits.MAX; }',
  'app/src/main/resources/app/logo.txt': 'logo',
  'app/src/test/java/app/PointTest.java':
    'package app; public class PointTest { @org.junit.Test public void x() { new AutoValue_Point(1); } }',
};

/** What the compiler plugin wrote, in every module. */
export function compiledFiles(project: Project): Map<string, Buffer> {
  return new Map(
    [...project.tree('.')].filter(([file]) => /\/target\/(classes|test-classes|generated-[\w-]*sources)\//.test(file)),
  );
}

export function mavenOfVersion(version: string): string {
  const home = path.join(downloads, `apache-maven-${version}`);
  if (!fs.existsSync(home)) {
    const archive = artifact(`org.apache.maven:apache-maven:${version}:tar.gz:bin`);
    const staging = fs.mkdtempSync(path.join(downloads, 'fetch-'));
    execFileSync('tar', ['-xzf', archive, '-C', staging]);
    // Another test worker may have unpacked the same meanwhile.
    if (!fs.existsSync(home)) fs.renameSync(path.join(staging, path.basename(home)), home);
    fs.rmSync(staging, { recursive: true });
  }
  return path.join(home, 'bin', 'mvn');
}
