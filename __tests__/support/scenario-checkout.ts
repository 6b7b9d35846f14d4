import path from 'node:path';
import { crc32 } from 'node:zlib';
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

/** An uncompressed zip, written here because the JDK's jar tool would cost a JVM start and stamp the time. */
function zip(entries: Tree): Buffer {
  const records: Buffer[] = [];
  const directory: Buffer[] = [];
  let position = 0;
  for (const [file, content] of entries) {
    const name = Buffer.from(file);
    const local = Buffer.alloc(30);
    local.write('PK\x03\x04');
    local.writeUInt16LE(20, 4); // Version needed.
    local.writeUInt16LE(1 << 11, 6); // The name is UTF-8.
    local.writeUInt16LE(0x21, 12); // 1 January 1980.
    local.writeUInt32LE(crc32(content), 14);
    local.writeUInt32LE(content.length, 18);
    local.writeUInt32LE(content.length, 22);
    local.writeUInt16LE(name.length, 26);
    const central = Buffer.alloc(46);
    central.write('PK\x01\x02\x14');
    local.copy(central, 6, 4);
    central.writeUInt32LE(position, 42);
    records.push(local, name, content);
    directory.push(central, name);
    position += local.length + name.length + content.length;
  }
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  end.writeUInt16LE(entries.size, 8);
  end.writeUInt16LE(entries.size, 10);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(position, 16);
  return Buffer.concat([...records, ...directory, end]);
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
