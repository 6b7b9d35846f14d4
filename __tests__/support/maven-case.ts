/** The `.case` format of Maven projects, which ../maven/cases/README.md describes. */
import { defaultJdk, installedJdks } from './jdks.js';
import { sections } from './scenario.js';
import type { Tree } from './scenario-tree.js';

export interface MavenStep {
  readonly title: string;
  readonly goals: readonly string[];
  /** As written, by the name in their headings. */
  readonly files: ReadonlyMap<string, string>;
  readonly fails: boolean;
  readonly most: number;
  readonly says: readonly string[];
}

function valuesOf(head: string, name: string): string[] {
  return [...head.matchAll(new RegExp(`^${name}: *(.*)$`, 'gm'))].map(([, value = '']) => value);
}

function parseStep(title: string, body: string, previous: Pick<MavenStep, 'goals' | 'files'>): MavenStep {
  const [head, written] = sections(body, /^-- (.+) --\n/m);
  const stray = /^(?!(mvn|edit|delete|expect|most|says):|#).+/m.exec(head);
  if (stray) throw new Error(`'${title}': cannot read '${stray[0]}'.`);
  const files = new Map([...previous.files, ...written]);
  for (const file of valuesOf(head, 'delete').flatMap(line => line.split(' '))) files.delete(file);
  for (const edit of valuesOf(head, 'edit')) {
    const [, file = '', before = '', after = ''] = /^(\S+) (.*?) => (.*)$/.exec(edit) ?? [];
    const text = files.get(file);
    if (!text?.includes(before)) throw new Error(`'${title}': ${file} does not hold '${before}'.`);
    files.set(
      file,
      text.replace(before, () => after),
    );
  }
  return {
    title,
    files,
    goals: valuesOf(head, 'mvn')[0]?.split(' ') ?? previous.goals,
    fails: valuesOf(head, 'expect').length > 0,
    most: Number(valuesOf(head, 'most')[0] ?? Infinity),
    says: valuesOf(head, 'says'),
  };
}

export function parseMavenCase(text: string): MavenStep[] {
  const [head, bodies] = sections(text, /^== (.*)\n/m);
  const start = { goals: valuesOf(head, 'mvn')[0]?.split(' ') ?? ['test-compile'], files: new Map() };
  const steps: MavenStep[] = [];
  for (const [title, body] of bodies) steps.push(parseStep(title, body, steps.at(-1) ?? start));
  return steps;
}

export function homeOfJdk(version: string): string | undefined {
  return installedJdks().find(({ feature }) => feature === Number(version))?.home;
}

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
    <properties>${levels.join('')}<project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
    <build><pluginManagement><plugins>${plugins.join('')}</plugins></pluginManagement></build>`);
}

function completed(name: string, written: string): string {
  const text = written
    .replace(/@JDK(\d+)@/g, (_, version) => homeOfJdk(version) ?? '')
    .replace(/@DEP (\S+):(\S+):(\S+?)@/g, (_, group, artifact, version) => coordinates(group, artifact, version));
  const [match, folder] = /^(?:(.*)\/)?pom\.xml$/.exec(name) ?? [];
  if (!match) return text;
  const parent = folder
    ? coordinates('demo', 'top', '1')
    : `${coordinates('demo', 'base', '1')}<relativePath>base</relativePath>`;
  return pom(`<parent>${parent}</parent><artifactId>${folder ?? 'top'}</artifactId>${text}`);
}

export function checkoutOf({ files }: MavenStep, compilerPlugin: string): Tree {
  const tree = new Map([['base/pom.xml', Buffer.from(basePom(compilerPlugin))]]);
  for (const [heading, text] of files) {
    const name = heading.replace(/ \(latin1\)$/, '');
    tree.set(name, Buffer.from(completed(name, text), name === heading ? 'utf8' : 'latin1'));
  }
  return tree;
}
