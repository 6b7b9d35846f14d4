import type { Environment } from './jdk.js';

export function localeOf(env: Environment): string {
  return env.LC_ALL || env.LC_CTYPE || env.LANG || 'C';
}

/** The part of the locale that decides how a JVM reads file names and, before JDK 18, sources. */
export function charsetOf(env: Environment): string {
  if (process.platform === 'win32') return 'system';
  const locale = localeOf(env);
  if (locale === 'C' || locale === 'POSIX') return 'ascii';
  return (/\.([^@]+)/.exec(locale)?.[1] ?? locale).toLowerCase().replaceAll('-', '');
}

/** With no locale, as in most containers, a JVM on Linux cannot open a path that has an accent. */
export function withUsableLocale(env: Environment, paths: readonly string[]): Environment {
  const isNeeded =
    process.platform === 'linux' && charsetOf(env) === 'ascii' && paths.some(text => /[^ -~]/.test(text));
  return isNeeded ? { ...env, LC_ALL: 'C.UTF-8' } : env;
}
