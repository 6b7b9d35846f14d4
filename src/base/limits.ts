import { UserError } from './errors.js';

const MIB = 1024 * 1024;

/** Far above real use. They turn a wrong path or a hostile file into a quick, clear refusal. */
export const LIMITS = {
  sources: 200_000,
  sourceBytes: 64 * MIB,
  jarEntryBytes: 64 * MIB,
  stateBytes: 1536 * MIB,
} as const;

export function tooLarge(what: string, bytes: number, limit: number, remedy: string): UserError {
  return new UserError(`${what} is ${Math.ceil(bytes / MIB)} MiB, over the limit of ${limit / MIB} MiB. ${remedy}`);
}
