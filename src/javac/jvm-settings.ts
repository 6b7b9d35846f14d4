import type { Environment, Jdk } from './jdk.js';

export interface JvmSettings {
  readonly jdk: Jdk;
  readonly cwd: string;
  readonly env: Environment;
  readonly userFlags: readonly string[];
  readonly driverJar: string;
  /** Where a class-data archive is kept between runs, if one is worth making. */
  readonly archiveDir: string | undefined;
  /** How much source it is about to compile. */
  readonly sourceBytes: number;
}

export function usersJvmFlags({ userFlags, env }: JvmSettings): string {
  return [...userFlags, env.JAVA_TOOL_OPTIONS, env._JAVA_OPTIONS].join(' ');
}
