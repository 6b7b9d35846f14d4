import fs from 'node:fs';
import path from 'node:path';
import type { DriverResult } from '../../javac/protocol.js';
import { canBeImplicit, type Destination, locateFiles, readSource, type Source } from '../inputs/inputs.js';

/** The sources that javac found by itself. Empty unless each is an ordinary file that has not changed since. */
export function implicitSourcesOf(
  { recording }: DriverResult,
  named: readonly Source[],
  destination: Destination,
  started: number,
): Source[] {
  const absolute = (file: string): string => path.resolve(destination.cwd, file);
  const given = new Set(named.map(({ argument }) => absolute(argument)));
  const files = (recording?.units ?? []).flatMap(({ file }) => (given.has(absolute(file)) ? [] : [file]));
  // A copy in a scratch folder is newer too.
  if (!files.every(file => canBeImplicit(file, destination) && fs.statSync(absolute(file)).ctimeMs < started))
    return [];
  return locateFiles(files, destination.cwd).map(source => ({ ...readSource(source), isImplicit: true }));
}
