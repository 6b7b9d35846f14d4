import type { ChildProcessByStdio } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import spawn from 'cross-spawn';
import { parse } from 'yaml';
import { DEFAULT_REF, type CacheService } from './cache-service.js';
import { defaultJdk } from './jdks.js';
import { closeSoonAfterExit } from '../../scripts/machine/programs.js';
import { fileCommands, workflowCommands, type WorkflowCommand } from './workflow-commands.js';

type Variables = Readonly<Record<string, string>>;
type PipedChild = ChildProcessByStdio<null, Readable, Readable>;

export interface JobOptions {
  /** Without one, the job has no cache service. */
  readonly cache?: CacheService;
  readonly ref?: string;
  /** A pull request's base, as a full ref. */
  readonly baseRef?: string;
  /** GITHUB_JOB. */
  readonly name?: string;
  readonly matrix?: Readonly<Record<string, unknown>>;
  /** The job's `env:`. It overrides the runner's own variables too. */
  readonly env?: Variables;
  /** The folder with action.yml. Default: this repository. */
  readonly actionDir?: string;
}

export interface Annotation {
  readonly level: string;
  readonly message: string;
  /** `file`, `line`, `col`, `title` and so on. */
  readonly properties: Variables;
}

export interface StepResult {
  /** -1 when a signal ended the step. */
  readonly exitCode: number;
  /** Both streams, as printed. */
  readonly log: string;
  readonly outputs: Variables;
  readonly summary: string;
  /** Every command that the runner would obey, `add-matcher` and `remove-matcher` included. */
  readonly commands: readonly WorkflowCommand[];
  /** All that were written, though a runner keeps only ten of each level. */
  readonly annotations: readonly Annotation[];
  /** What the step saved for its post step. */
  readonly state: Variables;
}

interface Manifest {
  readonly inputs?: Record<string, { readonly default?: string | boolean | number }>;
  readonly runs: { readonly main: string; readonly post?: string; readonly 'post-if'?: string };
}

const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
const INHERITED =
  /^(PATH|PATHEXT|HOME|USERPROFILE|LANG|LC_ALL|TMPDIR|TEMP|TMP|SYSTEM(ROOT|DRIVE)|COMSPEC|PROGRAMFILES)$/i;
const STEP_FILES = ['GITHUB_OUTPUT', 'GITHUB_STATE', 'GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_STEP_SUMMARY'] as const;
const RUNNER_OS: Partial<Record<NodeJS.Platform, string>> = { win32: 'Windows', darwin: 'macOS' };

function renamed(values: Variables, rename: (name: string) => string): Variables {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [rename(name), value]));
}

/** What the deprecated `::set-output` and `::save-state` set. The runner still obeys them. */
function setBy(commands: readonly WorkflowCommand[], name: string): Variables {
  const matching = commands.filter(command => command.name === name);
  return Object.fromEntries(matching.map(command => [command.properties.name ?? '', command.message]));
}

/** One job of a workflow, run as GitHub's runner does it. Call `finish` at the end. */
export class Job {
  /** RUNNER_TEMP. */
  readonly temp: string;
  /** What the steps so far wrote to GITHUB_ENV. */
  readonly exported: Record<string, string> = {};

  private readonly addedPaths: string[] = [];
  private readonly postSteps: (() => Promise<StepResult | undefined>)[] = [];
  private readonly base: Variables;
  private actionCount = 0;
  private failed = false;

  constructor(
    readonly workspace: string,
    private readonly options: JobOptions = {},
  ) {
    const { ref = DEFAULT_REF, baseRef, name = 'build' } = options;
    this.temp = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'runner-')));
    const event = path.join(this.temp, 'event.json');
    fs.writeFileSync(event, JSON.stringify({ repository: { default_branch: 'main' } }));
    const inherited = Object.entries(process.env).filter(([variable]) => INHERITED.test(variable));
    this.base = {
      ...Object.fromEntries(inherited.map(([variable, value = '']) => [variable.toUpperCase(), value])),
      JAVA_HOME: defaultJdk().home,
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_BASE_REF: baseRef?.replace('refs/heads/', '') ?? '',
      GITHUB_EVENT_NAME: baseRef ? 'pull_request' : 'push',
      GITHUB_EVENT_PATH: event,
      GITHUB_JOB: name,
      GITHUB_REF: ref,
      GITHUB_REF_NAME: ref.replace(/^refs\/[^/]+\//, ''),
      GITHUB_REPOSITORY: 'acme/project',
      GITHUB_RUN_ATTEMPT: '1',
      GITHUB_RUN_ID: String(Date.now()),
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_SHA: '0'.repeat(40),
      GITHUB_WORKFLOW: 'CI',
      GITHUB_WORKFLOW_REF: `acme/project/.github/workflows/ci.yml@${ref}`,
      GITHUB_WORKSPACE: workspace,
      RUNNER_ARCH: process.arch.toUpperCase(),
      RUNNER_OS: RUNNER_OS[process.platform] ?? 'Linux',
      RUNNER_TEMP: this.temp,
    };
  }

  /** A `uses:` step, with its `with:` and `env:`. */
  async action(inputs: Variables = {}, env: Variables = {}): Promise<StepResult> {
    const { actionDir = REPOSITORY, cache, ref = DEFAULT_REF, baseRef } = this.options;
    const manifest = parse(fs.readFileSync(path.join(actionDir, 'action.yml'), 'utf8')) as Manifest;
    const variables = {
      GITHUB_ACTION: ++this.actionCount === 1 ? '__self' : `__self_${this.actionCount}`,
      ...cache?.environment({ ref, baseRef }),
      ...renamed({ ...this.defaults(manifest), ...inputs }, name => `INPUT_${name.replaceAll(' ', '_').toUpperCase()}`),
    };
    const node = (script: string, state: Variables): Promise<StepResult> =>
      this.step(
        process.env.UPDATE_PACKAGE_NODE ?? process.execPath,
        [path.join(actionDir, script)],
        { ...variables, ...state },
        env,
      );

    const { main, post, 'post-if': condition = 'always()' } = manifest.runs;
    const result = await node(main, {});
    if (post) {
      const state = renamed(result.state, name => `STATE_${name}`);
      this.postSteps.push(async () => (condition === 'success()' && this.failed ? undefined : node(post, state)));
    }
    return result;
  }

  /** A `run:` step of one command, without a shell. It gets no ACTIONS_* variables. */
  run(command: string, args: readonly string[] = [], env: Variables = {}): Promise<StepResult> {
    return this.step(command, args, {}, env);
  }

  /** Runs the post steps, and removes RUNNER_TEMP. */
  async finish(): Promise<StepResult[]> {
    const results = await this.runPostSteps();
    fs.rmSync(this.temp, { recursive: true, force: true });
    return results;
  }

  /** The last registered first. */
  async runPostSteps(): Promise<StepResult[]> {
    const results: StepResult[] = [];
    for (const post of this.postSteps.splice(0).reverse()) {
      const result = await post();
      if (result) results.push(result);
    }
    return results;
  }

  private defaults(manifest: Manifest): Variables {
    const matrix = JSON.stringify(this.options.matrix ?? null, null, 2);
    const entries = Object.entries(manifest.inputs ?? {}).map(([name, input]): [string, string] => {
      const text = String(input.default ?? '');
      if (/^\$\{\{\s*toJSON\(matrix\)\s*\}\}$/i.test(text)) return [name, matrix];
      if (text.includes('${{'))
        throw new Error(`The default of ${name} is an expression that is not imitated: ${text}`);
      return [name, text];
    });
    return Object.fromEntries(entries);
  }

  private async step(command: string, args: readonly string[], own: Variables, user: Variables): Promise<StepResult> {
    const folder = fs.mkdtempSync(path.join(this.temp, 'step-'));
    const files = Object.fromEntries(STEP_FILES.map(name => [name, path.join(folder, name)]));
    for (const file of Object.values(files)) fs.writeFileSync(file, '');
    const env = { ...this.base, ...files, ...own, ...this.options.env, ...this.exported, ...user };
    env.PATH = [...this.addedPaths, env.PATH].join(path.delimiter);

    const { exitCode, lines } = await capture(command, args, this.workspace, env);
    const read = (name: (typeof STEP_FILES)[number]): string => fs.readFileSync(path.join(folder, name), 'utf8');
    this.failed ||= exitCode !== 0;
    Object.assign(this.exported, fileCommands(read('GITHUB_ENV')));
    this.addedPaths.unshift(...read('GITHUB_PATH').split(/\r?\n/).filter(Boolean).reverse());
    const commands = workflowCommands(lines);
    return {
      exitCode,
      log: lines.join('\n'),
      outputs: { ...setBy(commands, 'set-output'), ...fileCommands(read('GITHUB_OUTPUT')) },
      summary: read('GITHUB_STEP_SUMMARY'),
      commands,
      annotations: commands
        .filter(({ name }) => ['error', 'warning', 'notice'].includes(name))
        .map(({ name, message, properties }) => ({ level: name, message, properties })),
      state: { ...setBy(commands, 'save-state'), ...fileCommands(read('GITHUB_STATE')) },
    };
  }
}

function capture(
  command: string,
  args: readonly string[],
  cwd: string,
  env: Variables,
): Promise<{ exitCode: number; lines: string[] }> {
  return new Promise((resolve, reject) => {
    // On Windows, Maven and Gradle are batch files, which Node itself does not start.
    const child = spawn(command, [...args], { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] }) as PipedChild;
    const lines: string[] = [];
    for (const input of [child.stdout, child.stderr]) {
      readline.createInterface({ input, crlfDelay: Infinity }).on('line', line => lines.push(line));
    }
    closeSoonAfterExit(child);
    child.on('error', reject);
    child.on('close', code => resolve({ exitCode: code ?? -1, lines }));
  });
}
