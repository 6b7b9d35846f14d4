import type { RoundProgress } from '../update/request.js';

const QUIET_MS = 700;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;

/** One line that redraws itself, on a terminal only, and only once a compile has taken a while. */
export class ProgressLine {
  private readonly started = performance.now();
  private timer: NodeJS.Timeout | undefined;
  private latest: RoundProgress | undefined;
  private isShown = false;

  constructor(private readonly terminal: NodeJS.WriteStream) {}

  update(progress: RoundProgress): void {
    if (!this.terminal.isTTY) return;
    this.latest = progress;
    this.timer ??= setInterval(() => this.draw(), REDRAW_MS).unref();
  }

  clear(): void {
    clearInterval(this.timer);
    if (this.isShown) this.terminal.write('\r\x1b[K');
  }

  private draw(): void {
    const elapsed = performance.now() - this.started;
    if (!this.latest || elapsed < QUIET_MS) return;
    const { round, done, total } = this.latest;
    const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
    const line = `Compiling [${bar}] ${done}/${total}${round > 1 ? `, round ${round}` : ''}, ${Math.floor(elapsed / 1000)} s`;
    this.terminal.write(`\r${line.slice(0, (this.terminal.columns || 80) - 1)}\x1b[K`);
    this.isShown = true;
  }
}
