// What a cache entry holds, and how it gets into and out of a state folder.
import fs from 'node:fs';
import path from 'node:path';
import { moveFile, remove } from '../base/files.js';
import {
  executionDir,
  isExecutionId,
  REGISTER_FILE,
  RELEASED_REGISTER_FILE,
  storedExecutions,
} from '../hosts/executions.js';
import { ARCHIVE_SUFFIX, archivesIn } from '../javac/class-data.js';
import type { Decoded } from '../state/format.js';
import { makeStateDir, readStateFile, STATE_FILE, StateStore } from '../state/store.js';

type Files = ReadonlyMap<string, string>;

/** An empty file that says that the build forks, so that other builds need not look for an archive's entry. */
export const WANTS_ARCHIVE = 'wants-archive';

export function archiveFiles(stateDir: string): [string, string][] {
  return archivesIn(stateDir).map(name => [name, path.join(stateDir, name)]);
}

/** Returns their names. */
export function adoptArchives(files: Files, stateDir: string): string[] {
  const restored = [...files].filter(([name]) => name.endsWith(ARCHIVE_SUFFIX));
  makeStateDir(stateDir);
  if (restored.length > 0) for (const [, file] of archiveFiles(stateDir)) remove(file);
  for (const [name, file] of restored) moveFile(file, path.join(stateDir, name));
  return restored.map(([name]) => name);
}

export function filesOfStep(stateDir: string): Files {
  return new Map([[STATE_FILE, path.join(stateDir, STATE_FILE)]]);
}

export async function adoptForStep(files: Files, stateDir: string): Promise<Decoded> {
  const decoded = readStateFile(files.get(STATE_FILE) ?? '') ?? { fault: 'holds no state' };
  if (!decoded.state) return decoded;
  const store = new StateStore(stateDir);
  await store.exclusively(() => store.replaceWith(files.get(STATE_FILE) ?? ''));
  return decoded;
}

export function statesOfBuild(stateDir: string): [string, string][] {
  const states = storedExecutions(stateDir).map((id): [string, string] => [
    id,
    path.join(executionDir(stateDir, id), STATE_FILE),
  ]);
  return states.filter(([, file]) => fs.existsSync(file));
}

export function filesOfBuild(stateDir: string): Files {
  const marks = archivesIn(stateDir).length > 0 ? [WANTS_ARCHIVE] : [];
  for (const name of marks) fs.writeFileSync(path.join(stateDir, name), '');
  return new Map([
    [RELEASED_REGISTER_FILE, path.join(stateDir, REGISTER_FILE)],
    ...statesOfBuild(stateDir),
    ...marks.map(name => [name, path.join(stateDir, name)] as const),
  ]);
}

/** Each module's state is checked when it is used, and a damaged one costs only that module. */
export function adoptForBuild(files: Files, stateDir: string): string | undefined {
  const register = files.get(RELEASED_REGISTER_FILE);
  if (register === undefined) return 'holds no state';
  makeStateDir(stateDir);
  moveFile(register, path.join(stateDir, REGISTER_FILE));
  for (const [id, file] of [...files].filter(([name]) => isExecutionId(name))) {
    fs.mkdirSync(executionDir(stateDir, id), { recursive: true });
    moveFile(file, path.join(executionDir(stateDir, id), STATE_FILE));
  }
  return undefined;
}
