// Validates action.yml, the workflows, and the workflows in the docs against GitHub's schemas and action.yml.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { faultsOfUses } from './action-uses.js';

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

function snippetsIn(markdown: string): string[] {
  return [...markdown.matchAll(/^( *)```ya?ml\n(.*?)^\1```/gms)].map(([, indent = '', snippet = '']) =>
    snippet.replace(new RegExp(`^${indent}`, 'gm'), ''),
  );
}

function errorsIn(workflow: string): unknown[] {
  const { errors } = validateWorkflow(workflow);
  return errors.length > 0 ? errors : faultsOfUses(workflow);
}

const read = (file: string): string => fs.readFileSync(file, 'utf8');
const results = [
  // The validator's schema is older than node24.
  { file: 'action.yml', ...validateAction(read('action.yml').replace('using: node24', 'using: node20')) },
  ...['.github/workflows', 'examples/workflows']
    .flatMap(folder => filesIn(folder, '.yml'))
    .map(file => ({ file, errors: errorsIn(read(file)) })),
  ...['README.md', ...filesIn('docs', '.md')].flatMap(file =>
    snippetsIn(read(file)).map(snippet => ({ file, errors: errorsIn(asWorkflow(snippet)) })),
  ),
];
const invalid = results.filter(({ errors }) => errors.length > 0);
for (const { file, errors } of invalid) console.error(file, JSON.stringify(errors, null, 2));
console.log(`${results.length - invalid.length} of ${results.length} YAML documents are valid.`);
process.exitCode = invalid.length > 0 ? 1 : 0;
