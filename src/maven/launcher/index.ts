import { launch } from './launch.js';

const [sessionDir = '', ...words] = process.argv.slice(2);
process.exitCode = await launch(sessionDir, words);
