import fs from 'node:fs';
import { filesUnder, relativePath } from '../base/files.js';
import { StateStore } from '../state/store.js';
import type { Inputs } from '../update/inputs/inputs.js';
import type { Report } from '../update/report/report.js';
import { differencesBetween, verdictDifference } from '../update/verify.js';

type Contents = ReadonlyMap<string, Buffer>;

/**
 * Call it before our compile. The function that it returns undoes that compile, lets Maven's own compiler fill the
 * real folders, and adds the differences to the report.
 */
export function prepareVerification(
  { folders, request }: Inputs,
  letMavenCompile: () => Promise<boolean>,
): (report: Report) => Promise<Report> {
  const read = (): Contents =>
    new Map(
      Object.values(folders)
        .flatMap(folder => [...filesUnder(folder)])
        .map(({ realPath }) => [realPath, fs.readFileSync(realPath)]),
    );
  const before = read();
  return async report => {
    const started = performance.now();
    const ours = read();
    restore(before, ours);
    const [wePassed, mavenPassed] = [report.status === 'ok', await letMavenCompile()];
    const nameOf = (file: string): string => relativePath(request.cwd, file);
    const differences =
      wePassed && mavenPassed ? differencesBetween(ours, read(), nameOf) : verdictDifference(!wePassed, !mavenPassed);
    if (differences.length > 0) new StateStore(request.stateDir).distrust();
    return {
      ...report,
      differences,
      status: differences.length > 0 ? 'different' : report.status,
      times: { ...report.times, verify: Math.round(performance.now() - started) },
    };
  };
}

function restore(wanted: Contents, present: Contents): void {
  for (const [file, bytes] of present) {
    const earlier = wanted.get(file);
    if (!earlier) fs.rmSync(file);
    else if (!earlier.equals(bytes)) fs.writeFileSync(file, earlier);
  }
}
