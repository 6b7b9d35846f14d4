import fs from 'node:fs';
import path from 'node:path';
import { shortId } from '../base/digest.js';
import { namesIn, readIfPresent, relativePath, remove, replaceFile, STATE_FOLDER } from '../base/files.js';
import type { Options } from '../javac/options.js';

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

export function unitOf(root: string, cwd: string, outputDir: string, files: readonly string[], options: Options): Unit {
  const output = relativePath(root, outputDir);
  // These tell apart the executions that commonly share an output folder.
  const traits = [files.some(file => path.basename(file) === 'module-info.java'), options.has(/^-proc:only$/)];
  return { id: shortId([output, traits], 16), module: relativePath(root, cwd), output };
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
