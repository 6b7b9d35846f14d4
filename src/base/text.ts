export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(milliseconds < 9995 ? 2 : 1)} s`;
}

export function listSome(items: readonly string[], most: number): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Keeps a name on one line, and keeps it from steering a terminal or from reading as a command to a job's runner. */
export function printable(text: string): string {
  const escaped = (character: string): string => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return text.replace(/\p{Cc}|(?<=##)\[|(?<=^\s*:):/gu, escaped);
}

/** Of two listings with a digest and a name on each line, the name on the first line that came or went. */
export function changedName(before: string, now: string): string | undefined {
  const [old, current] = [before.split('\n'), now.split('\n')];
  const line = [...current, ...old].find(text => text !== '' && old.includes(text) !== current.includes(text));
  return line?.replace(/^\S+ /, '');
}

/** Undefined if the text cannot be read, or is damaged or cut short. */
export function jsonFrom(read: () => string): unknown {
  try {
    return JSON.parse(read());
  } catch {
    return undefined;
  }
}

/** Gives a function that names the first of these patterns to match a whole text. */
export function classifier<Kind extends string>(
  patterns: Readonly<Record<Kind, string>>,
): (text: string) => Kind | undefined {
  const matchers = Object.entries<string>(patterns).map(
    ([kind, pattern]) => [kind as Kind, new RegExp(`^(${pattern})$`)] as const,
  );
  return text => matchers.find(([, pattern]) => pattern.test(text))?.[0];
}
