// Installs the programs that the checks need.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { downloads } from './central.js';
import { onPath } from './programs.js';

const VERSIONS = { act: '0.2.87', actionlint: '1.7.12', shellcheck: '0.11.0', zizmor: '1.23.1' } as const;

/** There, a check that lacks a tool fails. Elsewhere it is skipped. */
const IS_CI = process.env.CI === 'true';

export function mayInstall(): boolean {
  return IS_CI || onPath('micromamba') !== undefined;
}

/** Installs a package once, and returns its prefix. Throws if that fails. */
export function install(name: string, version: string, ...flags: string[]): string {
  const link = path.join(downloads, `conda-${name}-${version}`);
  if (fs.existsSync(link)) return link;
  fs.mkdirSync(downloads, { recursive: true });
  // A prefix cannot be moved, and another test worker may be fetching the same.
  const prefix = path.join(fs.mkdtempSync(path.join(downloads, 'conda-')), name);
  const words = ['create', '-y', '-q', '-p', prefix, '-c', 'conda-forge', '--override-channels', ...flags];
  execFileSync('micromamba', [...words, `${name}=${version}`], { stdio: ['ignore', 'ignore', 'pipe'] });
  if (!fs.existsSync(link)) fs.symlinkSync(prefix, link);
  return link;
}

export function fromCondaForge(name: keyof typeof VERSIONS): string | undefined {
  return mayInstall() ? path.join(install(name, VERSIONS[name]), 'bin', name) : undefined;
}

export function skipAloud(what: string, lack = 'needs micromamba, to install it from conda-forge'): void {
  console.log(`SKIPPED: ${what} (${lack})`);
  if (IS_CI) process.exitCode = 1;
}
