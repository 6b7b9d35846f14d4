import { digestOfJson } from '../../base/digest.js';
import { splitArguments } from '../../javac/argfile.js';
import type { Environment } from '../../javac/jdk.js';
import { charsetOf } from '../../javac/locale.js';
import { labelOf, type Options } from '../../javac/options.js';
import { parsePatch } from '../../javac/search-path.js';
import type { AddOns } from '../../processors/add-ons.js';
import type { FullCause } from '../../staleness/reasons.js';
import { withoutProjectPath } from '../../state/messages.js';
import type { JavacSetup, State, Trait } from '../../state/model.js';
import type { Javac } from './parts.js';

/** Memory, the collector and the network do not change what javac writes. The stack is among the global inputs. */
const HARMLESS_JVM_FLAG = /^-(Xm[xsn]|Xss|XX:|Xshare|Xlog|verbose|D(https?\.|socks|javax\.net\.|java\.io\.tmpdir))/;
const FIRST_JDK_WITH_UTF8_DEFAULT = 18;
/** These match only what javac surely accepts, since a run that compiles nothing would miss its refusal. */
export const MODULE_VERSION = /^--module-version \d[\w.]*([-+][\w.]+)*$/;
export const PROCESSOR_OPTION = /^-A[a-zA-Z_]\w*(\.[a-zA-Z_]\w*)*$/;

/** By the first word of a label that is no option. */
const LABELS: Readonly<Record<string, string>> = {
  'tool-api': 'compiling through javax.tools',
  'in-maven': "compiling in Maven's own JVM",
  language: 'messages in language',
  charset: 'the default charset',
  locale: "the locale's encoding",
  gradle: 'Gradle',
  argument: 'an argument that is no option',
};

export function setupOf(
  { jdk, options, env, cwd }: Pick<Javac, 'jdk' | 'options' | 'env' | 'cwd'>,
  traits: readonly Trait[] = [],
): JavacSetup {
  const entry = (label: string, ...hidden: unknown[]): JavacSetup['options'][number] => ({
    label,
    digest: digestOfJson([label, ...hidden]),
  });
  const given = options.list.flatMap(option => {
    const { name, value = '', role } = option;
    if (role === 'display' || name === '-cp' || name === '-d') return [];
    // A path counts by what is on it, so that the project can move.
    if (role === 'path' || role === 'destination')
      return [entry(name, name === '--patch-module' && parsePatch(value).module)];
    // What a processor or a plugin makes of the project's path shows in what it reads and writes.
    return [entry(labelOf(option), role === 'private' ? withoutProjectPath(name, cwd) : name, value)];
  });
  const jvmFlags = jvmFlagsOf(options, env)
    .filter(flag => !HARMLESS_JVM_FLAG.test(flag))
    .map(flag => entry(`-J${/^-[^=:\s]*/.exec(flag)?.[0] ?? ''}`, flag));
  const readsByLocale = jdk.feature < FIRST_JDK_WITH_UTF8_DEFAULT && options.value('-encoding') === undefined;
  const encoding: Trait[] = readsByLocale ? [`locale ${charsetOf(env)}`] : [];
  return {
    jdk: { version: jdk.version, digest: jdk.digest },
    options: [...given, ...jvmFlags, ...[...encoding, ...traits].map(label => entry(label))],
  };
}

export function jvmFlagsOf(options: Options, env: Environment): string[] {
  return [...splitArguments(`${env.JAVA_TOOL_OPTIONS ?? ''} ${env._JAVA_OPTIONS ?? ''}`), ...options.jvmFlags];
}

/** They decide how deeply code may be nested. */
export function stackFlagsOf(options: Options, env: Environment): string[] {
  return jvmFlagsOf(options, env).filter(flag => /^-(Xss|XX:ThreadStackSize)/.test(flag));
}

export function setupChange(before: JavacSetup, now: JavacSetup): FullCause | undefined {
  if (before.jdk.digest !== now.jdk.digest) return { kind: 'jdk', from: before.jdk.version, to: now.jdk.version };
  if (!haveOptionsChanged(before, now)) return undefined;
  return { kind: 'options', added: onlyIn(now, before).map(inWords), removed: onlyIn(before, now).map(inWords) };
}

/** One that is new, gone or has another value. Completes "changed". */
export function changedOption(before: JavacSetup, now: JavacSetup, which: RegExp): string | undefined {
  if (!haveOptionsChanged(before, now, which)) return undefined;
  const changed = [...onlyIn(now, before), ...onlyIn(before, now)].find(label => which.test(label));
  return changed === undefined ? 'the order of their options' : `the option ${changed}`;
}

function inWords(label: string): string {
  return label.replace(/^\w\S*/, id => LABELS[id] ?? id);
}

function onlyIn(a: JavacSetup, b: JavacSetup): string[] {
  return a.options
    .filter(option => !b.options.some(other => other.digest === option.digest))
    .map(option => option.label);
}

/** Among those whose label matches. */
function haveOptionsChanged(before: JavacSetup, now: JavacSetup, which = /^/): boolean {
  const [old, current] = [before, now].map(({ options }) =>
    options.flatMap(({ label, digest }) => (which.test(label) ? [digest] : [])).join(),
  );
  return old !== current;
}

/** A change that concerns every source. The processors' options and the module's version reach fewer. */
export function setupChangeOfAll(
  { toolchain, obstacle }: Pick<State, 'toolchain' | 'obstacle'>,
  now: JavacSetup,
  { hasChecker, hasGenerators }: AddOns,
): FullCause | undefined {
  if (obstacle) return setupChange(toolchain, now);
  const ofAll = ({ jdk, options }: JavacSetup): JavacSetup => ({
    jdk,
    options: options.flatMap(option => {
      const { label } = option;
      if (MODULE_VERSION.test(label)) return [{ label: '--module-version', digest: '--module-version' }];
      if (!PROCESSOR_OPTION.test(label) || hasChecker) return [option];
      // Without processors to run again, the names still decide whether javac warns of them.
      return hasGenerators ? [] : [{ label, digest: label }];
    }),
  });
  return setupChange(ofAll(toolchain), ofAll(now));
}
