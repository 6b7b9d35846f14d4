import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { installation } from '../../../base/installation.js';

/** The client looks for tar on PATH. Unless it would find GNU's, this puts ours first. On Windows it does not look. */
export function ensureUsableTar(workspace: string): void {
  const names = process.platform === 'darwin' ? ['gtar', 'tar'] : ['tar'];
  const versions = names.map(name => spawnSync(name, ['--version'], { encoding: 'utf8' }));
  if (process.platform === 'win32' || versions.find(({ error }) => !error)?.stdout.includes('GNU tar')) return;
  const folder = fs.mkdtempSync(path.join(workspace, '..', 'bin-'));
  const script = '#!/bin/sh\nexec "$UPDATE_PACKAGE_NODE" "$UPDATE_PACKAGE_TAR" "$@"\n';
  for (const name of names) fs.writeFileSync(path.join(folder, name), script, { mode: 0o755 });
  process.env.UPDATE_PACKAGE_NODE = process.execPath;
  process.env.UPDATE_PACKAGE_TAR = installation().tar;
  process.env.PATH = folder + path.delimiter + (process.env.PATH ?? '');
}
