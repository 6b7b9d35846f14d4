// Writes one bundle: bundle.ts ENTRY FOLDER [--cache-client]. Only ncc's API can be told to write CommonJS, which
// Node starts 10 ms sooner than a module.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

type Ncc = (entry: string, options: object) => Promise<{ code: string; assets: Record<string, { source: Buffer }> }>;

const LICENSES = 'licenses.txt';

const ncc = createRequire(import.meta.url)('@vercel/ncc') as Ncc;
const [entry = '', folder = '', flag] = process.argv.slice(2);
// The client's size decides how soon a restore begins, and a part of Azure's SDK in it works only as a module. Our
// own code stays readable, for stack traces.
const isClient = flag === '--cache-client';
const options = { esm: isClient, minify: isClient, license: LICENSES, quiet: true, cache: false };
const { code, assets } = await ncc(path.resolve(entry), options);

// ncc takes a path that could name a file of this repository for an asset, and points it into dist/.
const moved = /.{0,80}__nccwpck_require__\.ab ?\+.{0,80}/.exec(code);
if (moved) throw new Error(`ncc changed the meaning of a path. Compute it in another way:\n${moved[0]}`);
if (code.includes('.getAgentDispatcher(')) throw new Error('A library now needs undici. Remove src/base/no-undici.ts.');

fs.mkdirSync(folder, { recursive: true });
fs.writeFileSync(path.join(folder, 'index.js'), code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
fs.writeFileSync(path.join(folder, 'package.json'), `{ "type": "${isClient ? 'module' : 'commonjs'}" }\n`);
const licenses = assets[LICENSES]?.source;
if (licenses?.length) fs.writeFileSync(path.join(folder, LICENSES), licenses);
