// What processors and plugins read besides the program, and whether it is still the same.
import os from 'node:os';
import path from 'node:path';
import { firstOf } from '../../base/collections.js';
import { digestOfJson, SHORT_DIGEST } from '../../base/digest.js';
import { digestOfFile, statIfPresent } from '../../base/files.js';
import type { Digests, OutsideReads } from '../../state/model.js';
import { isInOutput } from '../../state/outputs.js';
import type { Destination, Javac } from './parts.js';

export interface Outside {
  readonly javac: Javac;
  readonly destination: Destination;
}

/** One kind of thing that was read. Its key in a table of these is stored. */
export interface Input<Seen, Reads> {
  readonly names: (reads: Reads, seen: Seen) => readonly string[];
  readonly valueOf: (name: string, seen: Seen, reads: Reads) => unknown;
  /** Completes "changed". */
  readonly subject: (name: string) => string;
}

export type Inputs<Seen, Reads> = Readonly<Record<string, Input<Seen, Reads>>>;

export const OUTSIDE_INPUTS: Inputs<Outside, OutsideReads> = {
  properties: {
    names: reads => reads.properties,
    valueOf: (name, { javac }) => property(name, javac),
    subject: name => `the system property ${name}`,
  },
  variables: {
    names: reads => reads.variables,
    valueOf: (name, { javac }) => javac.env[name],
    subject: name => `the environment variable ${name}`,
  },
  files: {
    names: reads => reads.files,
    valueOf: (name, { destination }) => contentOf(name, destination),
    subject: name => `the file ${name}`,
  },
};

function shortDigest(value: unknown): string {
  return digestOfJson([value]).slice(0, SHORT_DIGEST);
}

/** For each kind, a short digest for each name, one after the other. */
export function digestsOf<Seen, Reads>(inputs: Inputs<Seen, Reads>, seen: Seen, reads: Reads): Digests {
  const ofKind = ({ names, valueOf }: Input<Seen, Reads>): string =>
    names(reads, seen)
      .map(name => shortDigest(valueOf(name, seen, reads)))
      .join('');
  return Object.fromEntries(Object.entries(inputs).map(([kind, input]) => [kind, ofKind(input)]));
}

/** The first thing that is no longer as it was. Completes "because". */
export function changeAmong<Seen, Reads extends { readonly digests: Digests }>(
  inputs: Inputs<Seen, Reads>,
  seen: Seen,
  run: Reads,
): string | undefined {
  return firstOf(Object.entries(inputs), ([kind, { names, valueOf, subject }]) => {
    const changed = names(run, seen).find(
      (name, at) => !run.digests[kind]?.startsWith(shortDigest(valueOf(name, seen, run)), at * SHORT_DIGEST),
    );
    return changed === undefined ? undefined : `${subject(changed)} changed`;
  });
}

/** Outside a build tool's JVM, a property comes from a flag, or from the machine. */
function property(name: string, { cwd, options, env, systemProperties }: Javac): unknown {
  if (systemProperties) return systemProperties[name];
  const flags = [...options.jvmFlags, env.JAVA_TOOL_OPTIONS, env._JAVA_OPTIONS].filter(flag => flag?.includes(name));
  const machine = [os.release(), os.arch(), env.USER, env.HOME, env.TZ, env.LANG, env.LC_ALL];
  return [flags, name === 'user.dir' ? cwd : /^(user|os)\.|encoding/.test(name) && machine];
}

/** As a clean build finds it, without what we wrote. */
function contentOf(name: string, { cwd, own, folders }: Destination): string | undefined {
  const file = path.resolve(cwd, name);
  const stats = statIfPresent(file);
  if (stats?.isFile()) return own.isOutput(file) ? undefined : digestOfFile(file);
  return stats && !isInOutput(file, folders) ? 'folder' : undefined;
}
