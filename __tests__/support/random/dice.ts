/** Seeded choices (mulberry32), so that a seed names one series of edits on any machine. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x9e3779b1);
  }

  private fraction(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  /** Both ends are included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Throws NoChoice on an empty list, which gives up the enclosing `attempt`. */
  pick<T>(options: readonly T[]): T {
    if (options.length === 0) throw new NoChoice();
    return options[this.between(0, options.length - 1)] as T;
  }

  weighted<T>(options: readonly (readonly [weight: number, option: T])[]): T {
    return this.pick(options.flatMap(([weight, option]) => Array<T>(weight).fill(option)));
  }

  times<T>(low: number, high: number, make: () => T): T[] {
    return Array.from({ length: this.between(low, high) }, make);
  }

  shuffled<T>(items: readonly T[]): T[] {
    const ranked = items.map(item => ({ item, rank: this.fraction() }));
    return ranked.sort((one, other) => one.rank - other.rank).map(({ item }) => item);
  }
}

class NoChoice extends Error {}

/** Lets a generator pick from what a project happens to have, without first checking that there is any. */
export function attempt<T>(make: () => T, tries = 1): T | undefined {
  for (let left = tries; left > 0; left--) {
    try {
      return make();
    } catch (error) {
      if (!(error instanceof NoChoice)) throw error;
    }
  }
  return undefined;
}
