// Holds the steps that use update-package against action.yml. A runner only warns of an unknown input, and says
// nothing of an unknown output.
import fs from 'node:fs';
import { parse } from 'yaml';
import { HOST_NAMES } from './jars.js';

interface Step {
  readonly id?: string;
  readonly uses?: string;
  readonly with?: Readonly<Record<string, string | number | boolean>>;
}

interface Job {
  readonly steps?: readonly Step[];
}

const { inputs, outputs } = parse(fs.readFileSync('action.yml', 'utf8')) as {
  inputs: Readonly<Record<string, { readonly default?: string } | undefined>>;
  outputs: object;
};
const OURS = /^\.\/$|\/update-package@/;

function faultOfInput(name: string, value: string): string[] {
  const input = inputs[name];
  if (!input) return [`action.yml has no input ${name}`];
  const isFlag = input.default === 'true' || input.default === 'false';
  const allowed: readonly string[] | undefined =
    name === 'build-tool' ? HOST_NAMES : isFlag ? ['true', 'false'] : undefined;
  return !allowed || allowed.includes(value) || value.includes('${{') ? [] : [`${name} cannot be ${value}`];
}

function faultsOfJob(job: Job): string[] {
  const ours = (job.steps ?? []).filter(({ uses = '' }) => OURS.test(uses));
  const references = [...JSON.stringify(job).matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)];
  return [
    ...ours.flatMap(step =>
      Object.entries(step.with ?? {}).flatMap(([name, value]) => faultOfInput(name, String(value))),
    ),
    ...references.flatMap(([, id, name = '']) =>
      ours.some(step => step.id === id) && !(name in outputs) ? [`action.yml has no output ${name}`] : [],
    ),
  ];
}

/** The workflow must fit GitHub's schema. */
export function faultsOfUses(workflow: string): string[] {
  const { jobs } = parse(workflow) as { jobs: Readonly<Record<string, Job>> };
  return Object.values(jobs).flatMap(faultsOfJob);
}
