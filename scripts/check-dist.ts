// Fails unless dist/ is what the sources build to.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { differingFiles, readTree, removeTree } from '../__tests__/support/scenario-tree.js';

const fresh = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-dist-'));
execFileSync(process.execPath, [...process.execArgv, 'scripts/build.ts', fresh], { stdio: 'inherit' });
const differing = differingFiles(readTree('dist'), readTree(fresh));
removeTree(fresh);
if (differing.length > 0) {
  console.error(`dist/ is out of date in ${differing.join(', ')}. Run "npm run build" and commit the result.`);
  process.exitCode = 1;
} else console.log('dist/ is current.');
