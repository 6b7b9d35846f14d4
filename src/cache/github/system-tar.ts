import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { installation } from '../../base/installation.js';

/** The client looks for tar on PATH, but not on Windows. Unless it would find GNU's, these variables put ours first. */
export function variablesForTar(workspace: string): Record<string, string> {
  if (process.platform === 'win32') return {};
  const names = process.platform === 'darwin' ? ['gtar', 'tar'] : ['tar'];
  const versions = names.map(name => spawnSync(name, ['--version'], { encoding: 'utf8' }));
  if (versions.find(({ error }) => !error)?.stdout.includes('GNU tar')) return {};
  const folder = fs.mkdtempSync(path.join(workspace, '..', 'bin-'));
  const script = '#!/bin/sh\nexec "$UPDATE_PACKAGE_NODE" "$UPDATE_PACKAGE_TAR" "$@"\n';
  for (const name of names) fs.writeFileSync(path.join(folder, name), script, { mode: 0o755 });
  return {
    UPDATE_PACKAGE_NODE: process.execPath,
    UPDATE_PACKAGE_TAR: installation().tar,
    PATH: folder + path.delimiter + (process.env.PATH ?? ''),
  };
}
