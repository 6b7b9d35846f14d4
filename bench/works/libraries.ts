import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { artifact } from '../../scripts/machine/central.js';
import { defaultJdk } from '../../__tests__/support/jdks.js';
import { filesUnder } from '../files.js';
import { addMethod, literalEdits, replace, SOURCE_ROOT, sweepingEdits, upgrade, type Work } from './work.js';

/** Leaves out `module-info.java`, so that every library is compiled on the class path. */
function publishedSources(coordinates: string): Map<string, string> {
  const jar = artifact(`${coordinates}:jar:sources`);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sources-'));
  try {
    execFileSync(path.join(defaultJdk().home, 'bin', 'jar'), ['xf', jar], { cwd: folder });
    const sources = filesUnder(folder).filter(file => file.endsWith('.java') && !file.endsWith('module-info.java'));
    return new Map(sources.map(file => [`${SOURCE_ROOT}/${file}`, fs.readFileSync(path.join(folder, file), 'utf8')]));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** A library as Maven builds it from its published POM. `config` gives what that POM leaves open. */
export function withPublishedPom({ base, edits }: Work, coordinates: string, config: readonly string[]): Work {
  const files = new Map(base.files)
    .set('pom.xml', fs.readFileSync(artifact(`${coordinates}:pom`), 'utf8'))
    .set('.mvn/maven.config', config.join('\n'));
  return { base: { files, dependencies: [] }, edits };
}

export function commonsLang(): Work {
  const root = `${SOURCE_ROOT}/org/apache/commons/lang3`;
  return {
    base: { files: publishedSources('org.apache.commons:commons-lang3:3.20.0'), dependencies: [] },
    edits: literalEdits(`${root}/CharUtils.java`, 'The String must not be empty'),
  };
}

export function rxJava(): Work {
  const root = `${SOURCE_ROOT}/io/reactivex/rxjava3`;
  return {
    base: {
      files: publishedSources('io.reactivex.rxjava3:rxjava:3.1.12'),
      dependencies: ['org.reactivestreams:reactive-streams:1.0.3'],
    },
    edits: {
      ...literalEdits(
        `${root}/internal/operators/flowable/FlowableFlatMap.java`,
        'The mapper returned a null Publisher',
      ),
      'new-method': addMethod(`${root}/core/Flowable.java`),
      constant: replace(`${root}/operators/QueueFuseable.java`, 'int BOUNDARY = 4', 'int BOUNDARY = 8'),
      ...sweepingEdits(
        replace(
          `${root}/disposables/Disposable.java`,
          'interface Disposable {',
          'interface Disposable extends Cloneable {',
        ),
        // The last file, so that javac gets as far as it can.
        replace(`${root}/subscribers/TestSubscriber.java`, '"Negative initial request not allowed"', 'noSuchVariable'),
      ),
    },
  };
}

export function jooq(): Work {
  return {
    base: {
      files: publishedSources('org.jooq:jooq:3.15.12'),
      dependencies: [
        'io.r2dbc:r2dbc-spi:0.9.0.M1',
        'javax.persistence:javax.persistence-api:2.2',
        'javax.xml.bind:jaxb-api:2.3.1',
        'org.jetbrains:annotations:21.0.1',
        'org.postgresql:postgresql:42.2.22',
        'org.reactivestreams:reactive-streams:1.0.3',
        'org.slf4j:slf4j-api:1.7.29',
      ],
    },
    edits: literalEdits(`${SOURCE_ROOT}/org/jooq/impl/FieldsImpl.java`, 'No field at index '),
  };
}

export function guava(): Work {
  const root = `${SOURCE_ROOT}/com/google/common`;
  const annotations = 'com.google.errorprone:error_prone_annotations';
  return {
    base: {
      files: publishedSources('com.google.guava:guava:33.5.0-jre'),
      dependencies: [
        `${annotations}:2.41.0`,
        'com.google.guava:failureaccess:1.0.3',
        'com.google.j2objc:j2objc-annotations:3.1',
        'org.jspecify:jspecify:1.0.0',
      ],
    },
    edits: {
      ...literalEdits(`${root}/base/Splitter.java`, 'The length may not be less than 1'),
      'upgraded-jar': upgrade(`${annotations}:2.41.0`, `${annotations}:2.42.0`),
    },
  };
}
