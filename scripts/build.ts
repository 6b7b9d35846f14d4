// Builds dist/, or the folder that is named: the bundles, the jars, and each host's other files.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { remove } from '../src/base/files.js';
import { buildJars, HOST_NAMES } from './jars.js';

const BUNDLES: Readonly<Record<string, string>> = {
  '.': 'src/index.ts',
  action: 'src/action/main.ts',
  cli: 'src/cli/index.ts',
  cache: 'src/cache/github/client/index.ts',
  tar: 'src/cache/github/tar/index.ts',
};

async function bundle(entry: string, folder: string): Promise<void> {
  const flags = entry === BUNDLES.cache ? ['--cache-client'] : [];
  await promisify(execFile)(process.execPath, [...process.execArgv, 'scripts/bundle.ts', entry, folder, ...flags]);
}

const { values, positionals } = parseArgs({
  options: { only: { type: 'string', multiple: true } },
  allowPositionals: true,
});
const [dist = 'dist'] = positionals;
const wanted = Object.entries(BUNDLES).filter(([folder]) => values.only?.includes(folder) ?? true);
if (!values.only) remove(dist);
fs.mkdirSync(dist, { recursive: true });
const bundling = Promise.all(wanted.map(([folder, entry]) => bundle(entry, path.join(dist, folder))));
buildJars(dist);
for (const host of HOST_NAMES) fs.cpSync(`src/hosts/${host}/assets`, path.join(dist, host), { recursive: true });
await bundling;
fs.copyFileSync('src/post.js', path.join(dist, 'post.js'));
const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8')) as { version: string };
fs.writeFileSync(path.join(dist, 'package.json'), `${JSON.stringify({ type: 'commonjs', version }, null, 2)}\n`);
