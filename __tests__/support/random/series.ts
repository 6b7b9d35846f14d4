/** A seed's project and its history. javac's verdicts steer it; update-package has no say. */
import { cleanBuild, type CleanBuild } from '../clean-build.js';
import type { TestJdk } from '../jdks.js';
import { BrokenLibrary, checkOut } from '../scenario-checkout.js';
import type { Step } from '../scenario.js';
import { attempt, Dice } from './dice.js';
import { MEMBER_EDITS } from './member-edits.js';
import { allTypes, type Placed, type Project } from './model.js';
import { newProject } from './project.js';
import { fileLines, pathOf, render } from './render.js';
import { TYPE_EDITS } from './type-edits.js';

const EDITS = [...MEMBER_EDITS, ...TYPE_EDITS].map(([weight, ...edit]) => [weight, edit] as const);
const REPAIR_ROUNDS = 12;

/** A program that breaks the library or crashes javac says nothing about us, so it is unusable as a step. */
interface Verdict {
  readonly kind: 'valid' | 'invalid' | 'unusable';
  readonly log: string;
}

interface Draft {
  readonly title: string;
  readonly project: Project;
}

async function verdictOn(jdk: TestJdk, project: Project): Promise<Verdict> {
  let build: CleanBuild;
  try {
    build = await cleanBuild(jdk, await checkOut(jdk, render(project)));
  } catch (error) {
    if (error instanceof BrokenLibrary) return { kind: 'unusable', log: error.build.log };
    throw error;
  }
  return { kind: (['valid', 'invalid'] as const)[build.status] ?? 'unusable', log: build.log };
}

/** Takes out whatever javac objects to until it is content, which spares the generator a type checker. */
async function repaired(jdk: TestJdk, broken: Project): Promise<Project | undefined> {
  const project = structuredClone(broken);
  for (let round = 0; round < REPAIR_ROUNDS; round++) {
    const { kind, log } = await verdictOn(jdk, project);
    if (kind === 'valid') return project;
    const complaint = project.args.includes('-Werror') ? /^(\S+:\d+): (?:error|warning)/gm : /^(\S+:\d+): error/gm;
    const places = new Set([...log.replaceAll('\\', '/').matchAll(complaint)].map(([, place]) => place));
    const faulty = project.files.flatMap(file =>
      fileLines(project, file).filter((_, index) => places.has(`${pathOf(file)}:${index + 1}`)),
    );
    if (faulty.length === 0) return undefined;
    const before = JSON.stringify(project);
    for (const line of faulty) line.simplify?.(false);
    if (JSON.stringify(project) === before) faulty[0]?.simplify?.(true);
  }
  return undefined;
}

function oftenUsedType(dice: Dice, project: Project): Placed {
  const text = JSON.stringify(project.files);
  return dice.weighted(allTypes(project).map(placed => [text.split(placed.fullName).length, placed] as const));
}

function edited(dice: Dice, original: Project): Draft {
  let project = original;
  const titles = dice.times(1, 4, () =>
    attempt(() => {
      const copy = structuredClone(project);
      const here = oftenUsedType(dice, copy);
      const [title, apply] = dice.weighted(EDITS);
      apply({ dice, project: copy, here });
      if (JSON.stringify(copy) === JSON.stringify(project)) dice.pick([]);
      project = copy;
      return `${here.fullName}: ${title}`;
    }, 50),
  );
  return { title: titles.join('; '), project };
}

async function afterSuccess(jdk: TestJdk, dice: Dice, current: Project): Promise<Draft> {
  const draft = edited(dice, current);
  if (dice.chance(0.8)) return draft;
  const project = await repaired(jdk, draft.project);
  return project ? { title: `${draft.title}, with any repairs`, project } : draft;
}

async function afterFailure(jdk: TestJdk, dice: Dice, current: Project, lastValid: Project): Promise<Draft> {
  const move = dice.weighted([
    [4, 'repair'],
    [1, 'revert'],
    [4, 'try another'],
    [1, 'press on'],
  ] as const);
  if (move === 'press on') return edited(dice, current);
  if (move === 'try another') {
    const { title, project } = await afterSuccess(jdk, dice, lastValid);
    return { title: `reverted; ${title}`, project };
  }
  const project = move === 'repair' ? await repaired(jdk, current) : undefined;
  return project ? { title: 'repaired', project } : { title: 'reverted', project: lastValid };
}

/** A valid first build, then the given number of edits. The same seed and JDK give the same steps. */
export async function randomSeries(jdk: TestJdk, seed: number, edits: number): Promise<Step[]> {
  const dice = new Dice(seed);
  let lastValid: Project | undefined;
  while (!lastValid) lastValid = await repaired(jdk, newProject(dice, jdk.feature));
  let current = lastValid;
  const steps: Step[] = [{ title: 'baseline', ...render(current), fails: false, keep: [] }];
  while (steps.length <= edits) {
    const { title, project }: Draft =
      current === lastValid
        ? await afterSuccess(jdk, dice, current)
        : await afterFailure(jdk, dice, current, lastValid);
    const { kind } = await verdictOn(jdk, project);
    if (kind === 'unusable') continue;
    current = project;
    if (kind === 'valid') lastValid = project;
    steps.push({ title, ...render(project), fails: kind === 'invalid', keep: [] });
  }
  return steps;
}
