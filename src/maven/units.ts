import fs from 'node:fs';
import path from 'node:path';
import { shortId } from '../base/digest.js';
import { namesIn, readIfPresent, relativePath, remove, replaceFile, STATE_FOLDER } from '../base/files.js';
import type { CompileCall } from './protocol.js';

export const REGISTER_FILE = 'units.json';
const UNIT_ID = /^[0-9a-f]{16}$/;
/** Builds with -pl, or that fail early, leave out modules that the next one wants again. */
const MOST_BUILDS_UNUSED = 5;

/** One compile of a build, such as a module's tests. Each has a state of its own. */
export interface Unit {
  readonly id: string;
  /** Both from the folder that Maven is run from. */
  readonly module: string;
  readonly output: string;
  /** Such as "testCompile (default-testCompile)". */
  readonly execution: string;
}

interface Registered {
  readonly module: string;
  readonly buildsUnused: number;
}

export function mavenStateDir(root: string): string {
  return path.join(root, STATE_FOLDER, 'maven');
}

export function isUnitId(name: string): boolean {
  return UNIT_ID.test(name);
}

export function unitDir(stateDir: string, id: string): string {
  return path.join(stateDir, id);
}

export function storedUnits(stateDir: string): string[] {
  return namesIn(stateDir).filter(isUnitId);
}

export function unitOf(root: string, { moduleDir, goal, execution, outputDir }: CompileCall): Unit {
  const [module, output] = [relativePath(root, moduleDir), relativePath(root, outputDir)];
  // A lifecycle that a plugin forks can run the same execution into another folder.
  return { id: shortId([module, goal, execution, output], 16), module, output, execution: `${goal} (${execution})` };
}

/** For the calls in which Maven names only some of a unit's sources, so that the state of all of them survives. */
export function remainderOf(unit: Unit): Unit {
  return { ...unit, id: shortId([unit.id, 'remainder'], 16) };
}

/** Removes the state of modules that are gone, or that several builds in a row have not compiled. Returns how many. */
export function dropUnusedUnits(stateDir: string, root: string, used: readonly Unit[]): number {
  const before = readRegister(stateDir);
  const register: Record<string, Registered> = {};
  const ids = storedUnits(stateDir);
  for (const id of ids) {
    const unit = used.find(candidate => candidate.id === id);
    const { module, buildsUnused = 0 } = before[id] ?? {};
    const isThere = typeof module === 'string' && fs.existsSync(path.resolve(root, module, 'pom.xml'));
    if (unit) register[id] = { module: unit.module, buildsUnused: 0 };
    else if (isThere && buildsUnused + 1 < MOST_BUILDS_UNUSED)
      register[id] = { module, buildsUnused: buildsUnused + 1 };
    else remove(unitDir(stateDir, id));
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
