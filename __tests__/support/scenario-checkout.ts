import path from 'node:path';
import { writeZip } from '../../src/zip/writer.js';
import { cleanBuild, type Checkout, type CleanBuild } from './clean-build.js';
import type { TestJdk } from './jdks.js';
import type { Tree } from './scenario-tree.js';
import type { Revision } from './scenario.js';

/** One of the folders that become jars does not compile, so the revision cannot be played. */
export class BrokenLibrary extends Error {
  constructor(
    folder: string,
    readonly build: CleanBuild,
  ) {
    super(`${folder}/ does not compile:\n${build.log}`);
  }
}

/** Not by the JDK's jar tool, which would cost a JVM start and stamp the time. */
function zip(entries: Tree): Buffer {
  return writeZip(
    [...entries].map(([file, bytes]) => ({ path: file, bytes })),
    { compress: false, year: 1980 },
  );
}

function filesIn(folder: string, { files }: Revision): Map<string, Buffer> {
  const inside = [...files].filter(([file]) => file.startsWith(`${folder}/`));
  return new Map(inside.map(([file, text]) => [file, Buffer.from(text)]));
}

async function jarOf(jdk: TestJdk, folder: string, tree: Tree): Promise<Buffer> {
  const build = await cleanBuild(jdk, { tree, args: ['-proc:none'] });
  if (build.status !== 0) throw new BrokenLibrary(folder, build);
  const entries = new Map(build.output);
  for (const [file, content] of tree) {
    if (!file.endsWith('.java')) entries.set(file.slice(folder.length + 1), content);
  }
  return zip(entries);
}

/** Keeps `src/`, turns `lib/`, `lib2/` and `proc/` into jars, and adds those to the options. */
export async function checkOut(jdk: TestJdk, revision: Revision): Promise<Checkout> {
  const tree = filesIn('src', revision);
  for (const folder of ['lib', 'lib2', 'proc']) {
    const members = filesIn(folder, revision);
    if (members.size > 0) tree.set(`${folder}.jar`, await jarOf(jdk, folder, members));
  }
  const args = [...revision.args];
  const classPath = ['lib.jar', 'lib2.jar'].filter(jar => tree.has(jar));
  if (classPath.length > 0) args.push('-cp', classPath.join(path.delimiter));
  if (tree.has('proc.jar')) args.push('-processorpath', 'proc.jar');
  return { tree, args };
}
