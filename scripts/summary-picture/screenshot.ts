// Draws a job summary much as GitHub does. A summary without a graph is all HTML, so it needs no Markdown.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const WIDTH = 920;
const STYLE = `
  body { margin: 0; padding: 20px 24px 8px; background: #fff; color: #1f2328; font: 14px/1.5 'Liberation Sans', Arial, sans-serif }
  h3 { margin: 0 0 16px; font-size: 18px; line-height: 1.35 }
  p, table, ul { margin: 0 0 14px }
  table { border-collapse: collapse }
  th, td { padding: 6px 13px; border: 1px solid #d1d9e0 }
  tr:nth-child(even) { background: #f6f8fa }
  code { padding: 2px 5px; border-radius: 6px; background: #818b981f; font: 12px 'Liberation Mono', monospace }
  sub { vertical-align: baseline; font-size: 12px }`;
const MEASURE = '<script>document.title = document.body.offsetHeight</script>';
const QUIET = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map(name => `--disable-${name}`);

/** The browser is the one in CHROMIUM, else chromium on PATH. It may fill the scratch folder. */
export function screenshot(summary: string, file: string, scratch: string): void {
  const page = path.join(scratch, 'summary.html');
  fs.writeFileSync(page, `<!doctype html><meta charset="utf-8"><style>${STYLE}</style><body>${summary}${MEASURE}`);
  const flags = [
    ...['--headless', '--no-first-run', '--hide-scrollbars', '--force-device-scale-factor=2', ...QUIET],
    `--user-data-dir=${path.join(scratch, 'profile')}`,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const browse = (height: number, order: string): string =>
    execFileSync(
      process.env.CHROMIUM ?? 'chromium',
      [...flags, `--window-size=${WIDTH},${height}`, order, pathToFileURL(page).href],
      { encoding: 'utf8', stdio: 'pipe' },
    );
  const height = Number(/<title>(\d+)/.exec(browse(WIDTH, '--dump-dom'))?.[1]);
  browse(height, `--screenshot=${path.resolve(file)}`);
}
