/** The `.case` format, which ../scenarios/README.md describes. */

/** Everything that a user controls at one moment: javac's options, and each file's text by its path. */
export interface Revision {
  readonly args: readonly string[];
  readonly files: ReadonlyMap<string, string>;
}

export interface Step extends Revision {
  readonly title: string;
  readonly fails: boolean;
  readonly keep: readonly string[];
}

export interface Scenario {
  readonly comment: readonly string[];
  readonly oldestJdk: number;
  readonly orderDependent: boolean;
  readonly steps: readonly Step[];
}

/** Reads `name: words` lines. A name may come more than once. */
function directives(text: string, allowed: readonly string[]): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const line of text.split('\n').filter(line => line.trim() !== '' && !line.startsWith('#'))) {
    const [, name = '', words = ''] = /^(\w+):(.*)$/.exec(line) ?? [];
    if (!allowed.includes(name)) throw new Error(`Cannot read '${line}'. Expected one of: ${allowed.join(', ')}.`);
    found.set(name, [...(found.get(name) ?? []), ...(words.match(/\S+/g) ?? [])]);
  }
  return found;
}

/** Splits at the lines that match, into what comes before the first and a [captured name, body] pair for each. */
export function sections(text: string, heading: RegExp): [string, [string, string][]] {
  const [before = '', ...rest] = text.split(heading);
  return [
    before,
    rest.flatMap((name, index): [string, string][] => (index % 2 ? [] : [[name, rest[index + 1] ?? '']])),
  ];
}

function parseStep(title: string, body: string, previous: Revision): Step {
  const [head, written] = sections(body, /^-- (.+) --\n/m);
  const given = directives(head, ['args', 'delete', 'expect', 'keep']);
  const files = new Map(previous.files);
  for (const file of given.get('delete') ?? []) {
    if (!files.delete(file)) throw new Error(`'${title}' deletes ${file}, which does not exist.`);
  }
  for (const [file, text] of written) files.set(file, text);
  const keep = given.get('keep') ?? [];
  const unknown = keep.find(file => !files.has(file));
  if (unknown) throw new Error(`'${title}' keeps ${unknown}, which does not exist.`);
  return { title, args: given.get('args') ?? previous.args, files, fails: given.has('expect'), keep };
}

export function parseScenario(text: string): Scenario {
  const [head, bodies] = sections(text.endsWith('\n') ? text : `${text}\n`, /^== (.*)\n/m);
  if (bodies.length === 0) throw new Error("A scenario needs a step, which starts with '== title'.");
  const given = directives(head, ['args', 'jdk', 'bytes']);
  const start: Revision = { args: given.get('args') ?? [], files: new Map() };
  const steps: Step[] = [];
  for (const [title, body] of bodies) steps.push(parseStep(title, body, steps.at(-1) ?? start));
  return {
    comment: [...head.matchAll(/^# ?(.*)$/gm)].map(([, line = '']) => line),
    oldestJdk: Number(given.get('jdk')?.[0] ?? 0),
    orderDependent: given.has('bytes'),
    steps,
  };
}

function printStep(step: Step, previous: Revision): string[] {
  const deleted = [...previous.files.keys()].filter(file => !step.files.has(file));
  const written = [...step.files].filter(([file, text]) => previous.files.get(file) !== text);
  return [
    `== ${step.title}\n`,
    step.args.join(' ') === previous.args.join(' ') ? '' : `${['args:', ...step.args].join(' ')}\n`,
    deleted.length ? `delete: ${deleted.join(' ')}\n` : '',
    step.fails ? 'expect: error\n' : '',
    step.keep.length ? `keep: ${step.keep.join(' ')}\n` : '',
    ...written.map(([file, text]) => `-- ${file} --\n${text}`),
  ];
}

export function printScenario({ comment, oldestJdk, orderDependent, steps }: Scenario): string {
  return [
    ...comment.map(line => `# ${line}\n`),
    oldestJdk ? `jdk: ${oldestJdk}\n` : '',
    orderDependent ? 'bytes: order-dependent\n' : '',
    ...steps.flatMap((step, index) => printStep(step, steps[index - 1] ?? { args: [], files: new Map() })),
  ].join('');
}
