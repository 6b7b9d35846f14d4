// Copied into dist/ as it is. Only a Maven build has work for the post step, so no other loads the bundle.
if (process.env.STATE_maven) void import('./index.js');
