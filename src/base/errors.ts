/** Exit codes, as javac has them. */
export const EXIT = { ok: 0, compileErrors: 1, usage: 2, system: 3 } as const;

/** Those by which a job, a user or a terminal ends a process. */
export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A problem that the user can mend. The message names the cause and the remedy. */
export class UserError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.usage,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

export function isDiskFull(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(codeOf(error) ?? '');
}

/** Words any failure for the user, with the exit code that it deserves. */
export function asUserError(error: unknown): UserError {
  if (error instanceof UserError) return error;
  const code = codeOf(error) ?? '';
  if (isDiskFull(error)) {
    return new UserError(`The disk is full (${messageOf(error)}). Free some space and run again.`, EXIT.system);
  }
  if (/^E[A-Z]+$/.test(code)) {
    return new UserError(`${messageOf(error)}. Check that path and its permissions, and run again.`, EXIT.system);
  }
  const detail = error instanceof Error ? (error.stack ?? error.message) : messageOf(error);
  return new UserError(`This is a fault in update-package; please report it.\n${detail}`, EXIT.system);
}
