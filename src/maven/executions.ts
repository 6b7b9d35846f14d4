import fs from 'node:fs';
import path from 'node:path';
import { shortId } from '../base/digest.js';
import { namesIn, readIfPresent, relativePath, remove, replaceFile, STATE_FOLDER } from '../base/files.js';
import type { CompileCall } from './protocol.js';

export const REGISTER_FILE = 'units.json';
const EXECUTION_ID = /^[0-9a-f]{16}$/;
/** Builds with -pl, or that fail early, leave out modules that the next one wants again. */
const MOST_BUILDS_UNUSED = 5;

/** One compile of a build, such as a module's tests. Each has a state of its own. */
export interface Execution {
  readonly id: string;
  /** Both from the folder that Maven is run from. */
  readonly module: string;
  readonly output: string;
  /** Such as "testCompile (default-testCompile)". */
  readonly title: string;
}

interface Registered {
  readonly module: string;
  readonly buildsUnused: number;
}

export function mavenStateDir(root: string): string {
  return path.join(root, STATE_FOLDER, 'maven');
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

export function executionOf(root: string, { moduleDir, goal, execution, outputDir }: CompileCall): Execution {
  const [module, output] = [relativePath(root, moduleDir), relativePath(root, outputDir)];
  // A lifecycle that a plugin forks can run the same execution into another folder.
  return { id: shortId([module, goal, execution, output], 16), module, output, title: `${goal} (${execution})` };
}

/** For the calls in which Maven names only some of an execution's sources, so that the state of all of them survives. */
export function remainderOf(execution: Execution): Execution {
  return { ...execution, id: shortId([execution.id, 'remainder'], 16) };
}

/** A function of its own, or ncc would take the path for an asset. */
const hasPom = (folder: string): boolean => fs.existsSync(path.join(folder, 'pom.xml'));

/** Removes the state of modules that are gone, or that several builds in a row have not compiled. Returns how many. */
export function dropUnusedExecutions(stateDir: string, root: string, used: readonly Execution[]): number {
  const before = readRegister(stateDir);
  const register: Record<string, Registered> = {};
  const ids = storedExecutions(stateDir);
  for (const id of ids) {
    const execution = used.find(candidate => candidate.id === id);
    const { module, buildsUnused = 0 } = before[id] ?? {};
    const isThere = typeof module === 'string' && hasPom(path.resolve(root, module));
    if (execution) register[id] = { module: execution.module, buildsUnused: 0 };
    else if (isThere && buildsUnused + 1 < MOST_BUILDS_UNUSED)
      register[id] = { module, buildsUnused: buildsUnused + 1 };
    else remove(executionDir(stateDir, id));
  }
  replaceFile(path.join(stateDir, REGISTER_FILE), JSON.stringify(register));
  return ids.length - Object.keys(register).length;
}

function readRegister(stateDir: string): Record<string, Partial<Registered> | undefined> {
  try {
    return { ...(JSON.parse(readIfPresent(path.join(stateDir, REGISTER_FILE))?.toString() ?? '{}') as object) };
  } catch {
    return {};
  }
}
