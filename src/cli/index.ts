#!/usr/bin/env node
import { main } from './main.js';

// A reader such as head may leave early, which is no fault of the compile.
process.stdout.on('error', () => undefined);
// Once all is written, this spares Node from taking its heap apart.
process.once('beforeExit', () => process.exit());
process.exitCode = await main(process.argv.slice(2));
