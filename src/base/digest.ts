import { createHash, hash } from 'node:crypto';
import fs from 'node:fs';

const LENGTH = 22;

/** 132 bits of SHA-256, safe in file names and cache keys. */
export function digest(content: string | Uint8Array): string {
  return hash('sha256', content, 'base64url').slice(0, LENGTH);
}

export function digestOfJson(value: unknown): string {
  return digest(JSON.stringify(value));
}

/** For names that people see, and for file systems that ignore case. */
export function shortId(value: unknown, length: number): string {
  return hash('sha256', JSON.stringify(value), 'hex').slice(0, length);
}

let chunk: Buffer | undefined;

export function digestOfFile(file: string): string {
  chunk ??= Buffer.allocUnsafe(256 * 1024);
  const running = createHash('sha256');
  const descriptor = fs.openSync(file, 'r');
  try {
    for (let size; (size = fs.readSync(descriptor, chunk)) > 0;) running.update(chunk.subarray(0, size));
  } finally {
    fs.closeSync(descriptor);
  }
  return running.digest('base64url').slice(0, LENGTH);
}
