/** Measures the phases of a run, one after the other. */
export class Clock {
  readonly times: Record<string, number>;
  private last = performance.now();

  constructor(scanMs: number) {
    this.times = { scan: Math.round(scanMs) };
  }

  lap(phase: string): void {
    const now = performance.now();
    this.times[phase] = (this.times[phase] ?? 0) + Math.round(now - this.last);
    this.last = now;
  }
}
