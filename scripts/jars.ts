// Builds the jars of src/java: the driver, and one for each host.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { artifact } from './machine/central.js';
import { installedJdks } from './machine/jdks.js';
import { byText } from '../src/base/collections.js';
import { filesUnder, type FoundFile, namesIn, readIfPresent, remove } from '../src/base/files.js';
import { ZipReader } from '../src/zip/reader.js';
import { writeZip, type ZipEntry } from '../src/zip/writer.js';

const JAVA = 'src/java';
/** Other versions of javac write other bytes, and dist/ must be the same wherever it is built. */
const BUILD_JDK = 17;
/** With --release 8, the build itself fails on any use of a later Java's library. */
const OPTIONS = ['--release', '8', '-encoding', 'UTF-8', '-Xlint:all,-options,-classfile,-path', '-proc:none'];
/** That option also hides javac's own API, which JDK 8 keeps in a jar. So it is taken out of the JDK that builds. */
const JAVAC_API = 'regex:/jdk.compiler/com/sun/(source/.*|tools/javac/(Main.class|(api|file|main|util)/.*))';
/** ASM's package, and the one that it has in our jar. They are equally long, so no constant changes its size. */
const RELOCATION = ['org/objectweb/asm', 'updatepackage/asm'] as const;

export const HOST_NAMES = namesIn(JAVA).filter(name => !['driver', 'host', 'wire'].includes(name));

function filesOf(root: string, folder: string): FoundFile[] {
  return [...filesUnder(path.join(JAVA, root, folder))].map(file => ({ ...file, name: `${folder}/${file.name}` }));
}

function dependenciesOf(root: string): string[] {
  const text = readIfPresent(path.join(JAVA, root, 'dependencies.txt'))?.toString() ?? '';
  return (text.match(/^[^#\s]+/gm) ?? []).map(artifact);
}

function classesIn(jar: string): ZipEntry[] {
  const zip = new ZipReader(jar);
  const names = [...zip.namesIn(RELOCATION[0])].filter(name => name.endsWith('.class'));
  return names.map(name => ({ path: name, bytes: zip.read(name) ?? Buffer.of() }));
}

function relocated({ path: name, bytes }: ZipEntry): ZipEntry {
  const moved = bytes.toString('latin1').replaceAll(...RELOCATION);
  return { path: name.replace(...RELOCATION), bytes: Buffer.from(moved, 'latin1') };
}

export function buildJars(dist: string): void {
  const home = installedJdks().find(({ feature }) => feature === BUILD_JDK)?.home;
  if (!home) throw new Error(`The jars are built with JDK ${BUILD_JDK}. Install one, and set JAVA_HOME to it.`);
  const run = (tool: string, words: string[]): void => {
    const { status, stderr } = spawnSync(path.join(home, 'bin', tool), words, { encoding: 'utf8' });
    // -Werror would also count the warnings about JDK 17's annotations on that API.
    if (status !== 0 || /\.java:\d+: /.test(stderr)) throw new Error(`${tool} is not content:\n${stderr}`);
  };
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-jars-'));
  run('jimage', ['extract', '--dir', scratch, '--include', JAVAC_API, path.join(home, 'lib', 'modules')]);

  const build = (jar: string, [name = '', ...shared]: string[], classPath: string[], packed: ZipEntry[] = []): void => {
    const classes = path.join(scratch, name);
    const sources = [name, ...shared].flatMap(root => filesOf(root, 'updatepackage')).map(file => file.realPath);
    const paths = ['-cp', classPath.join(path.delimiter), '-sourcepath', path.join(JAVA, name, 'stubs'), '-d', classes];
    run('javac', [...OPTIONS, '-implicit:none', ...paths, ...sources.sort()]);
    const entries = [...filesOf(name, 'META-INF'), ...filesUnder(classes)]
      .map((file): ZipEntry => ({ path: file.name, bytes: fs.readFileSync(file.realPath) }))
      .concat(packed)
      .map(relocated)
      .sort(byText(entry => entry.path));
    fs.mkdirSync(path.dirname(jar), { recursive: true });
    // Stored, since deflate's output depends on the version of Node.
    fs.writeFileSync(jar, writeZip(entries, { compress: false, year: 1980 }));
  };

  const driver = path.join(dist, 'driver.jar');
  const libraries = dependenciesOf('driver');
  const packed = libraries.flatMap(classesIn);
  build(driver, ['driver', 'wire'], [path.join(scratch, 'jdk.compiler'), ...libraries], packed);
  for (const host of HOST_NAMES)
    build(path.join(dist, host, 'update-package.jar'), [host, 'host', 'wire'], [driver, ...dependenciesOf(host)]);
  remove(scratch);
}
