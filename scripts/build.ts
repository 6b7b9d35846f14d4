// Builds dist/, or the folder that is named: the bundles, and the Java driver and the Maven extension as jars.
import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { artifact } from '../__tests__/support/central.js';
import { installedJdks } from '../__tests__/support/jdks.js';
import { byText } from '../src/base/collections.js';
import { filesUnder, remove } from '../src/base/files.js';
import { writeZip } from '../src/zip/writer.js';

const BUNDLES: Readonly<Record<string, string>> = {
  '.': 'src/index.ts',
  action: 'src/action/main.ts',
  cli: 'src/cli/index.ts',
  cache: 'src/cache/github/client/index.ts',
  tar: 'src/cache/github/tar/index.ts',
};
const DRIVER_SOURCES = 'src/javac/driver';
const EXTENSION_SOURCES = 'src/maven/extension';
/** The oldest Maven that the extension runs in. */
const MAVEN_API = [
  ...['core', 'plugin-api', 'model'].map(name => `org.apache.maven:maven-${name}:3.6.3`),
  ...['inject', 'plexus'].map(name => `org.eclipse.sisu:org.eclipse.sisu.${name}:0.3.4`),
  'org.codehaus.plexus:plexus-classworlds:2.6.0',
  'com.google.inject:guice:4.2.1',
  'javax.inject:javax.inject:1',
  'org.slf4j:slf4j-api:1.7.29',
];
/** Other versions of javac write other bytes, and dist/ must be the same wherever it is built. */
const BUILD_JDK = 17;

function buildJar(folder: string, jar: string, searchPaths: readonly string[] = []): void {
  const jdk = installedJdks().find(({ feature }) => feature === BUILD_JDK);
  if (!jdk) throw new Error(`The jars are built with JDK ${BUILD_JDK}. Install one, and set JAVA_HOME to it.`);
  const classes = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-driver-'));
  const inputs = [...filesUnder(folder)].sort(byText(file => file.name));
  const sources = inputs.filter(file => file.name.endsWith('.java'));
  // Not --release 8, which hides com.sun.source.
  const options = [
    '-source',
    '8',
    '-target',
    '8',
    '-encoding',
    'UTF-8',
    '-Xlint:all,-options',
    '-Werror',
    '-proc:none',
    ...searchPaths,
    '-d',
    classes,
  ];
  execFileSync(path.join(jdk.home, 'bin', 'javac'), [...options, ...sources.map(file => file.realPath)], {
    stdio: 'inherit',
  });
  const entries = [...inputs.filter(file => !sources.includes(file)), ...filesUnder(classes)]
    .sort(byText(file => file.name))
    .map(file => ({ path: file.name, bytes: fs.readFileSync(file.realPath) }));
  // Stored, since deflate's output depends on the version of Node.
  fs.writeFileSync(jar, writeZip(entries, { compress: false, year: 1980 }));
  remove(classes);
}

async function bundle(entry: string, folder: string): Promise<void> {
  const flags = entry === BUNDLES.cache ? ['--cache-client'] : [];
  await promisify(execFile)(process.execPath, [...process.execArgv, 'scripts/bundle.ts', entry, folder, ...flags]);
}

const { values, positionals } = parseArgs({
  options: { only: { type: 'string', multiple: true } },
  allowPositionals: true,
});
const [dist = 'dist'] = positionals;
const wanted = Object.entries(BUNDLES).filter(([folder]) => values.only?.includes(folder) ?? true);
if (!values.only) remove(dist);
fs.mkdirSync(dist, { recursive: true });
const bundling = Promise.all(wanted.map(([folder, entry]) => bundle(entry, path.join(dist, folder))));
buildJar(DRIVER_SOURCES, path.join(dist, 'driver.jar'));
// The extension takes the classes of the wire format from the driver's sources.
const extensionPaths = ['-sourcepath', DRIVER_SOURCES, '-cp', MAVEN_API.map(artifact).join(path.delimiter)];
buildJar(EXTENSION_SOURCES, path.join(dist, 'maven-extension.jar'), extensionPaths);
await bundling;
fs.copyFileSync('src/post.js', path.join(dist, 'post.js'));
const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8')) as { version: string };
fs.writeFileSync(path.join(dist, 'package.json'), `${JSON.stringify({ type: 'commonjs', version }, null, 2)}\n`);
