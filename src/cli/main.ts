import { spawnSync } from 'node:child_process';
import { EOL } from 'node:os';
import path from 'node:path';
import { asUserError, EXIT, UserError } from '../base/errors.js';
import { replaceFile } from '../base/files.js';
import { installation } from '../base/installation.js';
import { printable } from '../base/text.js';
import { hostNamed } from '../hosts/all.js';
import { SERVE_FLAG, Session } from '../hosts/session.js';
import { renderDiagnostics } from '../javac/diagnostics.js';
import { findJdk } from '../javac/jdk.js';
import { defaultStateDir } from '../state/store.js';
import { inspect } from '../update/inputs/inputs.js';
import { describe, describeDifferences, type Outcome } from '../update/report/report.js';
import { update } from '../update/update.js';
import { type CommandLine, parseCommandLine, parseToolCommand } from './arguments.js';
import { HELP } from './help.js';
import { ProgressLine } from './progress.js';

/** Resolves to the exit code. */
export async function main(words: readonly string[]): Promise<number> {
  try {
    return await dispatch(words);
  } catch (error) {
    const { message, exitCode } = asUserError(error);
    say(`error: ${message}`);
    return exitCode;
  }
}

function say(text: string): void {
  process.stderr.write(`update-package: ${text.split('\n').map(printable).join('\n')}\n`);
}

async function dispatch(words: readonly string[]): Promise<number> {
  const cwd = process.cwd();
  const [first = '', ...rest] = words;
  // What only a build tool needs is evaluated only for one.
  if (first === SERVE_FLAG) {
    const { serve } = await import(/* webpackMode: "eager" */ '../hosts/engine.js');
    const session = new Session(rest[0] ?? '');
    await serve(hostNamed(session.settings.host), session, rest[1]);
    return EXIT.ok;
  }
  const tool = parseToolCommand(words, cwd);
  if (tool) return (await import(/* webpackMode: "eager" */ './build-tool.js')).runBuildTool(tool, say);
  const command = parseCommandLine(words, process.env, cwd);
  if (command.switches.has('--help') || words.length === 0 || (words.length === 1 && words[0] === '-h')) {
    process.stdout.write(HELP);
    return words.length === 0 ? EXIT.usage : EXIT.ok;
  }
  if (command.switches.has('--version')) {
    process.stdout.write(`update-package ${installation().version()}\n`);
    return EXIT.ok;
  }
  const outputDir = command.options.value('-d');
  if (outputDir !== undefined) return compile(command, outputDir, cwd);
  // Build tools ask -version before they compile.
  if (command.options.list.some(({ role }) => role === 'query')) {
    return spawnSync(findJdk(process.env, cwd).javac, words, { stdio: 'inherit' }).status ?? EXIT.system;
  }
  throw new UserError('No output folder is named. Add -d DIR, or see --help.');
}

async function compile(command: CommandLine, outputDir: string, cwd: string): Promise<number> {
  const { options, selection, switches, jar, report } = command;
  const progress = new ProgressLine(process.stderr);
  const stateDir = path.resolve(cwd, command.stateDir ?? defaultStateDir(cwd, outputDir));
  let outcome: Outcome;
  try {
    const inputs = inspect({
      cwd,
      env: process.env,
      options,
      selection,
      jar,
      stateDir,
      driverJar: installation().driverJar,
      verify: switches.has('--verify'),
      keepsClassData: true,
      dryRun: switches.has('--dry-run'),
      onProgress: latest => progress.update(latest),
      onWait: () => say('waiting for another run that uses the same state'),
    });
    outcome = await update(inputs);
  } finally {
    progress.clear();
  }
  print(outcome, switches.has('--explain'));
  if (report !== undefined) replaceFile(path.resolve(cwd, report), `${JSON.stringify(outcome.report, null, 2)}\n`);
  return outcome.exitCode;
}

function print({ printed, diagnostics, mostWarnings, report, exitCode }: Outcome, everyFile: boolean): void {
  if (printed !== '') process.stdout.write(printed);
  if (diagnostics.length > 0) process.stderr.write(renderDiagnostics(diagnostics, mostWarnings).replaceAll('\n', EOL));
  for (const notice of report.notices) say(`warning: ${notice}`);
  if (exitCode !== EXIT.usage) process.stdout.write(`${describe(report, everyFile).join('\n')}\n`);
  if (report.differences?.length) say(`error: ${describeDifferences(report.differences)}`);
}
