/** Finds something in a graph with cycles, and remembers the nodes from which nothing can be found. */
export class GraphSearch<Found> {
  private readonly barren = new Set<string>();
  private readonly fruitful = new Map<string, Found>();

  constructor(
    private readonly inspect: (node: string) => Found | undefined,
    private readonly next: (node: string) => Iterable<string>,
  ) {}

  from(start: string): Found | undefined {
    if (this.barren.has(start)) return undefined;
    const reached = new Set([start]);
    for (const node of reached) {
      const found = this.fruitful.get(node) ?? this.inspect(node);
      if (found !== undefined) {
        this.fruitful.set(start, found);
        return found;
      }
      for (const following of this.next(node)) if (!this.barren.has(following)) reached.add(following);
    }
    for (const node of reached) this.barren.add(node);
    return undefined;
  }
}
