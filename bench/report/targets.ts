import type { RowId } from '../plan.js';
import { findRow, isMeasured, median, type MeasuredRow, type Row } from '../results.js';
import { OURS, PEERS, TOOLS, type ToolName } from '../tools/tool.js';
import { type WorkName, WORKS } from '../works/catalog.js';
import { SCENARIOS, type Scenario } from '../works/work.js';
import { distinct, megabytes, seconds, table, times } from './format.js';

/** `value` is NaN when a row that it needs has not been measured. */
interface Target {
  readonly title: string;
  readonly value: number;
  readonly bound: 'at least' | 'at most';
  readonly limit: number;
  readonly format: (value: number) => string;
}

const atLeast = (title: string, value: number, limit: number): Target => ({
  title,
  value,
  bound: 'at least',
  limit,
  format: times,
});
const atMost = (title: string, value: number, limit: number, format = times): Target => ({
  title,
  value,
  bound: 'at most',
  limit,
  format,
});

const largest = (values: readonly number[]): number => (values.length > 0 ? Math.max(...values) : NaN);

function timeOf(rows: readonly Row[], id: RowId): number {
  const row = findRow(rows, id);
  return row ? median(row) : NaN;
}

function libraryTargets(rows: readonly MeasuredRow[], jdk: number): Target[] {
  const time = (tool: ToolName, scenario: Scenario): number => timeOf(rows, { work: 'rxjava', jdk, scenario, tool });
  const javac = time('javac', 'cold');
  const warm = rows.filter(row => row.work === 'rxjava' && row.jdk === jdk && row.scenario !== 'cold');
  const hasSlowest = warm.some(row => row.scenario === 'sweeping');
  const worst = hasSlowest ? largest(warm.filter(row => row.tool === 'cli').map(median)) : NaN;
  const closest = (tool: ToolName): number => {
    const ratios = warm.filter(row => PEERS.includes(row.tool)).map(row => time(tool, row.scenario) / median(row));
    return 1 / largest(ratios);
  };
  return [
    atLeast('no change, command line, faster than javac', javac / time('cli', 'no-change'), 35),
    atLeast('no change, whole Action, faster than javac', javac / time('action', 'no-change'), 12),
    atLeast('body edit, command line, faster than javac', javac / time('cli', 'body-edit'), 10),
    atLeast('body edit, whole Action, faster than javac', javac / time('action', 'body-edit'), 6),
    atMost("body edit, command line, of the floor's time", time('cli', 'body-edit') / time('floor', 'body-edit'), 1.15),
    // RxJava has under 250,000 lines, where a cold run must beat javac.
    atMost("cold, command line, of javac's time", time('cli', 'cold') / javac, 1),
    atMost("cold, whole Action, of javac's time", time('action', 'cold') / javac, 1.2),
    atMost('slowest warm scenario here, of our cold time', worst / time('cli', 'cold'), 1.25),
    ...(['cli', 'action'] as const).map(tool =>
      atLeast(
        `${TOOLS[tool].replace(/^./, first => first.toLowerCase())}, smallest lead over a peer in a warm scenario`,
        closest(tool),
        1,
      ),
    ),
  ].map(target => ({ ...target, title: `RxJava, JDK ${jdk}: ${target.title}` }));
}

function scaleTargets(rows: readonly MeasuredRow[]): Target[] {
  const large = rows.filter(row => row.work === 'generated-20000' && row.tool === 'cli');
  const growth = (of: (row: MeasuredRow) => number): number =>
    largest(
      large.flatMap(row => {
        const small = findRow(rows, { ...row, work: 'generated-2000' });
        return small && of(small) > 0 ? [of(row) / of(small)] : [];
      }),
    );
  const coldJavac = timeOf(rows, { work: 'generated-20000', jdk: 17, scenario: 'cold', tool: 'javac' });
  const cold = timeOf(rows, { work: 'generated-20000', jdk: 17, scenario: 'cold', tool: 'cli' });
  const withJars = rows.filter(row => row.work === 'many-jars' && row.tool === 'cli' && row.scenario !== 'cold');
  const entries = rows.flatMap(({ entry }) => (entry ? [entry.total / entry.classes] : []));
  return [
    atMost("20,000 files: cold, of javac's time", cold / coldJavac, 1.1),
    atMost('2,000 to 20,000 files: largest growth in time', growth(median), 10),
    atMost(
      '2,000 to 20,000 files: largest growth in memory',
      Math.max(
        growth(row => row.nodeBytes),
        growth(row => row.jvmBytes),
      ),
      10,
    ),
    atMost("20,000 files: Node's peak memory", largest(large.map(row => row.nodeBytes)), 1e9, megabytes),
    ...withJars.map(row => {
      const added = median(row) - timeOf(rows, { ...row, work: 'generated-2000' });
      return atMost(`200 unchanged jars: time added, ${SCENARIOS[row.scenario].toLowerCase()}`, added, 1, seconds);
    }),
    atMost('Largest cache entry, of the compressed classes', largest(entries), 1.5),
  ];
}

function processorTargets(rows: readonly MeasuredRow[], work: WorkName): Target[] {
  const javac = timeOf(rows, { work, jdk: 17, scenario: 'cold', tool: 'javac' });
  const ours = (scenario: Scenario): number => timeOf(rows, { work, jdk: 17, scenario, tool: 'cli' });
  return [
    atLeast('body edit, faster than javac', javac / ours('body-edit'), 10),
    atLeast('new method, faster than javac', javac / ours('new-method'), 2),
    atMost("cold, of javac's time", ours('cold') / javac, 1),
  ].map(target => ({ ...target, title: `${WORKS[work].title}: ${target.title}` }));
}

/** Where compiling takes less, only being no slower than plain Maven is asked. */
const FEWEST_SECONDS_OF_COMPILING = 5;

function mavenTargets(rows: readonly MeasuredRow[], work: WorkName): Target[] {
  const time = (tool: ToolName, scenario: Scenario): number => timeOf(rows, { work, jdk: 17, scenario, tool });
  const [plain, ours, floor] = [
    time('maven', 'body-edit'),
    time('maven-action', 'body-edit'),
    time('maven-floor', 'cold'),
  ];
  const hasWork = plain - floor >= FEWEST_SECONDS_OF_COMPILING;
  const shareLeft = (spent: number): number => (hasWork ? (spent - floor) / (plain - floor) : NaN);
  return [
    hasWork
      ? atMost("body edit, share left of Maven's compile time", shareLeft(ours), 0.1)
      : atMost("body edit, of Maven's time", ours / plain, 1),
    atMost("no change, share left of Maven's compile time", shareLeft(time('maven-action', 'no-change')), 0.05),
    atMost("cold, of Maven's time", time('maven-action', 'cold') / time('maven', 'cold'), 1.05),
  ].map(target => ({ ...target, title: `${WORKS[work].title}: ${target.title}` }));
}

function gradleTargets(rows: readonly MeasuredRow[], work: WorkName): Target[] {
  const time = (tool: ToolName, scenario: Scenario): number => timeOf(rows, { work, jdk: 17, scenario, tool });
  const floor = time('gradle-cache', 'no-change');
  const shareLeft = (scenario: Scenario): number =>
    (time('gradle-action', scenario) - floor) / (time('gradle-plain', 'body-edit') - floor);
  const ofPeer = (scenario: Scenario): number => time('gradle-action', scenario) / time('gradle', scenario);
  return [
    atMost("body edit, share left of Gradle's compile time", shareLeft('body-edit'), 0.1),
    atMost("no change, share left of Gradle's compile time", shareLeft('no-change'), 0.05),
    atMost("cold, of Gradle's time", time('gradle-action', 'cold') / time('gradle-plain', 'cold'), 1.05),
    atMost('body edit, of the time with build/ restored', ofPeer('body-edit'), 1),
    atMost('new method, of the time with build/ restored', ofPeer('new-method'), 1),
  ].map(target => ({ ...target, title: `${WORKS[work].title}: ${target.title}` }));
}

export function targetTable(all: readonly Row[]): string[] {
  // A time for the wrong output meets no target.
  const rows = all.filter(isMeasured).filter(row => !OURS.includes(row.tool) || row.verified);
  const jdks = distinct(rows.map(row => row.jdk)).sort((a, b) => a - b);
  const targets = [
    ...jdks.flatMap(jdk => libraryTargets(rows, jdk)),
    ...scaleTargets(rows),
    ...(['rxjava-processor', 'rxjava-error-prone'] as const).flatMap(work => processorTargets(rows, work)),
    ...distinct(rows.map(row => row.work)).flatMap(work => [...mavenTargets(rows, work), ...gradleTargets(rows, work)]),
  ];
  const lines = targets
    .filter(({ value }) => Number.isFinite(value))
    .map(({ title, value, bound, limit, format }) => {
      const met = bound === 'at least' ? value >= limit : value <= limit;
      return [
        title,
        format(value),
        `${bound} ${format(limit).replace(/(\.\d*[1-9])0+\b|\.0+\b/, '$1')}`,
        met ? 'yes' : '**no**',
      ];
    });
  return lines.length > 0 ? [`### Against the targets\n\n${table(['Measure', 'Result', 'Target', 'Met'], lines)}`] : [];
}
