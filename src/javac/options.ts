import { UserError } from '../base/errors.js';
import { featureOf, type Jdk } from './jdk.js';
import { JOINED_PATH, type OptionRole, optionWithValue, roleOfFlag } from './option-table.js';

export interface JavacOption {
  /** The usual spelling, or the whole word of an option that takes no separate value. */
  readonly name: string;
  readonly value?: string;
  readonly role: OptionRole;
}

export interface JavacArguments {
  readonly options: Options;
  readonly files: readonly string[];
}

/** javac's options, in the order given. */
export class Options {
  constructor(
    readonly list: readonly JavacOption[],
    /** What followed each -J. */
    readonly jvmFlags: readonly string[],
  ) {}

  /** The last one counts, as it does for javac. */
  value(name: string): string | undefined {
    return this.list.findLast(option => option.name === name)?.value;
  }

  values(name: string): string[] {
    return this.list.flatMap(option => (option.name === name && option.value !== undefined ? [option.value] : []));
  }

  has(pattern: RegExp): boolean {
    return this.list.some(option => pattern.test(option.name));
  }

  without(...names: string[]): Options {
    return this.map(option => (names.includes(option.name) ? [] : [option]));
  }

  plus(name: string, value: string): Options {
    return new Options([...this.list, { role: 'opaque', ...optionWithValue(name), name, value }], this.jvmFlags);
  }

  /** In place of any earlier value. */
  with(name: string, value: string): Options {
    return this.without(name).plus(name, value);
  }

  map(change: (option: JavacOption) => JavacOption[]): Options {
    return new Options(this.list.flatMap(change), this.jvmFlags);
  }

  words(): string[] {
    return this.list.flatMap(({ name, value }) => {
      if (value === undefined) return [name];
      return JOINED_PATH.test(name) ? [name + value] : [name, value];
    });
  }

  /** Whether a lint that is off by default may be on. */
  mayLint(key: string): boolean {
    const keys = this.list.flatMap(({ name }) => {
      if (name === '-Xlint') return ['all'];
      return name.startsWith('-Xlint:') ? name.slice('-Xlint:'.length).split(',') : [];
    });
    return keys.includes(key) || (keys.includes('all') && !keys.includes(`-${key}`));
  }

  /** javac's cap on the warnings to show. */
  mostWarnings(): number {
    const cap = Number(this.value('-Xmaxwarns') ?? 100);
    return cap > 0 ? cap : Infinity;
  }

  /** The release that the classes are for. */
  release(jdk: Jdk): number {
    return featureOf(this.value('--release') ?? this.value('-target') ?? jdk.version);
  }

  sourceLevel(jdk: Jdk): number {
    return featureOf(this.value('--release') ?? this.value('-source') ?? jdk.version);
  }
}

/** Argument files are already expanded. javac itself judges whatever is not recognised here. */
export function parseJavacArguments(words: readonly string[]): JavacArguments {
  const list: JavacOption[] = [];
  const jvmFlags: string[] = [];
  const files: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    const [, spelling = word, inlineValue] = /^(--[\w-]+)=(.*)$/s.exec(word) ?? [];
    const kind = optionWithValue(spelling);
    const joined = JOINED_PATH.exec(word);
    if (kind) {
      const value = inlineValue ?? words[++at];
      if (value === undefined) throw new UserError(`${word} needs a value after it.`);
      list.push({ ...kind, value });
    } else if (joined) list.push({ name: joined[1] ?? '', value: joined[2] ?? '', role: 'path' });
    else if (word.startsWith('-J')) jvmFlags.push(word.slice(2));
    else if (word.endsWith('.java') && !word.startsWith('-')) files.push(word);
    else if (word !== '') list.push({ name: word, role: roleOfFlag(word) });
  }
  return { options: new Options(list, jvmFlags), files };
}

/** An option as it may be logged and stored: without any value that could be a secret. */
export function labelOf({ name, value, role }: JavacOption): string {
  if (role === 'setting') return value === undefined ? name : `${name} ${value}`;
  return name.startsWith('-') ? (/^[^=\s]*/.exec(name)?.[0] ?? '') : 'argument';
}
