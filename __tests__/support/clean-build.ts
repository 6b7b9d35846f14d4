import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import v8 from 'node:v8';
import { releaseOf, type TestJdk } from './jdks.js';
import { quickStart } from './quick-start.js';
import { runWithJdk } from './scenario-process.js';
import { readTree, removeTree, writeTree, type Tree } from './scenario-tree.js';

/** The files in a working directory, and the javac options to compile them with. */
export interface Checkout {
  readonly tree: Tree;
  readonly args: readonly string[];
}

export interface CleanBuild {
  /** javac's exit code: 0, 1 for compile errors, or more when it refused its options or crashed. */
  readonly status: number;
  readonly log: string;
  readonly output: Tree;
}

const MEMO = path.join(os.tmpdir(), 'update-package-clean-builds');

export function sourcesOf(tree: Tree): string[] {
  return [...tree.keys()].filter(file => file.endsWith('.java')).sort();
}

/** The result of a reference build, kept between runs by its JDK, its files and its command. */
export async function remembered<T>(
  [jdk, tree, command]: [TestJdk, Tree, unknown],
  build: () => Promise<T>,
  isWorthKeeping: (result: T) => boolean = () => true,
): Promise<T> {
  const hash = createHash('sha256').update(releaseOf(jdk.home));
  hash.update(JSON.stringify([process.versions.v8, command]));
  for (const [file, content] of [...tree].sort(([one], [other]) => (one < other ? -1 : 1))) {
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  const memo = path.join(MEMO, hash.digest('hex'));
  if (fs.existsSync(memo)) return v8.deserialize(fs.readFileSync(memo)) as T;
  const result = await build();
  if (!isWorthKeeping(result)) return result;
  // Test workers share the folder, so an entry must appear whole.
  const partial = `${memo}.${randomUUID()}`;
  fs.mkdirSync(MEMO, { recursive: true });
  fs.writeFileSync(partial, v8.serialize(result));
  fs.renameSync(partial, memo);
  return result;
}

async function runJavac(jdk: TestJdk, { tree, args }: Checkout, sources: readonly string[]): Promise<CleanBuild> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-clean-'));
  try {
    writeTree(folder, tree);
    fs.mkdirSync(path.join(folder, 'out')); // JDK 8 would not.
    fs.writeFileSync(path.join(folder, 'sources.txt'), sources.map(file => `"${file}"\n`).join(''));
    const javac = path.join(jdk.home, 'bin', 'javac');
    const { status, log } = await runWithJdk(
      jdk,
      javac,
      [...quickStart(jdk), ...args, '-d', 'out', '@sources.txt'],
      folder,
    );
    if (typeof status === 'string') throw new Error(`javac was ended by ${status}.\n${log}`);
    return { status, log, output: readTree(path.join(folder, 'out')) };
  } finally {
    removeTree(folder);
  }
}

/**
 * What plain javac makes of the sources, remembered between runs. Each build is a process of its own, because
 * JDK 17 keeps its name table between tasks, and that can change bytes.
 */
export async function cleanBuild(
  jdk: TestJdk,
  checkout: Checkout,
  sources: readonly string[] = sourcesOf(checkout.tree),
): Promise<CleanBuild> {
  if (sources.length === 0) return { status: 0, log: '', output: new Map() };
  if (jdk.warm) return jdk.warm.cleanBuild(checkout, sources);
  return remembered([jdk, checkout.tree, [checkout.args, sources]], () => runJavac(jdk, checkout, sources));
}
