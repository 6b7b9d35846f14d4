// Copied into dist/ as it is. Only a build tool leaves work for the post step, so no other loads the bundle.
if (process.env.STATE_host) void import('./index.js');
