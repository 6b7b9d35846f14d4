/** Makes a checkout of a step of a Maven case. */
import { type BuildStep, homeOfJdk } from './build-case.js';
import { defaultJdk } from './jdks.js';
import type { Tree } from './scenario-tree.js';

function coordinates(group: string, name: string, version: string): string {
  return `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
}

function pom(body: string): string {
  return `<project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>${body}</project>`;
}

function basePom(compilerPlugin: string): string {
  const plugins = Object.entries({ compiler: compilerPlugin, resources: '3.3.1', jar: '3.4.2', surefire: '3.5.4' }).map(
    ([name, version]) => `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${version}</version></plugin>`,
  );
  // Old plugins know no release.
  const level = Math.min(17, defaultJdk().feature);
  const names = [...(level > 8 ? ['release'] : []), 'source', 'target'];
  const levels = names.map(name => `<maven.compiler.${name}>${level}</maven.compiler.${name}>`);
  return pom(`${coordinates('demo', 'base', '1')}<packaging>pom</packaging>
    <properties>${levels.join('')}<project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2020-01-01T00:00:00Z</project.build.outputTimestamp></properties>
    <build><pluginManagement><plugins>${plugins.join('')}</plugins></pluginManagement></build>`);
}

function completed(name: string, written: string): string {
  const text = written
    .replace(/@JDK(\d+)@/g, (_, version) => homeOfJdk(version))
    .replace(/@DEP (\S+):(\S+):(\S+?)@/g, (_, group, artifact, version) => coordinates(group, artifact, version));
  const [match, folder] = /^(?:(.*)\/)?pom\.xml$/.exec(name) ?? [];
  if (!match) return text;
  const parent = folder
    ? coordinates('demo', 'top', '1')
    : `${coordinates('demo', 'base', '1')}<relativePath>base</relativePath>`;
  return pom(`<parent>${parent}</parent><artifactId>${folder ?? 'top'}</artifactId>${text}`);
}

export function checkoutOf({ files }: BuildStep, compilerPlugin: string): Tree {
  const tree = new Map([['base/pom.xml', Buffer.from(basePom(compilerPlugin))]]);
  for (const [heading, text] of files) {
    const name = heading.replace(/ \(latin1\)$/, '');
    tree.set(name, Buffer.from(completed(name, text), name === heading ? 'utf8' : 'latin1'));
  }
  return tree;
}
