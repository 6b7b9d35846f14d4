/** A plugin or a check of Error Prone for a random project. Each warns of what it reads, in ways that a file chooses. */
import fs from 'node:fs';
import path from 'node:path';
import { shortId } from '../../../src/base/digest.js';
import { downloads } from '../../../scripts/machine/central.js';
import { errorProne, nosyCheck, optionsToCompileCheck, spyPlugin } from '../checkers.js';
import { cleanBuild } from '../clean-build.js';
import type { TestJdk } from '../jdks.js';
import { writeTree } from '../scenario-tree.js';
import type { Step } from '../scenario.js';
import { Dice } from './dice.js';
import { LIBRARY } from './model.js';
import { PACKAGES, TYPE_NAMES } from './vocabulary.js';

const RULES = 'src/rules.txt';
const CHANCE_OF_NEW_RULES = 0.1;

/** The rules are a way, a salt that picks the classes which look, and the name of a class. */
const readRules = (source: string): string => `
  String uri = ${source}.toUri().toString();
  List<String> rules = Files.readAllLines(Paths.get(java.net.URI.create(uri.substring(0, uri.lastIndexOf("/src/")) + "/${RULES}")));
  boolean looks = (own + rules.get(1)).hashCode() % 3 == 0;`;

const PLUGIN = `${readRules('event.getSourceFile()')}
  TypeElement other = task.getElements().getTypeElement(rules.get(2));
  if (looks) seen.add(other == null ? rules : task.getElements().getAllMembers(other).size());`;

/** Each has `named`, the classes that the source's declarations name. */
const WAYS: Readonly<Record<string, string>> = {
  members: 'for (ClassSymbol type : named) for (Symbol member : type.getEnclosedElements()) all.add(describe(member));',
  member: `for (ClassSymbol type : named) for (Symbol member : own.getEnclosedElements())
    for (Symbol same : type.members().getSymbolsByName(member.name)) all.add(describe(same));`,
  supertypes: `for (ClassSymbol type : named) for (Type above : state.getTypes().closure(type.type)) all.add(describe(above.tsym));`,
  name: `ClassSymbol other = find(rules.get(2), state);
    if (other != null) for (Symbol member : other.getEnclosedElements()) all.add(describe(member));`,
  calls: `new TreeScanner<Void, Void>() { public Void visitMethodInvocation(MethodInvocationTree call, Void none) {
      MethodSymbol called = ASTHelpers.getSymbol(call);
      all.add(describe(called));
      for (MethodSymbol above : ASTHelpers.findSuperMethods(called, state.getTypes())) all.add(describe(above));
      return super.visitMethodInvocation(call, none);
    } }.scan(tree, null);`,
  // The tree of a class that javac has begun to translate is another, so only its source is compared.
  text: `for (ClassSymbol type : named)
    if (type.sourcefile != null && type.classfile == type.sourcefile) all.add(type.sourcefile.getCharContent(true).toString());`,
  package: 'for (Symbol type : own.owner.getEnclosedElements()) all.add(describe(type));',
};

const CHECK = `${readRules('state.getPath().getCompilationUnit().getSourceFile()')}
  Set<ClassSymbol> named = new LinkedHashSet<>();
  for (Symbol member : own.getEnclosedElements())
    if (member instanceof VarSymbol && member.type.tsym instanceof ClassSymbol) named.add((ClassSymbol) member.type.tsym);
  for (Type above : state.getTypes().directSupertypes(own.type)) named.add((ClassSymbol) above.tsym);
  named.removeIf(type -> type.toString().startsWith("java.") || !type.toString().contains(".") || type.outermostClass() == own);
  Set<String> all = new TreeSet<>();
  if (looks) switch (rules.get(0)) {
    ${Object.entries(WAYS)
      .map(([way, code]) => `case "${way}": { ${code} break; }`)
      .join('\n')}
  }
  if (!all.isEmpty()) seen.add(all.toString().hashCode());`;

/** Without what javac adds or changes when it gets round to a class. */
const DESCRIBE = `static String describe(Symbol symbol) {
  return symbol.owner + " " + symbol.name + " " + symbol.getAnnotationMirrors() + (symbol.name.toString().equals("<init>") ? "" : symbol.type + " " + symbol.isStatic() + symbol.isPrivate());
}`;

/** In place of Error Prone's list of its own checks. They are off, and loading them would take most of each step. */
const NO_OTHER_CHECKS = {
  'com/google/errorprone/scanner/BuiltInScannerSuppliers.java': `package com.google.errorprone.scanner;
    public class BuiltInScannerSuppliers {
      public static ScannerSupplier defaultChecks() { return ScannerSupplier.fromBugCheckerClasses(java.util.List.of()); }
    }`,
};

/** Compiled once, into a folder that is kept. */
async function folderOf(jdk: TestJdk, files: Record<string, string>, args: string[]): Promise<string> {
  const folder = path.join(downloads, `plugin-${shortId([files, jdk.feature], 12)}`);
  if (fs.existsSync(folder)) return folder;
  const tree = new Map(Object.entries(files).map(([file, text]) => [file, Buffer.from(text)]));
  const { status, log, output } = await cleanBuild(
    { ...jdk, warm: undefined },
    { tree: new Map([...tree].filter(([file]) => file.endsWith('.java'))), args },
  );
  if (status !== 0) throw new Error(log);
  writeTree(folder, new Map([...tree, ...output]));
  return folder;
}

/** The same steps with the plugin or the check, which the seed chooses, and some more in which only the rules change. */
export async function withPlugins(jdk: TestJdk, steps: readonly Step[], seed: number): Promise<Step[]> {
  const dice = new Dice(seed);
  const args =
    seed % 2 === 0
      ? ['-Xplugin:Spy', '-processorpath', await folderOf(jdk, spyPlugin(PLUGIN), ['-proc:none'])]
      : errorProne(
          '-XepDisableAllChecks -Xep:Nosy',
          await folderOf(jdk, { ...nosyCheck(CHECK, DESCRIBE), ...NO_OTHER_CHECKS }, optionsToCompileCheck()),
        );
  const newRules = (): string =>
    [
      dice.pick(Object.keys(WAYS)),
      dice.between(0, 99),
      `${dice.pick([...PACKAGES, LIBRARY])}.${dice.pick(TYPE_NAMES)}`,
    ].join('\n');
  let rules = newRules();
  const withRules = (step: Step): Step => ({
    ...step,
    // Their warnings would fail every step.
    args: [...step.args.filter(word => word !== '-Werror'), ...args],
    files: new Map([...step.files, [RULES, rules]]),
  });
  return steps.flatMap(step => {
    const first = withRules(step);
    if (step.fails || !dice.chance(CHANCE_OF_NEW_RULES)) return [first];
    rules = newRules();
    return [first, withRules({ ...step, title: 'new rules' })];
  });
}
