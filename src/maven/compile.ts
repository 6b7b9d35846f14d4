import path from 'node:path';
import { EXIT } from '../base/errors.js';
import { installation } from '../base/installation.js';
import { renderDiagnostics } from '../javac/diagnostics.js';
import { findJdk } from '../javac/jdk.js';
import { parseJavacArguments } from '../javac/options.js';
import { asLaunched, classPathOf, mapPaths } from '../javac/search-path.js';
import { inspect } from '../update/inputs.js';
import { describeDifferences } from '../update/report.js';
import type { SharedJvm } from '../update/request.js';
import { update } from '../update/update.js';
import { mavenJvmFlags } from './config.js';
import type { BuildRecorder } from './log.js';
import type { JavacCall, Reply, SessionSettings } from './session.js';
import { lateToolchain } from './toolchains.js';
import { unitDir, unitOf } from './units.js';

/** Does what javac would with the arguments of one of Maven's compiles. */
export async function compileUnit(
  { cwd, words, env }: JavacCall,
  recorder: BuildRecorder,
  settings: SessionSettings,
  sharedJvm: SharedJvm,
): Promise<Reply> {
  const toolchain = lateToolchain(cwd, settings.root, findJdk(env, cwd), env);
  if (toolchain && !toolchain.isHonoured) {
    const problem = toolchain.message;
    recorder.addProblem({ cwd, problem });
    return { exitCode: EXIT.usage, output: `error: update-package: ${problem}\n` };
  }

  const given = parseJavacArguments([
    ...mavenJvmFlags(cwd, env).map(flag => `-J${flag}`),
    ...asLaunched(words, env, cwd),
  ]);
  const outputDir = given.options.value('-d');
  if (outputDir === undefined || given.files.length === 0) return { output: 'it was called without -d or sources' };
  // The shared JVM has another working directory.
  const absolute = (file: string): string => path.resolve(cwd, file);
  const options = mapPaths(given.options.with('-cp', classPathOf(given.options).join(path.delimiter)), absolute);
  const files = given.files.map(absolute);
  const unit = unitOf(settings.root, cwd, absolute(outputDir), files, options);
  const inputs = inspect({
    cwd,
    env,
    options,
    selection: { kind: 'files', files },
    stateDir: unitDir(settings.stateDir, unit.id),
    driverJar: installation().driverJar,
    verify: settings.verify,
    isManaged: true,
    sharedJvm,
  });
  if (toolchain) inputs.notices.push(toolchain.message);
  const outcome = await update(inputs);
  const { report, diagnostics, exitCode, hasNewState } = outcome;
  recorder.addCompile({ cwd, unit, report, diagnostics, hasNewState });
  const difference = report.differences?.length
    ? `error: update-package: ${describeDifferences(report.differences)}\n`
    : '';
  return { exitCode, output: outcome.printed + renderDiagnostics(diagnostics, outcome.mostWarnings) + difference };
}
