import fs from 'node:fs';
import path from 'node:path';

export interface WorkflowCommand {
  readonly name: string;
  readonly properties: Readonly<Record<string, string>>;
  readonly message: string;
}

/** The runner prints a line with any other name as plain text. */
const KNOWN = new Set([
  ...['add-mask', 'add-matcher', 'add-path', 'debug', 'echo', 'endgroup', 'error', 'group', 'notice'],
  ...['remove-matcher', 'save-state', 'set-env', 'set-output', 'stop-commands', 'warning'],
]);

function command(name: string, pairs: readonly string[], message: string, escapes: RegExp): WorkflowCommand {
  const properties: Record<string, string> = {};
  for (const pair of pairs) {
    const [, key, value] = /^([^=]+)=(.+)$/s.exec(pair.trim()) ?? [];
    if (key && value) properties[key] = value.replace(escapes, decodeURIComponent);
  }
  return { name: name.toLowerCase(), properties, message };
}

/** The commands that a line could be, in the order in which the runner tries the two syntaxes. */
function readings(line: string): WorkflowCommand[] {
  const found: WorkflowCommand[] = [];
  const current = /^\s*::([^ ]*?)(?: (.*?))?::(.*)$/s.exec(line);
  if (current) {
    const [, name = '', pairs = '', message = ''] = current;
    const text = message.replace(/%(0D|0A|25)/g, decodeURIComponent);
    found.push(command(name, pairs.split(','), text, /%(0D|0A|3A|2C|25)/g));
  }
  const legacy = /##\[([^ \]]*)(?: ([^\]]*))?\](.*)$/s.exec(line);
  if (legacy) {
    const [, name = '', pairs = '', message = ''] = legacy;
    const escapes = /%(0D|0A|3B|5D|25)/g;
    found.push(command(name, pairs.split(';'), message.replace(escapes, decodeURIComponent), escapes));
  }
  return found;
}

/** The commands in a step's output that the runner would obey. */
export function workflowCommands(lines: readonly string[]): WorkflowCommand[] {
  const obeyed: WorkflowCommand[] = [];
  let resumeToken: string | undefined;
  for (const line of lines) {
    const found = readings(line).find(({ name }) => KNOWN.has(name) || name === resumeToken);
    if (!found) continue;
    if (resumeToken === undefined) {
      obeyed.push(found);
      if (found.name === 'stop-commands') resumeToken = found.message.toLowerCase();
    } else if (found.name === resumeToken) {
      resumeToken = undefined;
    }
  }
  return obeyed;
}

/** Reads the `name=value` and `name<<delimiter` entries of GITHUB_OUTPUT, GITHUB_ENV or GITHUB_STATE. */
export function fileCommands(text: string): Record<string, string> {
  const values: Record<string, string> = {};
  const lines = text.split(/\r?\n/);
  for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
    if (line === '') continue;
    const [, name, operator, rest = ''] = /^(.+?)(=|<<)(.*)$/s.exec(line) ?? [];
    if (!name) throw new Error(`Invalid format '${line}'`);
    if (operator === '=') {
      values[name] = rest;
      continue;
    }
    const end = lines.indexOf(rest);
    if (end < 0) throw new Error(`Matching delimiter not found '${rest}'`);
    values[name] = lines
      .splice(0, end + 1)
      .slice(0, -1)
      .join('\n');
  }
  return values;
}

/** What the problem matchers in these files find: their patterns match on consecutive lines, and the last may loop. */
export function matchedIn(log: string, matcherFiles: readonly string[]): string[] {
  const matchers = matcherFiles.flatMap(file => JSON.parse(fs.readFileSync(file, 'utf8')).problemMatcher);
  return matchers.flatMap(({ owner, severity, pattern }) => {
    let next = 0;
    return log.split('\n').flatMap(line => {
      const { regexp, loop, file, line: number, message } = pattern[next];
      const found = new RegExp(regexp).exec(line);
      const isLast = next === pattern.length - 1;
      if (!found || (isLast && !loop)) next = 0;
      else if (!isLast) next++;
      const text = isLast && found?.[message];
      return text ? [`${owner} ${severity} ${path.basename(found[file] ?? '')}:${found[number]} ${text}`] : [];
    });
  });
}
