// Each compile of a build has a state of its own. This is where they are kept, and for how long.
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sortedUnique } from '../base/collections.js';
import { shortId } from '../base/digest.js';
import { namesIn, realPath, relativePath, remove, replaceFile, STATE_FOLDER, statIfPresent } from '../base/files.js';
import { jsonFrom } from '../base/text.js';
import { STATE_FILE } from '../state/store.js';
import type { CompileCall } from './protocol.js';

/** Compressed JSON. A licence or format check that walks the project would object to any text. */
const REGISTER_FILE = 'register.bin';
const EXECUTION_ID = /^[0-9a-f]{16}$/;
/** Builds of some modules only, or that fail early, leave out states that a later one wants again. */
const MOST_MS_UNUSED = 14 * 24 * 3600 * 1000;
/** For all the states that a job did not use. */
const MOST_BYTES_UNUSED = 500e6;

/** One compile of a build, such as a module's tests. */
export interface Execution {
  readonly id: string;
  /** Both from the folder that the tool is run from. */
  readonly module: string;
  readonly output: string;
  /** Such as "testCompile (default-testCompile)". */
  readonly title: string;
}

interface Registered extends Pick<Execution, 'module'> {
  /** Absent unless its last compile passed. */
  readonly title?: string | undefined;
  /** In milliseconds since 1970. */
  readonly lastUsed: number;
}

/** As it is read, whatever may have become of the file. */
type Register = Record<string, Partial<Registered> | undefined>;

export function stateDirInProject(root: string, host: string): string {
  return path.join(root, STATE_FOLDER, host);
}

export function writeRegister(stateDir: string, json: string | Buffer): void {
  replaceFile(path.join(stateDir, REGISTER_FILE), gzipSync(json));
}

export function readRegister(stateDir: string): Register {
  return { ...(jsonFrom(() => gunzipSync(fs.readFileSync(path.join(stateDir, REGISTER_FILE))).toString()) as object) };
}

export function isExecutionId(name: string): boolean {
  return EXECUTION_ID.test(name);
}

export function executionDir(stateDir: string, id: string): string {
  return path.join(stateDir, id);
}

export function storedExecutions(stateDir: string): string[] {
  return namesIn(stateDir).filter(isExecutionId);
}

/** The root is a real path. The tool may have reached the module through a link or not. */
export function executionOf(
  root: string,
  { moduleDir, outputDir }: CompileCall,
  { key, title }: { key: readonly string[]; title: string },
): Execution {
  const realModuleDir = realPath(moduleDir);
  const module = relativePath(root, realModuleDir);
  const output = relativePath(root, path.resolve(realModuleDir, path.relative(moduleDir, outputDir)));
  // One execution can run again into another folder.
  return { id: shortId([module, ...key, output], 16), module, output, title };
}

/** For the calls in which a tool names only some of an execution's sources, so that the state of all of them survives. */
export function remainderOf(execution: Execution): Execution {
  return { ...execution, id: shortId([execution.id, 'remainder'], 16) };
}

/** The titles of the executions that have passed since then, also those that were handed back. */
export function passedSince(stateDir: string, time: number): string[] {
  return Object.values(readRegister(stateDir)).flatMap(entry => ((entry?.lastUsed ?? 0) >= time && entry?.title) || []);
}

/** Notes these, and removes the states of modules that are gone, and of the unused ones the old and the excess. Returns how many. */
export function registerExecutions(
  stateDir: string,
  root: string,
  used: readonly { readonly execution: Execution; readonly hasPassed: boolean }[],
  now = Date.now(),
): number {
  const before = readRegister(stateDir);
  const register: Record<string, Registered> = {};
  for (const {
    execution: { id, module, title },
    hasPassed,
  } of used)
    register[id] = { module, title: hasPassed ? title : undefined, lastUsed: now };
  const lastUsedOf = (id: string): number => before[id]?.lastUsed ?? now;
  const stored = storedExecutions(stateDir);
  const unused = sortedUnique([...stored, ...Object.keys(before).filter(isExecutionId)]).filter(id => !register[id]);
  let unusedBytes = 0;
  for (const id of unused.sort((a, b) => lastUsedOf(b) - lastUsedOf(a))) {
    const { module, title } = before[id] ?? {};
    const isThere = typeof module === 'string' && fs.existsSync(path.resolve(root, module));
    const isWanted = isThere && now - lastUsedOf(id) < MOST_MS_UNUSED;
    if (isWanted) unusedBytes += statIfPresent(path.join(executionDir(stateDir, id), STATE_FILE))?.size ?? 0;
    if (isWanted && unusedBytes < MOST_BYTES_UNUSED) register[id] = { module, title, lastUsed: lastUsedOf(id) };
    else remove(executionDir(stateDir, id));
  }
  writeRegister(stateDir, JSON.stringify(register));
  return stored.filter(id => !register[id]).length;
}
