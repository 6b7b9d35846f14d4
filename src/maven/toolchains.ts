// Maven does not tell an executable which toolchain it would have used, so we can be that executable only where
// there is no choice.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { realPath, relativePath } from '../base/files.js';
import type { Environment, Jdk } from '../javac/jdk.js';
import { mavenConfig } from './config.js';
import { isFromRepository, pomsAbove, pomsOfReactor, textOf, valuesOf, without } from './poms.js';

const OTHER_LIST = /(^|\s)(-g?t|--(global-)?toolchains)/;

function listedJdks(): string[] {
  const list = textOf(path.join(os.homedir(), '.m2', 'toolchains.xml'));
  return valuesOf(list, 'jdkHome').map(home => realPath(path.resolve(home)));
}

function listsOtherThan(jdk: Jdk): boolean {
  return listedJdks().some(home => home !== realPath(jdk.home));
}

function selects(xml: string): boolean {
  const plugin = /<artifactId>\s*(maven-toolchains-plugin|toolchains-maven-plugin)/;
  return xml.includes('<jdkToolchain>') || plugin.test(without(xml, 'pluginManagement'));
}

/** A profile may be inactive, which matters only if there is another JDK to choose. */
function selectingPom(poms: Iterable<string>, jdk: Jdk): string | undefined {
  return [...poms].find(
    pom => selects(textOf(pom)) && (selects(without(textOf(pom), 'profiles')) || listsOtherThan(jdk)),
  );
}

function conflict(pom: string, jdk: Jdk, root: string): string {
  return `${relativePath(root, pom)} selects a JDK through a toolchain, which update-package would override with JDK ${jdk.version}.`;
}

/** Asked before Maven runs. */
export function reasonToStandAside(root: string, jdk: Jdk): string | undefined {
  const poms = pomsOfReactor(root);
  const pom = selectingPom(poms, jdk);
  if (pom !== undefined) return conflict(pom, jdk, root);
  const unseen = [...poms].find(file => isFromRepository(file) && !fs.existsSync(file));
  return unseen !== undefined && listsOtherThan(jdk)
    ? `~/.m2/toolchains.xml lists another JDK, which ${path.basename(unseen)} may select. That parent POM is not in ` +
        '~/.m2/repository yet; cache that folder, or run "mvn validate" first.'
    : undefined;
}

export interface LateToolchain {
  /** It can only be the JDK that we have. */
  readonly isHonoured: boolean;
  readonly message: string;
}

/** Asked at each compile, when Maven has downloaded the module's parents. */
export function lateToolchain(moduleDir: string, root: string, jdk: Jdk, env: Environment): LateToolchain | undefined {
  const poms = [...pomsAbove(path.join(moduleDir, 'pom.xml'))];
  const pom = selectingPom(poms, jdk);
  if (pom === undefined) return undefined;
  const words = [env.MAVEN_CMD_LINE_ARGS, env.MAVEN_ARGS, mavenConfig(moduleDir, 'maven.config')].join(' ');
  const looksElsewhere =
    OTHER_LIST.test(words) || poms.some(file => /select-jdk-toolchain|toolchains-maven-plugin/.test(textOf(file)));
  const isHonoured = !looksElsewhere && listedJdks().length > 0 && !listsOtherThan(jdk);
  const message = isHonoured
    ? `${path.basename(pom)} selects a toolchain. JDK ${jdk.version} was used, the only one in ~/.m2/toolchains.xml.`
    : `${conflict(pom, jdk, root)} It came to light only during the build. Run Maven without update-package.`;
  return { isHonoured, message };
}
