// Runs actionlint and zizmor, neither of which uses the network.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fromCondaForge, skipAloud } from './machine/conda-forge.js';

function check(name: 'actionlint' | 'zizmor', args: readonly string[]): void {
  const program = fromCondaForge(name);
  if (program === undefined) skipAloud(name);
  else if (spawnSync(program, args, { stdio: 'inherit' }).status === 0) console.log(`${name} is clean.`);
  else process.exitCode = 1;
}

const workflows = ['.github/workflows', 'examples/workflows'].flatMap(folder =>
  fs.readdirSync(folder).map(name => `${folder}/${name}`),
);
const shellcheck = fromCondaForge('shellcheck');
if (shellcheck === undefined) skipAloud('shellcheck');
check('actionlint', [`-shellcheck=${shellcheck ?? ''}`, '-pyflakes=', ...workflows]);
// The examples name actions by their major version, as the docs do.
check('zizmor', ['--offline', '--quiet', '--strict-collection', '.github', 'action.yml']);
