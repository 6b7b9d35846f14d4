// Why a job had to compile everything, in terms that the workflow's owner can act on.
import type { CacheSettings } from '../cache/cache.js';
import { describeRestore, type Restore } from '../cache/outcomes.js';
import type { Report } from '../update/report/report.js';
import { defaultBranch, isOnDefaultBranch } from './branch.js';

export interface ColdStart {
  /** It completes "because". */
  readonly cause: string;
  /** Whole sentences. */
  readonly remedy?: string;
}

/** The cache service answers the same for an entry that it has dropped and for one that it never had. */
const EVICTION = 'GitHub has evicted the entry, as it does after 7 days unused or when the cache is full';
const OTHER_JDK = 'An entry serves only one JDK build. If this happens often, give setup-java an exact java-version.';
const REMOVAL = 'While that is so, this step costs more than it saves. If it cannot be changed, remove the step.';

function explainMiss({ isReadOnly }: CacheSettings): Required<ColdStart> {
  const name = defaultBranch() ?? 'the default branch';
  const cause = `${name} has no cache entry for this step`;
  if (!isOnDefaultBranch()) {
    const remedy = `Run this step on pushes to ${name}, whose entries every branch can read. If it has run there, ${EVICTION}.`;
    return { cause, remedy };
  }
  if (isReadOnly) return { cause, remedy: `This job saves none, so turn cache-read-only off for pushes to ${name}.` };
  return {
    cause,
    remedy: `That is normal on a first run, and after a change of its paths or cache-key-prefix. Otherwise ${EVICTION}.`,
  };
}

/** The log's first line. `otherSetup` completes "since it was saved", if the entry is for another JDK or other options. */
export function describeStart(restore: Restore, cache: CacheSettings, otherSetup?: string): string {
  const line = describeRestore(restore);
  if (restore.kind === 'miss') return `${line}. ${explainMiss(cache).remedy}`;
  return otherSetup === undefined ? line : `${line}. Expect a full compile: since it was saved, ${otherSetup}.`;
}

export function explainColdStart(
  full: NonNullable<Report['fullCompile']>,
  restore: Restore,
  cache: CacheSettings,
): ColdStart {
  switch (full.kind) {
    case 'first-build':
      if (restore.kind === 'miss') return explainMiss(cache);
      if (restore.kind === 'skipped') return { cause: full.text };
      return { cause: restore.kind === 'restored' ? 'the cache entry has nothing for these sources' : restore.why };
    case 'jdk':
      return { cause: full.text, remedy: OTHER_JDK };
    case 'options':
      return { cause: full.text, remedy: 'An option whose value differs in each run makes every compile a full one.' };
    case 'plain-javac':
      return cache.isOff ? { cause: full.name } : { cause: full.name, remedy: REMOVAL };
    case 'handed-back':
    case 'processor':
    case 'plugin':
    case 'option':
    case 'implicit-source':
    case 'jdk-package':
      return { cause: full.text, remedy: REMOVAL };
    default:
      return { cause: full.text };
  }
}
