import path from 'node:path';
import { getState } from '@actions/core';
import { asUserError } from '../base/errors.js';
import type { CacheService } from '../cache/cache.js';
import { compileStep } from './compile-step.js';
import { Log } from './log.js';
import { afterMaven, beforeMaven, type Handover, HANDOVER_STATE } from './maven-steps.js';
import { isMavenProjectWithoutInputs, readSettings } from './settings.js';

const TRY_MAVEN =
  'There is a pom.xml here, and this step knows nothing of its dependencies or options. ' +
  'Give the step "build-tool: maven", and run mvn in a later step.';

/** The step, or its post step when the step left a handover. */
export async function run(service: CacheService): Promise<void> {
  const workspace = path.resolve(process.env.GITHUB_WORKSPACE || '.');
  const log = new Log(workspace);
  const handover = getState(HANDOVER_STATE);
  if (handover !== '') {
    // The build is over by the post step, and its verdict stands.
    await afterMaven(JSON.parse(handover) as Handover, service, log).catch((error: unknown) =>
      log.warn(asUserError(error).message),
    );
    return;
  }
  try {
    const settings = readSettings();
    if (settings.usesMaven) {
      await beforeMaven(settings, service, log).catch((error: unknown) =>
        log.warn(`Maven compiles by itself, because of this: ${asUserError(error).message}`),
      );
    } else await compileStep(settings, service, log);
  } catch (error) {
    log.fail(asUserError(error).message);
  }
  if (process.exitCode && isMavenProjectWithoutInputs(workspace)) log.warn(TRY_MAVEN);
}
