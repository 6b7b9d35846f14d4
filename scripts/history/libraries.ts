import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { artifact } from '../machine/central.js';
import type { TestJdk } from '../../__tests__/support/jdks.js';
import { readTree, removeTree, type Tree } from '../../__tests__/support/scenario-tree.js';

export interface Library {
  readonly name: string;
  readonly coordinates: string;
  /** Oldest first. */
  readonly versions: readonly string[];
  /** One class path serves every release, so that only the sources change. */
  readonly dependencies: readonly string[];
}

export const LIBRARIES: readonly Library[] = [
  {
    name: 'rxjava',
    coordinates: 'io.reactivex.rxjava3:rxjava',
    versions: ['3.1.2', '3.1.3', '3.1.4', '3.1.5', '3.1.6'],
    dependencies: ['org.reactivestreams:reactive-streams:1.0.4'],
  },
  {
    name: 'commons-lang',
    coordinates: 'org.apache.commons:commons-lang3',
    versions: ['3.16.0', '3.17.0', '3.18.0', '3.19.0', '3.20.0'],
    dependencies: [],
  },
  {
    name: 'guava',
    coordinates: 'com.google.guava:guava',
    versions: ['33.4.8-jre', '33.5.0-jre', '33.6.0-jre', '33.7.0-jre'],
    dependencies: [
      'com.google.guava:failureaccess:1.0.3',
      'org.jspecify:jspecify:1.0.0',
      'com.google.errorprone:error_prone_annotations:2.53.0',
      'com.google.j2objc:j2objc-annotations:3.1',
    ],
  },
];

export function javacOptions({ dependencies }: Library): string[] {
  const classPath = dependencies.map(artifact).join(path.delimiter);
  return ['-g', '-encoding', 'UTF-8', '-proc:none', ...(classPath ? ['-cp', classPath] : [])];
}

/** A release's sources, under `src/`. Without its module-info.java, since its dependencies are on the class path. */
export function releaseSources(jdk: TestJdk, coordinates: string, version: string): Tree {
  const jar = artifact(`${coordinates}:${version}:jar:sources`);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-release-'));
  try {
    execFileSync(path.join(jdk.home, 'bin', 'jar'), ['xf', jar], { cwd: folder });
    const sources = [...readTree(folder)].filter(
      ([file]) => file.endsWith('.java') && !file.endsWith('module-info.java'),
    );
    return new Map(sources.map(([file, content]) => [`src/${file}`, content]));
  } finally {
    removeTree(folder);
  }
}
