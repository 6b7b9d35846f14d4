import path from 'node:path';
import { getState } from '@actions/core';
import { asUserError } from '../base/errors.js';
import type { CacheProcess } from './cache-process.js';
import { compileStep } from './compile-step.js';
import { Log } from './log.js';
import { afterMaven, beforeMaven, type Handover, HANDOVER_STATE } from './maven-steps.js';
import { readSettings } from './settings.js';

/** The step, or its post step when the step left a handover. */
export async function run(client: CacheProcess): Promise<void> {
  const log = new Log(path.resolve(process.env.GITHUB_WORKSPACE || '.'));
  const handover = getState(HANDOVER_STATE);
  try {
    if (handover !== '') {
      await afterMaven(JSON.parse(handover) as Handover, client, log);
      return;
    }
    const settings = readSettings();
    await (settings.usesMaven ? beforeMaven(settings, client, log) : compileStep(settings, client, log));
  } catch (error) {
    // The build is over by the post step, and its verdict stands.
    if (handover !== '') log.warn(asUserError(error).message);
    else log.fail(asUserError(error).message);
  }
}
