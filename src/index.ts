import { GitHubCache } from './cache/github/github-cache.js';

// Once all is written, this spares Node from taking its heap apart.
process.once('beforeExit', () => process.exit());
// Loading the cache client takes longest, so it starts before the rest of this bundle is evaluated.
const client = new GitHubCache();
client.warmUp();
try {
  const { run } = await import(/* webpackMode: "eager" */ './action/main.js');
  await run(client);
} finally {
  client.close();
}
