import { findRow, isMeasured, median, type MeasuredRow, type Row } from '../results.js';
import { OURS, TOOLS } from '../tools/tool.js';
import { WORKS } from '../works/catalog.js';
import { isFailing, SCENARIOS } from '../works/work.js';
import { count, distinct, keysOf, megabytes, seconds, table, times } from './format.js';

/** The rows of one work on one JDK. */
export type Group = readonly [Row, ...Row[]];

export function groupsOf(rows: readonly Row[]): Group[] {
  const jdks = distinct(rows.map(row => row.jdk)).sort((a, b) => a - b);
  return Object.keys(WORKS).flatMap(work =>
    jdks.flatMap((jdk): Group[] => {
      const [first, ...rest] = rows.filter(row => row.work === work && row.jdk === jdk);
      return first ? [[first, ...rest]] : [];
    }),
  );
}

export const titleOf = ({ work, jdk }: Row): string => `${WORKS[work].title}, JDK ${jdk}`;

export function timeCell(row: Row | undefined): string {
  if (!row) return '';
  if (!isMeasured(row)) return 'could not run';
  return `${seconds(median(row))} (${row.seconds.length})${row.verified === false ? ' **wrong output**' : ''}`;
}

function timeTable(group: Group): string {
  const [first] = group;
  const tools = keysOf(TOOLS, tool => group.some(row => row.tool === tool));
  const javac = findRow(group, { ...first, scenario: 'cold', tool: 'javac' });
  const lines = keysOf(SCENARIOS, scenario => group.some(row => row.scenario === scenario)).map(scenario => {
    const ours = OURS.map(tool => findRow(group, { ...first, scenario, tool })).find(Boolean);
    // Plain javac stops early at an error, so its full time would be no fair comparison there.
    const plain = (['maven', 'gradle-plain'] as const).map(tool => findRow(group, { ...first, scenario, tool }));
    const baseline = isFailing(scenario) ? undefined : (javac ?? plain.find(Boolean));
    return [
      SCENARIOS[scenario],
      ...tools.map(tool => timeCell(group.find(row => row.scenario === scenario && row.tool === tool))),
      ours?.compiled === undefined ? '' : count(ours.compiled),
      ours && baseline ? times(median(baseline) / median(ours)) : '',
    ];
  });
  const header = ['Scenario', ...tools.map(tool => TOOLS[tool]), 'Files we compiled', 'Speed-up'];
  const heading = `### ${titleOf(first)}: ${count(first.files)} files, ${count(first.lines)} lines`;
  return `${heading}\n\n${table(header, lines)}`;
}

function memoryTable(groups: readonly Group[]): string {
  const peak = (bytes: number | undefined): string => (bytes ? megabytes(bytes) : '');
  const lines = groups.map(group => {
    const ours = (scenario: Row['scenario']): MeasuredRow | undefined =>
      OURS.map(tool => findRow(group, { ...group[0], scenario, tool })).find(Boolean);
    const javac = findRow(group, { ...group[0], scenario: 'cold', tool: 'javac' });
    const [cold, edit] = [ours('cold'), ours('body-edit')];
    const peaks = [javac?.jvmBytes, cold?.nodeBytes, cold?.jvmBytes, edit?.nodeBytes, edit?.jvmBytes];
    return [titleOf(group[0]), ...peaks.map(peak)];
  });
  const header = ['Work', 'javac', 'Cold: Node', 'Cold: JVM', 'Body edit: Node', 'Body edit: JVM'];
  return `### Peak memory\n\nResident memory of the largest process of each kind.\n\n${table(header, lines)}`;
}

function entryTable(groups: readonly Group[]): string[] {
  const lines = groups
    .flat()
    .filter(isMeasured)
    .flatMap(row => {
      if (!row.entry || row.tool === 'action-network') return [];
      const { total, classes } = row.entry;
      return [[titleOf(row), ...[total, classes].map(megabytes), times(total / classes)]];
    });
  const header = ['Work', 'Entry', 'Classes, compressed alike', 'Ratio'];
  return lines.length > 0 ? [`### Cache entry\n\n${table(header, lines)}`] : [];
}

export function conditions(rows: readonly Row[]): string {
  const all = (describe: (row: Row) => string): string => distinct(rows.map(describe)).sort().join(' and ');
  const versions = rows
    .filter(isMeasured)
    .flatMap(row => (row.version ? [`- ${TOOLS[row.tool]} ${row.version}.`] : []));
  const problems = rows.flatMap(row =>
    isMeasured(row) ? [] : [`- ${TOOLS[row.tool]} could not run on ${titleOf(row)}: \`${row.problem}\`.`],
  );
  return [
    `- Measured on ${all(row => row.date)} with \`npm run bench\`: ${all(row => row.machine)}, JDK ${all(row => row.jdkVersion)}.`,
    '- Times are medians, with the number of runs in brackets.',
    ...distinct([...versions, ...problems]),
  ].join('\n');
}

export function measurementTables(rows: readonly Row[]): string[] {
  const groups = groupsOf(rows);
  return [...groups.map(timeTable), memoryTable(groups), ...entryTable(groups)];
}
