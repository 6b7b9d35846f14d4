// Maven takes one value for maven.ext.class.path, so ours must hold the user's too. What cannot be known or
// carried here, UsersExtensions.java loads when Maven starts.
import os from 'node:os';
import path from 'node:path';
import { closure, firstOf } from '../../base/collections.js';
import { UserError } from '../../base/errors.js';
import { readIfPresent, statIfPresent } from '../../base/files.js';
import type { Environment } from '../../javac/jdk.js';
import { splitPath } from '../../javac/search-path.js';
import { HOST_JAR } from '../session.js';

export const PROPERTY = 'maven.ext.class.path';
const DEFINITION = /^(?:-D|--define=)?maven\.ext\.class\.path=(.*)$/s;
const IN_PROPERTIES_FILE = /^[ \t]*maven\.ext\.class\.path[ \t]*[=:][ \t]*(.*?)\s*$/gm;
const VARIABLE = /\$\{([^}]*)\}|\$(MAVEN_PROJECTBASEDIR)/g;

/** The entries that plain Maven would load, if started in this folder with these words. */
export function usersExtensions(cwd: string, env: Environment, words: readonly string[] = []): string[] {
  const root = folderOfPom(cwd, words);
  const mavenConfig = (name: string): string => settingsIn(path.join(projectBase(root), '.mvn', name));
  const inWords = (text = ''): string[] => definitionsIn(splitWords(text));
  const inProperties = (...names: string[]): string[] => definitionsInFiles(names, root, env);
  // From the weakest to the strongest.
  const given = [
    ...inProperties('maven-system.properties'),
    ...inWords(mavenConfig('jvm.config')),
    ...inWords(env.MAVEN_OPTS),
    ...inProperties('maven-user.properties', 'maven.properties'),
    ...inWords(mavenConfig('maven.config')),
    ...inWords(env.MAVEN_ARGS),
    ...definitionsIn(words),
  ];
  return splitPath(expanded(given.at(-1) ?? '', root, env)).filter(entry => !isOurs(entry));
}

function folderOfPom(cwd: string, words: readonly string[]): string {
  const at = words.findLastIndex(word => word === '-f' || word === '--file');
  const named = path.resolve(cwd, (at < 0 ? undefined : words[at + 1]) ?? '');
  return statIfPresent(named)?.isFile() ? path.dirname(named) : named;
}

/** The nearest folder with a .mvn, which Maven calls the project's base or root directory. */
function projectBase(root: string): string {
  const above = closure([root], folder => [path.dirname(folder)]);
  return firstOf(above, folder => (statIfPresent(path.join(folder, '.mvn')) ? folder : undefined)) ?? root;
}

/** Without comments. */
function settingsIn(file: string): string {
  return (readIfPresent(file)?.toString() ?? '').replace(/^\s*#.*/gm, '');
}

function definitionsIn(words: readonly string[]): string[] {
  return words.flatMap(word => DEFINITION.exec(word)?.[1] ?? []);
}

/** Maven 4 reads these, first the user's and then the project's. */
function definitionsInFiles(names: readonly string[], root: string, env: Environment): string[] {
  return [path.join(homeOf(env), '.m2'), path.join(projectBase(root), '.mvn')]
    .flatMap(folder => names.map(name => settingsIn(path.join(folder, name))))
    .flatMap(text => [...text.matchAll(IN_PROPERTIES_FILE)].map(([, value = '']) => value.replace(/\\(.)/g, '$1')));
}

/** Maven 4's script hands its arguments to the shell, which would fail on a variable of Maven's. */
function expanded(value: string, root: string, env: Environment): string {
  const base = projectBase(root);
  const known = new Map([
    ...Object.entries(env).map(([name, text]) => [`env.${name}`, text] as const),
    ['session.rootDirectory', base],
    ['maven.multiModuleProjectDirectory', base],
    ['MAVEN_PROJECTBASEDIR', base],
    ['session.topDirectory', root],
    ['user.home', homeOf(env)],
  ]);
  return value.replace(VARIABLE, (whole, inBraces: string | undefined, bare: string) => {
    const text = known.get(inBraces ?? bare);
    if (text !== undefined) return text;
    throw new UserError(`Your ${PROPERTY} has ${whole}, whose value only Maven knows. Write the path out.`);
  });
}

function homeOf(env: Environment): string {
  return env.HOME ?? os.homedir();
}

function isOurs(entry: string): boolean {
  return path.basename(entry) === HOST_JAR;
}

function splitWords(text: string): string[] {
  return (text.match(/("[^"]*"|\S)+/g) ?? []).map(word => word.replaceAll('"', ''));
}
