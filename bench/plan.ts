import type { ToolName } from './tools/tool.js';
import type { WorkName } from './works/catalog.js';
import type { Scenario } from './works/work.js';

export interface RowId {
  readonly work: WorkName;
  readonly jdk: number;
  readonly scenario: Scenario;
  readonly tool: ToolName;
}

export interface PlannedRow extends RowId {
  readonly runs: number;
}

/** An empty list selects everything. */
export type Filters = Readonly<Record<keyof RowId, readonly string[]>>;

type Runs = Partial<Record<Scenario, number>>;

function rows(work: WorkName, jdk: number, tools: readonly ToolName[], runs: Runs): PlannedRow[] {
  const scenarios = Object.entries(runs) as [Scenario, number][];
  return scenarios.flatMap(([scenario, count]) => tools.map(tool => ({ work, jdk, scenario, tool, runs: count })));
}

function headlines(cold: number, warm: number): Runs {
  return { cold, 'no-change': warm, 'body-edit': warm };
}

function slowest(runs: number): Runs {
  return { sweeping: runs, 'sweeping-error': runs, 'larger-half': runs, 'larger-half-error': runs };
}

function underMaven(work: WorkName, runs: number): PlannedRow[] {
  return [
    ...rows(work, 17, ['maven'], { cold: runs, 'body-edit': runs }),
    ...rows(work, 17, ['maven-floor'], { cold: runs }),
    ...rows(work, 17, ['build-cache'], headlines(1, 1)),
    ...rows(work, 17, ['maven-action'], headlines(runs, runs)),
  ];
}

function underGradle(work: WorkName, runs: Runs): PlannedRow[] {
  const once = Object.fromEntries(Object.keys(runs).map(scenario => [scenario, 1]));
  return [
    ...rows(work, 17, ['gradle-plain', 'gradle-action'], runs),
    ...rows(work, 17, ['gradle-cache', 'gradle-action'], { 'no-change': runs['body-edit'] ?? 1 }),
    ...rows(work, 17, ['gradle-cache'], { cold: 1, 'body-edit': 1 }),
    ...rows(work, 17, ['gradle'], { ...once, 'body-edit': runs['body-edit'] ?? 1 }),
  ];
}

function library(work: WorkName, jdk: number, cold: number, warm: number): PlannedRow[] {
  return [
    ...rows(work, jdk, ['javac'], { cold }),
    ...rows(work, jdk, ['cli'], headlines(cold, warm)),
    ...rows(work, jdk, ['floor'], { 'no-change': warm, 'body-edit': warm }),
    ...rows(work, jdk, ['action'], headlines(1, warm)),
  ];
}

/** Plain javac has no warm scenarios. */
const SHORT: readonly PlannedRow[] = [
  ...library('rxjava', 17, 3, 7),
  ...library('rxjava', 25, 3, 7),
  ...rows('rxjava', 17, ['cli'], { 'new-method': 3, constant: 3, 'compile-error': 3, ...slowest(1) }),
  ...rows('rxjava', 17, ['action-network'], headlines(1, 5)),
  ...rows('rxjava', 17, ['maven', 'zinc', 'gradle'], headlines(1, 1)),

  ...underMaven('rxjava-pom', 3),
  ...underMaven('tiny-reactor', 3),
  ...underGradle('rxjava-gradle', { cold: 3, 'body-edit': 3, 'new-method': 1 }),
  ...rows('rxjava-gradle', 17, ['gradle'], { 'no-change': 1 }),
  ...underGradle('rxjava-gradle-processor', { cold: 1, 'body-edit': 1 }),
];

/** Scale, memory and processors. */
const LONG: readonly PlannedRow[] = [
  ...library('jooq', 25, 1, 3),
  ...(['generated-2000', 'generated-20000', 'many-jars', 'guava'] as const).flatMap(work => [
    ...rows(work, 17, ['javac'], { cold: 1 }),
    ...rows(work, 17, ['cli'], headlines(1, 3)),
  ]),
  ...rows('guava', 17, ['cli'], { 'upgraded-jar': 3 }),
  ...rows('generated-100', 17, ['javac'], { cold: 3 }),
  ...rows('generated-100', 17, ['cli', 'action'], headlines(1, 3)),

  ...rows('lombok', 17, ['javac'], { cold: 1 }),
  ...rows('lombok', 17, ['cli'], { ...headlines(1, 3), 'field-type': 3 }),
  ...(['rxjava-processor', 'rxjava-error-prone'] as const).flatMap(work => [
    ...rows(work, 17, ['javac'], { cold: 1 }),
    ...rows(work, 17, ['cli'], { ...headlines(1, 3), 'new-method': 1 }),
  ]),

  ...underMaven('commons-lang-pom', 2),
  ...underMaven('reactor', 2),
  ...underGradle('gradle-200', { cold: 3, 'body-edit': 3 }),
  ...(['forked-reactor', 'rxjava-maven-error-prone'] as const).flatMap(work => [
    ...rows(work, 17, ['maven', 'maven-action'], { cold: 1, 'body-edit': 1 }),
    ...rows(work, 17, ['maven-floor'], { cold: 1 }),
  ]),
];

/** A work that is named is found in either part. */
export function selectRows(filters: Filters, isLong: boolean, runs?: number): PlannedRow[] {
  const plan = filters.work.length > 0 ? [...SHORT, ...LONG] : isLong ? LONG : SHORT;
  const fields = Object.keys(filters) as (keyof RowId)[];
  const selected = (row: RowId): boolean =>
    fields.every(field => filters[field].length === 0 || filters[field].includes(String(row[field])));
  return plan.filter(selected).map(row => ({ ...row, runs: runs ?? row.runs }));
}

export function rowName({ work, jdk, scenario, tool }: RowId): string {
  return `${work} ${jdk} ${scenario} ${tool}`;
}
