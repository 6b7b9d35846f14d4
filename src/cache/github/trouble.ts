import { seconds } from '../../base/text.js';

export interface Attempt {
  readonly key: string | undefined;
  readonly hasTimedOut: boolean;
  /** What the client complained of, its debug lines included. */
  readonly complaints: readonly string[];
}

/** The client returns the same for a miss, an outage and a bad archive. Only its log tells them apart. */
const SYMPTOMS: readonly (readonly [RegExp, string])[] = [
  [/cache write denied/i, "this job's token may only read the cache, as for a fork"],
  [/cache read denied/i, "this job's token may not read the cache"],
  [/\(429\)|rate limit|too many requests/i, 'the cache service is limiting requests (HTTP 429)'],
  [/\(5\d\d\)|responded with 5\d\d/i, 'the cache service has an internal error (HTTP 5xx)'],
  [/\(40[13]\)|ACTIONS_RUNTIME_TOKEN/, "the cache service did not accept this job's token"],
  [/ECONNREFUSED|ENOTFOUND|EAI_AGAIN|Unable to make request/, 'the cache service could not be reached'],
  [/Failed to restore.*tar/i, "the entry's archive is damaged"],
  [/Failed to restore.*(incomplete|aborted|premature|ECONNRESET|hang up)/i, 'the download was cut off'],
  [
    /already exists|\(409\)|Response was not ok|another job may be/i,
    'another job is saving the same entry, or has saved it',
  ],
];

export function complaintsIn(log: string): string[] {
  const complaint = /^::(warning|error)|Failed to (restore|save|reserve)|^Attempt \d+ of|Unable to reserve/;
  return log.split('\n').filter(line => complaint.test(line));
}

/** Undefined when nothing went wrong. */
export function troubleIn({ complaints, hasTimedOut }: Attempt, timeoutMs: number): string | undefined {
  const symptom = SYMPTOMS.find(([pattern]) => complaints.some(line => pattern.test(line)))?.[1];
  if (hasTimedOut) {
    return `${symptom ?? 'the cache service did not finish answering'}; gave up after ${seconds(timeoutMs)} (see cache-timeout)`;
  }
  // Signed addresses are secrets for as long as they last.
  return (
    symptom ??
    complaints
      .at(-1)
      ?.replace(/^::\w+::/, '')
      .replace(/https?:\S+/g, 'the service')
      .slice(0, 200)
  );
}
