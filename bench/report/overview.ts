// The tables of docs/performance.md: one for each kind of user.
import { findRow, type Row } from '../results.js';
import { type ToolName, TOOLS } from '../tools/tool.js';
import { type Scenario, SCENARIOS } from '../works/work.js';
import { table } from './format.js';
import { groupsOf, timeCell, titleOf } from './tables.js';

interface User {
  readonly heading: string;
  readonly yardsticks: Readonly<Record<string, readonly [ToolName, Scenario]>>;
  readonly ours: readonly ToolName[];
}

const USERS: readonly User[] = [
  {
    heading: 'With Maven',
    yardsticks: { Plain: ['maven', 'cold'], Floor: ['maven-floor', 'cold'] },
    ours: ['maven-action'],
  },
  {
    heading: 'With Gradle',
    yardsticks: { Plain: ['gradle-plain', 'cold'], Floor: ['gradle-cache', 'no-change'] },
    ours: ['gradle-action'],
  },
  {
    heading: 'Without a build tool',
    yardsticks: { Plain: ['javac', 'cold'] },
    ours: ['cli', 'action', 'action-network'],
  },
];
const SHOWN: readonly Scenario[] = ['cold', 'no-change', 'body-edit'];

export function overview(rows: readonly Row[]): string[] {
  return USERS.flatMap(({ heading, yardsticks, ours }) => {
    const lines = groupsOf(rows).flatMap(group => {
      const cell = (tool: ToolName, scenario: Scenario): string =>
        timeCell(findRow(group, { ...group[0], tool, scenario }));
      return ours
        .filter(tool => group.some(row => row.tool === tool))
        .map((tool, at) => [
          titleOf(group[0]) + (ours.length > 1 ? `: ${TOOLS[tool]}` : ''),
          ...Object.values(yardsticks).map(id => (at === 0 ? cell(...id) : '')),
          ...SHOWN.map(scenario => cell(tool, scenario)),
        ]);
    });
    const header = ['Work', ...Object.keys(yardsticks), ...SHOWN.map(scenario => SCENARIOS[scenario])];
    return lines.length > 0 ? [`### ${heading}\n\n${table(header, lines)}`] : [];
  });
}
