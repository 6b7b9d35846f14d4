// The programs that check our workflows.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { downloads } from '../__tests__/support/central.js';

const VERSIONS = { act: '0.2.87', actionlint: '1.7.12', shellcheck: '0.11.0', zizmor: '1.23.1' } as const;

/** Installs it once. Undefined where it cannot be had. */
export function fromCondaForge(name: keyof typeof VERSIONS): string | undefined {
  const prefix = path.join(downloads, `${name}-${VERSIONS[name]}`);
  const program = path.join(prefix, 'bin', name);
  if (!fs.existsSync(program)) {
    const words = ['create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', '--override-channels'];
    spawnSync('micromamba', [...words, `${name}=${VERSIONS[name]}`], { stdio: ['ignore', 'ignore', 'inherit'] });
  }
  return fs.existsSync(program) ? program : undefined;
}

/** Our own workflow installs all that the checks need, so there a skip is a failure. */
export function skipAloud(what: string, lack = 'needs micromamba, to install it from conda-forge'): void {
  console.log(`SKIPPED: ${what} (${lack})`);
  if (process.env.GITHUB_ACTIONS) process.exitCode = 1;
}
