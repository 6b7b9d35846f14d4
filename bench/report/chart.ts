import { findRow, isMeasured, median, type MeasuredRow, type Row } from '../results.js';
import { TOOLS, type ToolName } from '../tools/tool.js';
import { WORKS } from '../works/catalog.js';
import { isFailing, SCENARIOS } from '../works/work.js';
import { count, keysOf, seconds } from './format.js';

const MARGIN = 20;
const HEADER = 64;
const PANEL_WIDTH = 470;
const LABEL_WIDTH = 180;
const LONGEST_BAR = 225;
const LINE = 19;
const COLOURS: Partial<Record<ToolName, string>> = { cli: '#0969da', action: '#54aeff', 'maven-action': '#54aeff' };

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${content}</text>`;
}

function bar(row: MeasuredRow, x: number, y: number, slowest: number): string[] {
  const width = Math.max(1, Math.round((median(row) / slowest) * LONGEST_BAR));
  return [
    text(x + LABEL_WIDTH - 8, y, TOOLS[row.tool], 'text-anchor="end"'),
    `<rect x="${x + LABEL_WIDTH}" y="${y - 11}" width="${width}" height="14" fill="${COLOURS[row.tool] ?? '#afb8c1'}"/>`,
    text(x + LABEL_WIDTH + width + 6, y, seconds(median(row))),
  ];
}

/** One panel for each scenario of the first work that was measured, all on one linear scale. */
export function chart(all: readonly Row[]): string | undefined {
  const measured = all.filter(isMeasured).toSorted((a, b) => a.jdk - b.jdk);
  const [first] = Object.keys(WORKS).flatMap(work => measured.filter(row => row.work === work));
  if (!first) return undefined;
  const rows = measured.filter(row => row.work === first.work && row.jdk === first.jdk);
  const tools = keysOf(
    TOOLS,
    tool => tool !== 'floor' && tool !== 'action-network' && rows.some(row => row.tool === tool),
  );
  const scenarios = keysOf(SCENARIOS, scenario => rows.some(row => row.scenario === scenario));
  const slowest = Math.max(...rows.map(median));
  const panelHeight = (tools.length + 2) * LINE;

  const panels = scenarios.flatMap((scenario, index) => {
    const x = MARGIN + (index % 2) * PANEL_WIDTH;
    const y = HEADER + MARGIN + Math.floor(index / 2) * panelHeight;
    const bars = tools
      // Plain javac stops early at an error, so its full time would be no fair comparison there.
      .filter(tool => tool !== 'javac' || !isFailing(scenario))
      .flatMap(tool => findRow(rows, { ...first, tool, scenario: tool === 'javac' ? 'cold' : scenario }) ?? [])
      .sort((a, b) => median(a) - median(b));
    return [
      text(x, y, SCENARIOS[scenario], 'font-weight="bold"'),
      ...bars.flatMap((row, line) => bar(row, x, y + (line + 1) * LINE, slowest)),
    ];
  });

  const width = 2 * (MARGIN + PANEL_WIDTH);
  const height = HEADER + Math.ceil(scenarios.length / 2) * panelHeight;
  const title = `Compiling ${WORKS[first.work].title} (${count(first.files)} files) in a fresh checkout, JDK ${first.jdk}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    // Its own background keeps the text readable on a dark page.
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    text(MARGIN, 30, title, 'font-size="17" font-weight="bold"'),
    text(
      MARGIN,
      51,
      "Wall time with each tool's own cache restored. Shorter is better, and update-package is blue.",
      'fill="#59636e"',
    ),
    ...panels,
    '</svg>\n',
  ].join('\n');
}
