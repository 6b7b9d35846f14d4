/** Makes files, and whole projects to start from. */
import { addNestedType, emptyType, furnish } from './declarations.js';
import { attempt, type Dice } from './dice.js';
import { allTypes, fields, LIBRARY, methods, type Project, type SourceFile } from './model.js';
import { addUse } from './uses.js';
import { anyOptions, neighbours, PACKAGES, TYPE_NAMES, type Site } from './vocabulary.js';

export function addImport(site: Site): void {
  const { dice, here } = site;
  const { fullName, file, type } = dice.pick(neighbours(site));
  const statics = [...fields(type.members), ...methods(type.members)].filter(
    member => member.isStatic && member.access === 'public',
  );
  const name = dice.weighted([
    [5, `${file.package}.*`],
    [2, fullName],
    [2, `static ${fullName}.*`],
    ...statics.slice(0, 2).map(member => [1, `static ${fullName}.${member.name}`] as const),
  ]);
  if (!here.file.imports.includes(name)) here.file.imports.push(name);
}

export function isVacant(project: Project, home: string, name: string): boolean {
  return !project.files.some(file => file.package === home && file.name === name);
}

export function addFile(dice: Dice, project: Project, home: string, name: string): Site {
  const type = emptyType(dice, project, name);
  const file: SourceFile = { package: home, name, imports: [], types: [type] };
  project.files.push(file);
  const site = { dice, project, here: { type, file, fullName: `${home}.${name}`, outer: undefined } };
  furnish(site);
  return site;
}

export function newProject(dice: Dice, jdkFeature: number): Project {
  const level = dice.chance(0.2) ? 8 : jdkFeature;
  const project: Project = { level, args: anyOptions(dice, level), files: [] };
  const libraryFiles = dice.pick([0, 0, 2, 3]);
  for (const [index, name] of dice.shuffled(TYPE_NAMES).slice(0, dice.between(9, 12)).entries()) {
    const site = addFile(dice, project, index < libraryFiles ? LIBRARY : dice.pick(PACKAGES), name);
    if (dice.chance(0.25)) addNestedType(site, dice.pick(TYPE_NAMES.filter(other => other !== name)));
  }
  for (const here of allTypes(project).filter(({ file }) => file.package !== LIBRARY)) {
    const site = { dice, project, here };
    if (!here.outer) dice.times(1, 3, () => attempt(() => addImport(site)));
    // With few uses to a file, a missed dependency is seldom masked by another that has the file compiled anyway.
    dice.times(2, 5, () => addUse(site));
  }
  return project;
}
