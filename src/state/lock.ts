import fs from 'node:fs';
import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { shortId } from '../base/digest.js';
import { codeOf } from '../base/errors.js';
import { readIfPresent, remove, statIfPresent } from '../base/files.js';

const RETRY_MS = 40;
/** A holder whose process cannot be looked at shows that it lives by touching the file. */
const HEARTBEAT_MS = 5_000;
const SILENCE_MS = 60_000;
/** A new lock file is empty for an instant, and for good if its maker is killed in that instant. */
const EMPTY_MS = 2_000;
/** For one holder. It may be stuck, and a full compile seldom takes longer. */
const MOST_WAIT_MS = 60_000;

export class LockTimeout extends Error {
  constructor() {
    super(`another run has held it for ${MOST_WAIT_MS / 1000} s`);
  }
}

/** Tells a process from a later one with its number, where the system says when each began. */
function startOf(pid: number): string | undefined {
  try {
    process.kill(pid, 0);
    if (process.platform !== 'linux') return 'unknown';
    const fields = fs.readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1)?.split(' ') ?? [];
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch (error) {
    return codeOf(error) === 'EPERM' ? 'unknown' : undefined;
  }
}

function isAbandoned(file: string, holder: string, host: string): boolean {
  const age = Date.now() - (statIfPresent(file)?.mtimeMs ?? Date.now());
  const [, holderHost, pid, start] = /^(\w+) ([1-9]\d*) (\w+)$/.exec(holder) ?? [];
  if (pid === undefined) return Math.abs(age) > EMPTY_MS;
  const now = holderHost === host ? startOf(Number(pid)) : 'unknown';
  return now === 'unknown' || start === 'unknown' ? now === undefined || age > SILENCE_MS : now !== start;
}

/** Waits for any other live run, for a time, and takes over from a dead one. Resolves to the function that unlocks. */
export async function lock(file: string, onWait?: () => void): Promise<() => void> {
  const host = shortId(os.hostname(), 8);
  const me = `${host} ${process.pid} ${startOf(process.pid) ?? 'unknown'}`;
  let wait: { holder: string | undefined; since: number } | undefined;
  while (!tryCreate(file, me)) {
    const holder = readIfPresent(file)?.toString();
    if (holder !== undefined && isAbandoned(file, holder, host)) {
      await removeAbandoned(file, host);
      continue;
    }
    if (!wait) onWait?.();
    if (!wait || wait.holder !== holder) wait = { holder, since: Date.now() };
    if (Date.now() - wait.since > MOST_WAIT_MS) throw new LockTimeout();
    await sleep(RETRY_MS);
  }
  const touch = (): void => fs.utimes(file, new Date(), new Date(), () => undefined);
  const heartbeat = setInterval(touch, HEARTBEAT_MS).unref();
  return () => {
    clearInterval(heartbeat);
    remove(file);
  };
}

function tryCreate(file: string, content: string): boolean {
  try {
    fs.writeFileSync(file, content, { flag: 'wx' });
    return true;
  } catch (error) {
    // Windows says the second of a file that is being deleted.
    if (codeOf(error) === 'EEXIST' || (codeOf(error) === 'EPERM' && fs.existsSync(file))) return false;
    remove(file);
    throw error;
  }
}

/** One run at a time may judge and remove, or a slow one would remove the lock that a fast one has just made. */
async function removeAbandoned(file: string, host: string): Promise<void> {
  const unlock = await lock(`${file}.takeover`);
  try {
    const holder = readIfPresent(file)?.toString();
    if (holder !== undefined && isAbandoned(file, holder, host)) remove(file);
  } finally {
    unlock();
  }
}
