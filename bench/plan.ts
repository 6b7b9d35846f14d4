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

/** The scenarios that need no jar. */
function sourceScenarios(cold: number, headline: number, other: number): Runs {
  return {
    cold,
    'no-change': headline,
    'body-edit': headline,
    'new-method': other,
    constant: other,
    'compile-error': other,
  };
}

function allScenarios(cold: number, headline: number, other: number): Runs {
  return { ...sourceScenarios(cold, headline, other), 'upgraded-jar': other };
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
    ...rows(work, 17, ['maven-action'], { ...headlines(runs, runs), 'no-change': 1 }),
  ];
}

/** The run counts keep the whole benchmark near an hour on two cores. Plain javac has no warm scenarios. */
const PLAN: readonly PlannedRow[] = [
  ...rows('rxjava', 17, ['javac'], { cold: 5 }),
  ...rows('rxjava', 17, ['cli'], { ...allScenarios(5, 5, 3), ...slowest(3) }),
  ...rows('rxjava', 17, ['floor'], allScenarios(1, 5, 3)),
  ...rows('rxjava', 17, ['action'], { ...allScenarios(3, 5, 3), ...slowest(1) }),
  ...rows('rxjava', 17, ['maven', 'zinc', 'gradle'], { ...allScenarios(1, 1, 1), ...slowest(1) }),

  // These ratios lie near their targets, so they get more runs.
  ...rows('rxjava', 25, ['javac'], { cold: 11 }),
  ...rows('rxjava', 25, ['cli'], { ...allScenarios(11, 11, 3), ...slowest(3) }),
  ...rows('rxjava', 25, ['floor'], { 'body-edit': 11 }),
  ...rows('rxjava', 25, ['action'], headlines(3, 11)),

  ...rows('guava', 17, ['javac'], { cold: 3 }),
  ...rows('guava', 17, ['cli'], allScenarios(3, 3, 3)),
  ...rows('guava', 17, ['floor'], { 'body-edit': 3 }),
  ...rows('guava', 17, ['action'], headlines(1, 3)),

  ...rows('commons-lang', 17, ['javac'], { cold: 3 }),
  ...rows('commons-lang', 17, ['cli'], sourceScenarios(3, 3, 3)),
  ...rows('commons-lang', 17, ['floor'], { 'body-edit': 3 }),
  ...rows('commons-lang', 17, ['action'], headlines(3, 3)),

  ...rows('generated-100', 17, ['javac'], { cold: 5 }),
  ...rows('generated-100', 17, ['cli', 'action'], headlines(3, 3)),

  ...rows('generated-2000', 17, ['javac'], { cold: 3 }),
  ...rows('generated-2000', 17, ['cli'], allScenarios(3, 3, 3)),
  ...rows('generated-2000', 17, ['action'], headlines(1, 3)),

  ...rows('generated-20000', 17, ['javac'], { cold: 3 }),
  ...rows('generated-20000', 17, ['cli'], allScenarios(3, 3, 1)),

  ...rows('many-jars', 17, ['javac'], { cold: 1 }),
  ...rows('many-jars', 17, ['cli'], headlines(1, 3)),

  ...rows('lombok', 17, ['javac'], { cold: 3 }),
  ...rows('lombok', 17, ['cli'], { ...headlines(1, 3), 'field-type': 3 }),

  ...rows('rxjava-processor', 17, ['javac'], { cold: 3 }),
  ...rows('rxjava-processor', 17, ['cli'], { ...headlines(3, 3), 'new-method': 3 }),
  ...rows('rxjava-error-prone', 17, ['javac'], { cold: 3 }),
  ...rows('rxjava-error-prone', 17, ['cli'], { ...headlines(1, 3), 'new-method': 1 }),

  ...underMaven('rxjava-pom', 3),
  ...underMaven('commons-lang-pom', 3),
  ...underMaven('reactor', 1),
  ...underMaven('tiny-reactor', 3),
];

export function selectRows(filters: Filters, runs?: number): PlannedRow[] {
  const fields = Object.keys(filters) as (keyof RowId)[];
  const selected = (row: RowId): boolean =>
    fields.every(field => filters[field].length === 0 || filters[field].includes(String(row[field])));
  return PLAN.filter(selected).map(row => ({ ...row, runs: runs ?? row.runs }));
}

export function rowName({ work, jdk, scenario, tool }: RowId): string {
  return `${work} ${jdk} ${scenario} ${tool}`;
}
