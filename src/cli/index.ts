#!/usr/bin/env node
import { main } from './main.js';

// A reader such as head may leave early, which is no fault of the compile.
process.stdout.on('error', () => undefined);
process.exitCode = await main(process.argv.slice(2));
