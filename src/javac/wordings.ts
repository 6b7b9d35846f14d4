// Messages that a clean javac gives and ours cannot, made from its own texts so that they are in its language. Most are
// the closing notes on deprecated, unchecked and preview code, which sum up all the sources.
import { type Diagnostic, ownMessage, type Wordings } from '../base/diagnostic.js';
import { cappedWarnings } from './diagnostics.js';
import type { Jdk } from './jdk.js';

/** The lints, by the word in their keys. */
const FINDINGS = { deprecated: 'deprecation', removal: 'removal', unchecked: 'unchecked', preview: 'preview' } as const;
const FIRST_JDK_THAT_ALWAYS_ADVISES = 26;
const FORMS = ['filename', 'plural', 'filename.additional', 'plural.additional', 'recompile'];
/** What the command line prints before a note. */
const LABEL = 'note.note';
/** The warning on implicitly compiled files, where processing was asked for and where it was not. */
const IMPLICIT = ['warn.proc.use.implicit', 'warn.proc.use.proc.or.implicit'];

export const WORDING_KEYS = [
  LABEL,
  ...Object.keys(FINDINGS).flatMap(key => FORMS.map(form => `note.${key}.${form}`)),
  ...IMPLICIT,
];

/** Turns "A.java uses …" into "Some input files use …". */
export function ofSeveralFiles(text: string, wordings: Wordings): string {
  const label = text.startsWith(wordings[LABEL] ?? '') ? (wordings[LABEL] ?? '') : '';
  for (const key of Object.keys(FINDINGS)) {
    const [single, plural] = [wordings[`note.${key}.filename`], wordings[`note.${key}.plural`]];
    const pattern = single?.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replace(/\{\d\}/g, '(.*)');
    const match = pattern && new RegExp(`^${pattern}$`).exec(text.slice(label.length));
    // Only the note on previews has a second argument.
    if (match && plural) return label + plural.replace('{0}', match[2] ?? '');
  }
  return text;
}

/** The driver names the processors to javac, which takes that for the user's wish, and so gives other advice. */
export function asIfUnasked(diagnostic: Diagnostic, wordings: Wordings = {}): Diagnostic {
  const [given, wanted] = IMPLICIT.map(key => wordings[key]?.split('\n').at(-1));
  return given && wanted && !diagnostic.place
    ? { ...diagnostic, text: diagnostic.text.replace(given, wanted) }
    : diagnostic;
}

/** What javac says of such warnings when they lie beyond its cap. */
export function notesOnUnshown(
  all: readonly Diagnostic[],
  mostWarnings: number,
  wordings: Wordings,
  jdk: Jdk,
): Diagnostic[] {
  const shown = new Set(cappedWarnings(all, mostWarnings));
  return Object.entries(FINDINGS).flatMap(([key, lint]): Diagnostic[] => {
    const found = all.filter(message => message.severity === 'warning' && message.lint === lint);
    const unshown = found.filter(warning => !shown.has(warning));
    const { place, isLabelled } = unshown[0] ?? {};
    if (!place) return [];
    const isThere = (warning: Diagnostic): boolean => warning.place?.file === place.file;
    const hasShownSome = found.some(warning => shown.has(warning) && isThere(warning));
    const form = unshown.every(isThere) ? `filename${hasShownSome ? '.additional' : ''}` : 'plural.additional';
    const isAdvised = jdk.feature >= FIRST_JDK_THAT_ALWAYS_ADVISES && unshown.length === found.length;
    // A JDK has only its own previews.
    const fillers = form.startsWith('filename') ? [place.file, jdk.feature] : [jdk.feature];
    return [form, ...(isAdvised ? ['recompile'] : [])].flatMap((name): Diagnostic[] => {
      const text = wordings[`note.${key}.${name}`]?.replace(/\{(\d)\}/g, (_, at: string) =>
        String(fillers[Number(at)]),
      );
      if (text === undefined) return [];
      const note = { ...ownMessage('note', text), code: `compiler.note.${key}.${name}`, lint };
      if (isLabelled) return [{ ...note, text: (wordings[LABEL] ?? '') + text, isLabelled }];
      return [{ ...note, place: { file: place.file, line: 0, column: 0 } }];
    });
  });
}
