import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { remember } from '../../../src/base/collections.js';
import { digest, digestOfJson } from '../../../src/base/digest.js';
import { parseCommandLine } from '../../../src/cli/arguments.js';
import { renderDiagnostics } from '../../../src/javac/diagnostics.js';
import { findJdk } from '../../../src/javac/jdk.js';
import { Jvm } from '../../../src/javac/jvm.js';
import { type Options, parseJavacArguments } from '../../../src/javac/options.js';
import { classPathOf, mapPaths } from '../../../src/javac/search-path.js';
import { inspect } from '../../../src/update/inputs/inputs.js';
import { update } from '../../../src/update/update.js';
import { withDependencies } from '../../../scripts/machine/central.js';
import { ERROR_PRONE, OPENS } from '../checkers.js';
import type { Checkout, CleanBuild } from '../clean-build.js';
import type { TestJdk } from '../jdks.js';
import type { Exit } from '../scenario-process.js';
import { readTree, removeTree, writeTree } from '../scenario-tree.js';
import { CLI } from '../scenario-workspace.js';

const MOST_BUILDS_KEPT = 500;

function absolute(options: Options, folder: string): Options {
  const spelledOut = options
    .with('-cp', classPathOf(options).join(path.delimiter))
    .with('-d', path.join(folder, 'out'));
  return mapPaths(spelledOut, entry => path.resolve(folder, entry));
}

/**
 * For long random runs, in which starting JVMs would take most of the time. One JVM runs the clean builds, without
 * our plugin and each with a new name table. It also serves the engine, which runs in this process.
 */
export class WarmJvm {
  private readonly env;
  private readonly driverJar = path.resolve(CLI, '../../driver.jar');
  private readonly builds = new Map<string, Promise<CleanBuild>>();
  private readonly jvm: Jvm;
  private readonly ofCleanBuilds: Jvm;

  /** With Error Prone, the clean builds get a JVM that has it loaded already. */
  constructor({ home }: TestJdk, hasErrorProne = false) {
    const env = (this.env = { ...process.env, JAVA_HOME: home, LC_ALL: 'C.UTF-8', CLASSPATH: undefined });
    const cwd = os.tmpdir();
    const { driverJar } = this;
    const settings = {
      jdk: findJdk(env, cwd),
      cwd,
      env,
      userFlags: hasErrorProne ? OPENS : [],
      driverJar,
      archiveDir: undefined,
      sourceBytes: 0,
    };
    this.jvm = new Jvm(settings);
    const classPath = (): string => [driverJar, ...withDependencies(ERROR_PRONE)].join(path.delimiter);
    this.ofCleanBuilds = hasErrorProne ? new Jvm({ ...settings, driverJar: classPath() }) : this.jvm;
  }

  /** A step is judged, and then compared with the one before, so the same build is asked for several times. */
  cleanBuild(checkout: Checkout, sources: readonly string[]): Promise<CleanBuild> {
    if (this.builds.size > MOST_BUILDS_KEPT) this.builds.clear();
    const key = digestOfJson([
      checkout.args,
      sources,
      [...checkout.tree].map(([file, bytes]) => [file, digest(bytes)]),
    ]);
    return remember(this.builds, key, () => this.build(checkout, sources));
  }

  private async build({ tree, args }: Checkout, sources: readonly string[]): Promise<CleanBuild> {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'update-package-draft-'));
    writeTree(folder, tree);
    fs.mkdirSync(path.join(folder, 'out')); // JDK 8 would not.
    const options = absolute(parseJavacArguments(args).options, folder);
    const source = sources.map(file => path.join(folder, file));
    const { exitCode, messages } = await this.ofCleanBuilds.compile(
      { result: path.join(folder, 'result'), option: options.words(), source },
      () => undefined,
    );
    const output = readTree(path.join(folder, 'out'));
    removeTree(folder);
    return {
      output,
      status: exitCode,
      log: messages
        .map(({ text }) => text)
        .join('')
        .replaceAll(folder + path.sep, ''),
    };
  }

  /** What the command line would do with these words. */
  async update(words: readonly string[], cwd: string): Promise<Exit> {
    const { env, driverJar, jvm } = this;
    const { options, stateDir = '', report = '' } = parseCommandLine(words, env, cwd);
    const selection = { kind: 'roots', roots: [path.join(cwd, 'src')], packages: [] } as const;
    const request = { cwd, env, driverJar, selection, options: absolute(options, cwd), driver: () => jvm };
    const outcome = await update(inspect({ ...request, stateDir: path.join(cwd, stateDir) }));
    fs.writeFileSync(path.join(cwd, report), JSON.stringify(outcome.report));
    return {
      status: outcome.exitCode,
      log: renderDiagnostics(outcome.diagnostics, 100).replaceAll(cwd + path.sep, ''),
    };
  }

  async stop(): Promise<void> {
    for (const jvm of new Set([this.jvm, this.ofCleanBuilds])) await jvm.stop();
  }
}
