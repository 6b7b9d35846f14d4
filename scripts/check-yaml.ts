// Validates action.yml, the workflows, and the workflows in the docs against GitHub's schemas.
import fs from 'node:fs';
import { createRequire } from 'node:module';

type Validate = (yaml: string) => { errors: unknown[] };
const { validateAction, validateWorkflow } = createRequire(import.meta.url)('@action-validator/core') as Record<
  'validateAction' | 'validateWorkflow',
  Validate
>;

function filesIn(folder: string, suffix: string): string[] {
  return fs.readdirSync(folder).flatMap(name => (name.endsWith(suffix) ? [`${folder}/${name}`] : []));
}

/** A snippet may be a whole workflow, or only steps. */
function asWorkflow(snippet: string): string {
  if (/^jobs:/m.test(snippet)) return /^on:/m.test(snippet) ? snippet : `on: push\n${snippet}`;
  return `on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${snippet.replace(/^/gm, '      ')}`;
}

const read = (file: string): string => fs.readFileSync(file, 'utf8');
const results = [
  // The validator's schema is older than node24.
  { file: 'action.yml', ...validateAction(read('action.yml').replace('using: node24', 'using: node20')) },
  ...filesIn('.github/workflows', '.yml').map(file => ({ file, ...validateWorkflow(read(file)) })),
  ...['README.md', ...filesIn('docs', '.md')].flatMap(file =>
    [...read(file).matchAll(/^```yaml\n(.*?)^```/gms)].map(([, snippet = '']) => ({
      file,
      ...validateWorkflow(asWorkflow(snippet)),
    })),
  ),
];
const invalid = results.filter(({ errors }) => errors.length > 0);
for (const { file, errors } of invalid) console.error(file, JSON.stringify(errors, null, 2));
console.log(`${results.length - invalid.length} of ${results.length} YAML documents are valid.`);
process.exitCode = invalid.length > 0 ? 1 : 0;
