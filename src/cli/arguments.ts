import path from 'node:path';
import { UserError } from '../base/errors.js';
import { HOSTS } from '../hosts/all.js';
import type { Host } from '../hosts/host.js';
import type { Environment } from '../javac/jdk.js';
import { optionWithValue } from '../javac/option-table.js';
import { type Options, parseJavacArguments } from '../javac/options.js';
import { asLaunched, splitPath } from '../javac/search-path.js';
import { parsePackagePattern } from '../staleness/package-scope.js';
import type { Selection } from '../update/request.js';

const WITH_VALUE = ['-updatepackage', '--state-dir', '--jar', '--report'] as const;
const SWITCHES = ['--dry-run', '--explain', '--verify', '--help', '--version'] as const;

export interface CommandLine {
  readonly options: Options;
  readonly selection: Selection;
  readonly stateDir: string | undefined;
  readonly jar: string | undefined;
  readonly report: string | undefined;
  readonly switches: ReadonlySet<(typeof SWITCHES)[number]>;
}

export interface ToolCommand extends Pick<CommandLine, 'stateDir' | 'report' | 'switches'> {
  readonly host: Host;
  readonly program: string;
  readonly words: readonly string[];
}

/** Undefined unless a build tool is named, with nothing but our own options before it. */
export function parseToolCommand(words: readonly string[], cwd: string): ToolCommand | undefined {
  let at = 0;
  for (let word; (word = words[at])?.startsWith('--');) at += WITH_VALUE.some(name => name === word) ? 2 : 1;
  const [program = '', ...rest] = words.slice(at);
  const host = HOSTS.find(({ command }) => command.test(path.basename(program)));
  if (!host) return undefined;
  const { stateDir, report, switches, jar, options } = parseCommandLine(words.slice(0, at), {}, cwd);
  const unfit = jar === undefined ? (options.list[0]?.name ?? (switches.has('--dry-run') && '--dry-run')) : '--jar';
  if (unfit) throw new UserError(`${unfit} does not work with ${host.title}. See --help for the options that do.`);
  return switches.has('--help') || switches.has('--version')
    ? undefined
    : { host, program, words: rest, stateDir, report, switches };
}

export function parseCommandLine(given: readonly string[], env: Environment, cwd: string): CommandLine {
  const words = asLaunched(given, env, cwd);
  const values: [(typeof WITH_VALUE)[number], string][] = [];
  const switches = new Set<(typeof SWITCHES)[number]>();
  const forJavac: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    const option = WITH_VALUE.find(name => word === name || word.startsWith(`${name}=`));
    const switched = SWITCHES.find(name => word === name);
    if (option) {
      const value = word === option ? words[++at] : word.slice(option.length + 1);
      if (!value) throw new UserError(`${option} needs a value after it.`);
      values.push([option, value]);
    } else if (switched) switches.add(switched);
    else forJavac.push(...words.slice(at, (optionWithValue(word) ? ++at : at) + 1));
  }
  const last = (name: string): string | undefined => values.findLast(([option]) => option === name)?.[1];
  const packages = values.flatMap(([option, value]) => (option === '-updatepackage' ? value.split(',') : []));
  const { options, files } = parseJavacArguments(forJavac);
  const own = { stateDir: last('--state-dir'), jar: last('--jar'), report: last('--report'), switches };
  if (files.length > 0) {
    if (packages.length > 0) throw new UserError('Both files and -updatepackage are given. Name the one or the other.');
    return { ...own, options, selection: { kind: 'files', files } };
  }
  const roots = splitPath(options.value('-sourcepath'));
  return {
    ...own,
    options: options.without('-sourcepath'),
    selection: { kind: 'roots', roots: roots.length > 0 ? roots : ['.'], packages: packages.map(parsePackagePattern) },
  };
}
