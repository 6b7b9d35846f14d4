import fs from 'node:fs';
import path from 'node:path';
import type { StepResult } from '../../__tests__/support/runner.js';
import { tuningFlags } from '../../src/javac/tuning.js';
import { classDigests } from '../files.js';
import { metered } from '../meter.js';
import type { Checkout, Site } from '../site.js';
import { sourcesOf } from '../works/work.js';
import { expectVerdict, javacOptions, OUTPUT, type Tool } from './tool.js';

/** The JVM flags that make a short javac run fastest. */
export const QUICK_FLAGS = tuningFlags(0, '').map(flag => `-J${flag}`);

/** Writes the list of files now and returns the call, so that only javac is timed. */
export function javacCall(
  site: Site,
  checkout: Checkout,
  options: readonly string[],
  files: readonly string[],
): () => Promise<StepResult> {
  fs.writeFileSync(path.join(checkout.folder, 'sources.txt'), files.join('\n'));
  return () => checkout.job.run(site.javac, [...options, '@sources.txt']);
}

/** A clean build of every source. */
export function plainJavac(site: Site, flags: readonly string[] = []): Tool {
  return scenario =>
    site.checkout(scenario, {}, async checkout => {
      const sources = sourcesOf(checkout.project);
      const [result, cost] = await metered(javacCall(site, checkout, [...flags, ...javacOptions(checkout)], sources));
      expectVerdict(scenario, result);
      return { ...cost, compiled: sources.length, classes: classDigests(checkout.folder, [OUTPUT]) };
    });
}
