import type { Tree } from '../../__tests__/support/scenario-tree.js';
import type { TestJdk } from '../../__tests__/support/jdks.js';
import { releaseSources } from '../history/libraries.js';

/** Small enough to compile thousands of times, with no dependency, and in many styles. */
export const SMALL_LIBRARIES = [
  'commons-cli:commons-cli:1.9.0',
  'org.apache.commons:commons-csv:1.10.0',
  'com.eclipsesource.minimal-json:minimal-json:0.9.5',
  'com.squareup:javapoet:1.13.0',
  'net.sf.jopt-simple:jopt-simple:5.0.4',
  'org.hamcrest:hamcrest:3.0',
  'org.slf4j:slf4j-api:2.0.16',
  'org.json:json:20240303',
  'com.lmax:disruptor:4.0.0',
  'io.github.java-diff-utils:java-diff-utils:4.12',
  'org.pcollections:pcollections:4.0.2',
  'com.google.re2j:re2j:1.7',
];

export const LARGER_LIBRARIES = [
  'commons-codec:commons-codec:1.17.1',
  'dev.failsafe:failsafe:3.3.2',
  'com.beust:jcommander:1.82',
  'org.hdrhistogram:HdrHistogram:2.2.2',
  'one.util:streamex:0.8.3',
  'com.google.code.gson:gson:2.10.1',
  'org.commonmark:commonmark:0.21.0',
  'org.ow2.asm:asm:9.7',
  'com.typesafe:config:1.4.3',
  'com.github.spullara.mustache.java:compiler:0.9.14',
];

export const OPTIONS = ['-g', '-parameters', '-encoding', 'UTF-8', '-proc:none', '-nowarn'];

export function sourcesOfLibrary(jdk: TestJdk, library: string): Tree {
  const [group, name, version = ''] = library.split(':');
  const all = releaseSources(jdk, `${group}:${name}`, version);
  // Some classes come twice: for later JDKs, or for GWT.
  return new Map([...all].filter(([file]) => !/\/(META-INF|super)\//.test(file)));
}
