import { createRequire } from 'node:module';
import type * as Action from './action/main.js';
import { installation } from './base/installation.js';
import { GitHubCache } from './cache/github/github-cache.js';

// Once all is written, this spares Node from taking its heap apart.
process.once('beforeExit', () => process.exit());
// Loading the cache client takes longest, so it starts before the rest of the Action, a bundle of its own, is read.
const client = new GitHubCache();
client.warmUp();
try {
  const { action } = installation();
  await (createRequire(action)(action) as typeof Action).run(client);
} finally {
  client.close();
}
