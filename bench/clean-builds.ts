import { differingClasses, type ClassDigests } from './files.js';
import type { Sample, Tool } from './tools/tool.js';
import { isFailing, type Scenario } from './works/work.js';

function treeOf(scenario: Scenario): Scenario {
  return scenario === 'no-change' ? 'cold' : scenario;
}

/** What a clean build gives in each scenario. Each is built once, because they take longer than what is measured. */
export class CleanBuilds {
  private readonly known = new Map<Scenario, ClassDigests | undefined>();

  constructor(private readonly build: Tool) {}

  /** A scenario whose clean build is still missing, if there is one that compiles. */
  missing(scenarios: readonly Scenario[]): Scenario | undefined {
    return scenarios.map(treeOf).find(tree => !isFailing(tree) && !this.known.has(tree));
  }

  remember(scenario: Scenario, sample: Sample): void {
    this.known.set(treeOf(scenario), sample.classes);
  }

  async differences(scenario: Scenario, sample: Sample): Promise<string[]> {
    const tree = treeOf(scenario);
    if (!this.known.has(tree)) this.remember(tree, await this.build(tree));
    // Both builds have failed as they should, and what javac leaves behind then is no reference.
    if (isFailing(tree)) return [];
    return differingClasses(this.known.get(tree) ?? new Map(), sample.classes ?? new Map());
  }
}
