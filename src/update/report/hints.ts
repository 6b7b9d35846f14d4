import type { Diagnostic } from '../../base/diagnostic.js';
import type { Plan } from '../plan/plan.js';
import type { Policy } from '../request.js';

/** A generator that writes the date makes its sources stale in every build, and most have a switch for that. */
export function datedSourcesOf({ stale, project, destination }: Plan, now = new Date()): string[] {
  const { generatedIn } = destination.policy;
  if (generatedIn === undefined) return [];
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
  const days = [now, local].map(time => time.toISOString().slice(0, 10).replaceAll('-', '[-./]'));
  // The last is how java.util.Date prints itself.
  const today = new RegExp([...days, `${now.toDateString().slice(0, 10)} \\d\\d:`].join('|'));
  return [...stale].flatMap(([file, { kind }]) =>
    kind === 'edited' && file.startsWith(`${generatedIn}/`) && today.test(project.textOf(file)) ? [file] : [],
  );
}

/** The cure, for errors whose message does not name it. */
export function hintsFor(diagnostics: readonly Diagnostic[], policy: Policy): string[] {
  const { encodingExample = '-encoding UTF-8 or -encoding windows-1252' } = policy;
  const shows = (pattern: RegExp): boolean => diagnostics.some(({ text }) => pattern.test(text.split('\n')[0] ?? ''));
  const hints: [boolean, string][] = [
    [
      shows(/unmappable character/),
      `A source is not in the encoding that javac expects. Pass the sources' own, as in ${encodingExample}.`,
    ],
    [
      shows(/illegal character: '(\\ufeff|\\u00bb)'/),
      'A source starts with a byte-order mark, which javac does not accept. Save it as UTF-8 without one.',
    ],
  ];
  return hints.flatMap(([applies, hint]) => (applies ? [hint] : []));
}
