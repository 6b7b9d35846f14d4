import fs from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../base/limits.js';
import { type Decoded, decodeState } from './format.js';
import { STATE_FILE } from './store.js';

/**
 * Called under the lock. Undefined means that the state must be read in the usual way. `peek` may be shown
 * the file's bytes before they are checked and decoded.
 */
export type HeadStart = (peek: (bytes: Buffer) => void) => Promise<Decoded | undefined>;

function identityOf({ dev, ino, size, ctimeMs }: fs.Stats): string {
  return [dev, ino, size, ctimeMs].join();
}

/** Reads the state on another thread, while this one hashes the sources. */
export function readAhead(stateDir: string): HeadStart | undefined {
  const file = path.join(stateDir, STATE_FILE);
  try {
    const before = fs.statSync(file);
    if (!before.isFile() || before.size > LIMITS.stateBytes) return undefined;
    const bytes = Buffer.allocUnsafe(before.size);
    const descriptor = fs.openSync(file, 'r');
    const isWhole = new Promise<boolean>(resolve =>
      fs.read(descriptor, bytes, (error, size) => {
        fs.closeSync(descriptor);
        resolve(!error && size === bytes.length);
      }),
    );
    return async peek => {
      // Another run may have replaced it before this one got the lock.
      const now = (await isWhole) && fs.statSync(file, { throwIfNoEntry: false });
      if (!now || identityOf(now) !== identityOf(before)) return undefined;
      peek(bytes);
      return decodeState(bytes);
    };
  } catch {
    return undefined;
  }
}
