// act, kept on this machine: it starts no container, fetches no action, and serves its cache on loopback.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

type Variables = Readonly<Record<string, string>>;

/** One line of act's JSON log. */
interface Line {
  readonly msg: string;
  readonly job?: string;
  readonly matrix?: Readonly<Record<string, unknown>>;
  readonly jobResult?: string;
  readonly command?: string;
  readonly content?: string;
  readonly arg?: string;
  readonly kvPairs?: Variables;
}

export interface JobResult {
  readonly matrix: Readonly<Record<string, unknown>>;
  readonly result: string | undefined;
  readonly log: string;
  readonly summary: string;
  readonly annotations: readonly Variables[];
}

/** A job must not see the variables of a runner that runs this script. */
const INHERITED = /^(PATH|HOME|LANG|LC_ALL|TMPDIR)$/;
const MOST_MS = 300_000;
const GIT_COMMANDS = [
  '-c init.defaultBranch=main init -q',
  'add -A',
  '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test',
];

function parseLine(text: string): Line {
  try {
    return JSON.parse(text) as Line;
  } catch {
    return { msg: text };
  }
}

function jobOf(lines: readonly Line[]): JobResult {
  return {
    matrix: lines[0]?.matrix ?? {},
    result: lines.findLast(line => line.jobResult)?.jobResult,
    log: lines.map(({ msg }) => msg.trimEnd()).join('\n'),
    summary: lines.map(({ command, content = '' }) => (command === 'summary' ? content : '')).join(''),
    annotations: lines.flatMap(({ command, arg = '', kvPairs }) =>
      command === 'error' || command === 'warning' ? [{ ...kvPairs, level: command, message: arg }] : [],
    ),
  };
}

/** Runs of one repository's workflows. Each job gets a fresh checkout, and only the cache outlasts it. */
export class Runner {
  private readonly folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-act-')));
  readonly repository = path.join(this.folder, 'repository');
  private readonly env = Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name)));
  private readonly actions: Variables = {
    'org/update-package@v1': path.join(this.folder, 'update-package'),
    'actions/setup-java@v6': path.join(import.meta.dirname, 'setup-java'),
    'gradle/actions@v6': import.meta.dirname,
  };

  constructor(
    private readonly act: string,
    private readonly variables: Variables,
  ) {
    for (const name of ['action.yml', 'dist'])
      fs.cpSync(name, path.join(this.folder, 'update-package', name), { recursive: true });
    const event = { ref: 'refs/heads/main', repository: { default_branch: 'main' } };
    fs.writeFileSync(path.join(this.folder, 'event.json'), JSON.stringify(event));
  }

  /** Commits the repository's files, and runs the workflow as for a push to the default branch. */
  run(workflow: string): JobResult[] {
    for (const words of GIT_COMMANDS) execFileSync('git', words.split(' '), { cwd: this.repository, env: this.env });
    const flags = [
      ['--workflows', path.resolve(workflow), '--eventpath', path.join(this.folder, 'event.json'), '--json'],
      ['-P', 'ubuntu-latest=-self-hosted', '--container-daemon-socket', '-', '--action-offline-mode'],
      ['--cache-server-addr', '127.0.0.1', '--artifact-server-addr', '127.0.0.1'],
      ['--cache-server-path', path.join(this.folder, 'cache'), '--action-cache-path', path.join(this.folder, 'jobs')],
      // Without one, act would ask the gh command for the user's.
      ['--secret', 'GITHUB_TOKEN='],
      ...Object.entries(this.actions).map(([name, folder]) => ['--local-repository', `${name}=${folder}`]),
    ];
    const { stdout, stderr } = spawnSync(this.act, ['push', ...flags.flat()], {
      cwd: this.repository,
      env: { ...this.env, ...this.variables, ACT_DISABLE_VERSION_CHECK: '1' },
      encoding: 'utf8',
      timeout: MOST_MS,
      maxBuffer: Infinity,
    });
    const lines = `${stdout}\n${stderr}`.split('\n').map(parseLine);
    const names = new Set(lines.flatMap(({ job }) => job ?? []));
    if (names.size === 0) throw new Error(`act ran no job of ${workflow}:\n${stdout}\n${stderr}`);
    return [...names].sort().map(name => jobOf(lines.filter(({ job }) => job === name)));
  }

  remove(): void {
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}
