import type { Diagnostic } from '../../base/diagnostic.js';
import type { BuildTool } from '../request.js';

/** The cure, for errors whose message does not name it. */
export function hintsFor(diagnostics: readonly Diagnostic[], tool: BuildTool | undefined): string[] {
  const encodingExample = tool?.encodingExample ?? '-encoding UTF-8 or -encoding windows-1252';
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
