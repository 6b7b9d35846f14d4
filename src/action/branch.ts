import fs from 'node:fs';
import { jsonFrom } from '../base/text.js';

/** Not every event's payload has it. */
export function defaultBranch(): string | undefined {
  const payload = jsonFrom(() => fs.readFileSync(process.env.GITHUB_EVENT_PATH ?? '', 'utf8'));
  return (payload as { repository?: { default_branch?: string } } | undefined)?.repository?.default_branch;
}

/** Every other branch can read the entries that such a job saves. */
export function isOnDefaultBranch(): boolean {
  const named = defaultBranch();
  return (named === undefined ? ['main', 'master'] : [named]).some(
    name => process.env.GITHUB_REF === `refs/heads/${name}`,
  );
}
