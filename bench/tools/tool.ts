import path from 'node:path';
import type { StepResult } from '../../__tests__/support/runner.js';
import type { ClassDigests } from '../files.js';
import type { Cost } from '../meter.js';
import type { Checkout } from '../site.js';
import { isFailing, type Scenario } from '../works/work.js';
import type { EntrySize } from './entry-size.js';

export const TOOLS = {
  javac: 'javac',
  floor: 'Floor',
  cli: 'Command line',
  action: 'Whole Action',
  'action-network': 'Action over a network',
  maven: 'Maven',
  'maven-floor': 'Maven without compiling',
  'build-cache': 'Maven with Apache’s build cache',
  'maven-action': 'Maven with the Action',
  zinc: 'Zinc',
  'gradle-plain': 'Gradle',
  'gradle-cache': 'Gradle with its build cache',
  gradle: 'Gradle with build/ restored',
  'gradle-action': 'Gradle with the Action',
} as const;

export type ToolName = keyof typeof TOOLS;

export const OURS: readonly ToolName[] = ['cli', 'action', 'action-network', 'maven-action', 'gradle-action'];
export const PEERS: readonly ToolName[] = ['maven', 'zinc', 'gradle'];

export const OUTPUT = 'build/classes';
/** What Maven and Gradle pass by default. */
export const JAVAC_OPTIONS = ['-g', '-encoding', 'UTF-8'];

export interface Sample extends Cost {
  /** How many sources were compiled, where the tool tells. */
  readonly compiled?: number;
  readonly classes?: ClassDigests;
  readonly entry?: EntrySize;
  readonly version?: string;
}

export type Tool = (scenario: Scenario) => Promise<Sample>;

/** Warm runs start from what a cold run left. If none was measured first, one is made and not counted. */
export function coldFirst(tool: Tool): Tool {
  let cold: Promise<Sample> | undefined;
  return async scenario => {
    if (scenario === 'cold') return (cold = tool('cold'));
    await (cold ??= tool('cold'));
    return tool(scenario);
  };
}

export function javacOptions(
  { project, classPath, processorPath }: Checkout,
  classes: readonly string[] = [],
): string[] {
  const option = (name: string, entries: readonly string[]): string[] =>
    entries.length > 0 ? [name, entries.join(path.delimiter)] : [];
  const paths = [...option('-cp', [...classes, ...classPath]), ...option('-processorpath', processorPath)];
  return ['-d', OUTPUT, ...JAVAC_OPTIONS, ...paths, ...(project.options ?? [])];
}

/** A run that ends the wrong way has measured something else. */
export function expectVerdict(scenario: Scenario, { exitCode, log }: StepResult): void {
  const expected = isFailing(scenario) ? exitCode === 1 && log.includes('cannot find symbol') : exitCode === 0;
  if (!expected) throw new Error(`unexpected exit code ${exitCode}\n${log.slice(-3000)}`);
}
