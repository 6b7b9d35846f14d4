import { setTimeout as sleep } from 'node:timers/promises';

const MOST_MS = 200_000;

/** Waits for something that another process brings about. */
export async function until(hasHappened: () => boolean): Promise<void> {
  for (const deadline = Date.now() + MOST_MS; !hasHappened(); await sleep(50))
    if (Date.now() > deadline) throw new Error(`It never came true that ${String(hasHappened)}.`);
}
