import { artifact } from '../../scripts/machine/central.js';

export const SCENARIOS = {
  cold: 'Cold',
  'no-change': 'No change',
  'body-edit': 'One body edit',
  'new-method': 'New method on a widely used class',
  constant: 'Changed constant',
  'field-type': "A field's new type",
  'upgraded-jar': 'Upgraded jar',
  'compile-error': 'Compile error',
  sweeping: 'A fifth edited, most others stale',
  'sweeping-error': 'A fifth edited, with a compile error',
  'larger-half': 'The larger half edited, most others stale',
  'larger-half-error': 'The larger half edited, with a compile error',
} as const;

export type Scenario = keyof typeof SCENARIOS;

export function isFailing(scenario: Scenario): boolean {
  return scenario.endsWith('-error');
}

export const SOURCE_ROOT = 'src/main/java';

/** One commit of a project. */
export interface Project {
  /** Text by path from the project's root. */
  readonly files: ReadonlyMap<string, string>;
  /** Maven coordinates of the class path. */
  readonly dependencies: readonly string[];
  /** Class path entries that have no coordinates of their own. */
  readonly extraJars?: readonly string[];
  /** Maven coordinates of the processor path, each with its dependencies. */
  readonly processors?: readonly string[];
  readonly options?: readonly string[];
}

export type Edit = (project: Project) => Project;

export interface Work {
  readonly base: Project;
  readonly edits: Partial<Record<Scenario, Edit>>;
}

export function projectAfter(work: Work, scenario: Scenario): Project {
  if (scenario === 'cold' || scenario === 'no-change') return work.base;
  const edit = work.edits[scenario];
  if (!edit) throw new Error(`This work has no scenario ${scenario}.`);
  return edit(work.base);
}

export function sourcesOf(project: Project): string[] {
  return [...project.files.keys()].filter(file => file.endsWith('.java')).sort();
}

export function jarsOf(project: Project): string[] {
  return [...project.dependencies.map(artifact), ...(project.extraJars ?? [])];
}

/** Fails when the text is missing, so that a scenario cannot silently turn into "no change". */
export function replace(file: string, before: string, after: string): Edit {
  return project => {
    const text = project.files.get(file);
    if (!text?.includes(before)) throw new Error(`${file} does not contain ${before}`);
    return {
      ...project,
      files: new Map(project.files).set(
        file,
        text.replace(before, () => after),
      ),
    };
  };
}

/** The two scenarios that change a string literal in a method: to other text, and to a name that does not exist. */
export function literalEdits(file: string, text: string): Work['edits'] {
  return {
    'body-edit': replace(file, `"${text}"`, `"${text} (edited)"`),
    'compile-error': replace(file, `"${text}"`, 'noSuchVariable'),
  };
}

export function addMethod(file: string): Edit {
  return project => {
    const text = project.files.get(file) ?? '';
    const method = '    public int addedByBenchmark() {\n        return 1;\n    }\n';
    return replace(file, text, text.replace(/\}\s*$/, `${method}}\n`))(project);
  };
}

/**
 * The slowest warm runs. A fifth is about the most that is compiled again after an error, and the larger half of the
 * files is nearly all the code.
 */
export function sweepingEdits(makesMostStale: Edit, error: Edit): Work['edits'] {
  const editing =
    (choose: (project: Project) => string[]): Edit =>
    project => {
      const edited = new Set(choose(project));
      const files = [...project.files].map(([file, text]) => [file, edited.has(file) ? `\n${text}` : text] as const);
      return makesMostStale({ ...project, files: new Map(files) });
    };
  const fifth = editing(project => sourcesOf(project).filter((_, index) => index % 5 === 0));
  const largerHalf = editing(project => {
    const size = (file: string): number => project.files.get(file)?.length ?? 0;
    const bySize = sourcesOf(project).sort((a, b) => size(b) - size(a));
    return bySize.slice(0, bySize.length / 2);
  });
  return {
    sweeping: fifth,
    'sweeping-error': project => error(fifth(project)),
    'larger-half': largerHalf,
    'larger-half-error': project => error(largerHalf(project)),
  };
}

export function upgrade(from: string, to: string): Edit {
  return project => {
    if (!project.dependencies.includes(from)) throw new Error(`${from} is not a dependency.`);
    return { ...project, dependencies: project.dependencies.map(jar => (jar === from ? to : jar)) };
  };
}

export function isReactor(work: Work): boolean {
  return work.base.files.has('pom.xml');
}

export function isGradleBuild(work: Work): boolean {
  return work.base.files.has('build.gradle');
}

export function hasBuildTool(work: Work): boolean {
  return isReactor(work) || isGradleBuild(work);
}
