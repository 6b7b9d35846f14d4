// What a cache entry holds, and how it gets into and out of a state folder.
import fs from 'node:fs';
import path from 'node:path';
import { moveFile, remove } from '../base/files.js';
import { ARCHIVE_SUFFIX, archivesIn } from '../javac/cds/archive.js';
import { executionDir, isExecutionId, REGISTER_FILE, storedExecutions } from '../maven/executions.js';
import { TIMING_FILE } from '../maven/timing.js';
import type { Decoded } from '../state/format.js';
import { makeStateDir, readStateFile, STATE_FILE, StateStore } from '../state/store.js';

type Files = ReadonlyMap<string, string>;

const OF_WHOLE_BUILD = [REGISTER_FILE, TIMING_FILE];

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

export function statesOfMaven(stateDir: string): [string, string][] {
  const states = storedExecutions(stateDir).map((id): [string, string] => [
    id,
    path.join(executionDir(stateDir, id), STATE_FILE),
  ]);
  return states.filter(([, file]) => fs.existsSync(file));
}

export function filesOfMaven(stateDir: string): Files {
  const ofBuild = OF_WHOLE_BUILD.map((name): [string, string] => [name, path.join(stateDir, name)]);
  return new Map([
    ...ofBuild.filter(([, file]) => fs.existsSync(file)),
    ...statesOfMaven(stateDir),
    ...archiveFiles(stateDir),
  ]);
}

/** Each module's state is checked when it is used, and a damaged one costs only that module. */
export function adoptForMaven(files: Files, stateDir: string): string | undefined {
  if (!files.has(REGISTER_FILE)) return 'holds no state';
  makeStateDir(stateDir);
  for (const [name, file] of files) if (OF_WHOLE_BUILD.includes(name)) moveFile(file, path.join(stateDir, name));
  for (const [id, file] of [...files].filter(([name]) => isExecutionId(name))) {
    fs.mkdirSync(executionDir(stateDir, id), { recursive: true });
    moveFile(file, path.join(executionDir(stateDir, id), STATE_FILE));
  }
  adoptArchives(files, stateDir);
  return undefined;
}
