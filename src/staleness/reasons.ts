import type { Obstacle } from '../state/model.js';

/** Why every source is compiled. */
export type FullCause =
  | { readonly kind: 'first-build' }
  | { readonly kind: 'unusable-state'; readonly fault: string }
  | { readonly kind: 'jdk'; readonly from: string; readonly to: string }
  | { readonly kind: 'options'; readonly added: readonly string[]; readonly removed: readonly string[] }
  | { readonly kind: 'surroundings'; readonly what: string }
  | { readonly kind: 'module' }
  /** The cause completes "because". */
  | { readonly kind: 'plugin-input' | 'messages'; readonly cause: string }
  /** With the first stale source and its reason, unless no source is left. */
  | { readonly kind: 'mostly-stale'; readonly first?: string }
  /** The file is one that was still stale, or one that had an error. */
  | { readonly kind: 'too-many-rounds'; readonly file: string }
  | { readonly kind: 'unclear-failure'; readonly file: string }
  | { readonly kind: 'handed-back'; readonly tool: string; readonly cause: string }
  /** The trigger is a whole clause that says what changed. */
  | (Obstacle & { readonly trigger?: string });

/** Why an up-to-date source must be in the same javac run as a stale one. */
export type CompanionCause =
  | 'same-output'
  | 'constant-cycle'
  | 'wildcard'
  | 'parameters'
  | 'source-only'
  | 'lambda-bridge'
  | 'processor-reads'
  | 'inheritance-cycle'
  | 'checked-together';

export interface ApiChange {
  readonly kind: 'api-changed';
  /** Binary names, with dots. */
  readonly class: string;
  readonly member?: string;
  readonly change: 'added' | 'changed' | 'removed';
  /** The source of that class, unless it is on the class path. */
  readonly source?: string;
}

export type Reason =
  | { readonly kind: 'added' }
  | { readonly kind: 'edited' }
  | ApiChange
  | (Omit<ApiChange, 'kind'> & { readonly kind: 'check-input'; readonly call?: string })
  | { readonly kind: 'package-changed'; readonly package: string }
  | { readonly kind: 'class-path'; readonly entry: string }
  | { readonly kind: 'module-version'; readonly what: string }
  | { readonly kind: 'deprecation'; readonly class: string }
  | { readonly kind: 'note'; readonly lint: string }
  /** The source is the one that its constant is computed from. Without one, it declares a bounded wildcard. */
  | { readonly kind: 'precaution'; readonly source?: string }
  | { readonly kind: 'processed'; readonly processors: readonly string[] }
  | { readonly kind: 'processor-input'; readonly source: string }
  | { readonly kind: 'compiled-with'; readonly source: string; readonly tie: CompanionCause }
  | { readonly kind: 'deferred'; readonly cause: string }
  | FullCause;

export function explain(reason: Reason): string {
  switch (reason.kind) {
    case 'added':
      return 'new file';
    case 'edited':
      return 'edited';
    case 'api-changed':
      return `uses ${describeChange(reason)}`;
    case 'check-input':
      return `a check${reason.call ? ` that calls ${reason.call}` : ''} may look at ${describeChange(reason)}`;
    case 'package-changed':
      return `imports ${reason.package}.*, which gained its first class or lost its last`;
    case 'class-path':
      return `may use anything on the class path, where ${reason.entry} changed`;
    case 'module-version':
      return `it holds the versions of its module and of those that it requires, and ${reason.what} changed`;
    case 'deprecation':
      return `uses something deprecated of ${reason.class}, where javac's warning depends on the other sources`;
    case 'note':
      return `it may be among the files in javac's note on -Xlint:${reason.lint}`;
    case 'precaution': {
      const need = reason.source ? `computes a constant from ${reason.source}` : 'declares a bounded wildcard';
      return `it ${need}, and this round is too large to repeat if that turns out to matter`;
    }
    case 'processed':
      return `${reason.processors.join(' or ') || 'an annotation processor'} may have changed it`;
    case 'processor-input':
      return `what is generated from it may depend on ${reason.source}, which changed`;
    case 'compiled-with':
      return `compiled with ${reason.source}, ${COMPANION_CAUSES[reason.tie]}`;
    case 'deferred':
      return `${reason.cause} (found in a run for other packages)`;
    case 'first-build':
      return 'there is no earlier state';
    case 'unusable-state':
      return `the earlier state ${reason.fault}`;
    case 'jdk':
      return reason.from === reason.to
        ? `the JDK is another build of ${reason.to}`
        : `the JDK changed from ${reason.from} to ${reason.to}`;
    case 'options':
      return `the options changed (${describeOptions(reason.added, reason.removed)})`;
    case 'surroundings':
      return `${reason.what} changed`;
    case 'module':
      return 'the module declaration changed';
    case 'plugin-input':
      return `javac's plugins must see every source, because ${reason.cause}`;
    case 'messages':
      return `only all the sources show which messages javac gives, because ${reason.cause}`;
    case 'mostly-stale':
      return `the whole project is stale${reason.first ? `, starting with ${reason.first}` : ''}`;
    case 'too-many-rounds':
      return `a change kept spreading, and had reached ${reason.file}`;
    case 'unclear-failure':
      return `a partial compile of ${reason.file} failed in a way that only all the sources can confirm`;
    case 'handed-back':
      return `${reason.tool} compiles by itself, because ${reason.cause}`;
    default:
      return explainObstacle(reason) + (reason.trigger === undefined ? '' : `, and ${reason.trigger}`);
  }
}

function describeChange({ class: name, member, change }: Omit<ApiChange, 'kind'>): string {
  const subject =
    member === '<init>' ? `the constructors of ${name}` : name + (member === undefined ? '' : `.${member}`);
  return `${subject}, which ${{ added: 'is new', changed: 'changed', removed: 'is gone' }[change]}`;
}

const COMPANION_CAUSES: Readonly<Record<CompanionCause, string>> = {
  'same-output': 'which yields a file of the same name',
  'constant-cycle': 'because their constants refer to each other',
  wildcard: 'which uses a wildcard whose bound javac knows only from the source',
  parameters: 'which copies parameters that only its source shows',
  'source-only': 'which javac treats differently without its source',
  'lambda-bridge': 'whose lambda would otherwise get a bridge that it does not need',
  'processor-reads': 'from which Lombok or a native header can read it',
  'inheritance-cycle': 'because they may inherit from each other',
  'checked-together': 'because a check of the one reads the other',
};

function explainObstacle({ kind, name, detail }: Obstacle): string {
  switch (kind) {
    case 'processor':
      return `the annotation processor ${name} ${detail ?? 'cannot be watched'}`;
    case 'plugin':
      return `the javac plugin ${name} ${detail ?? 'may read any source'}`;
    case 'option':
      return detail ? `${name} ${detail}` : `the effect of ${name} on a partial compile is not known`;
    case 'implicit-source':
      return `javac found ${name} on a search path by itself`;
    case 'jdk-package':
      return `${name} is in a package of the JDK, whose own classes would win in a partial compile`;
    case 'plain-javac':
      return `plain javac is used, because ${name}`;
  }
}

function describeOptions(added: readonly string[], removed: readonly string[]): string {
  const parts = [
    ...added.map(label => (removed.includes(label) ? `another value for ${label}` : `added ${label}`)),
    ...removed.filter(label => !added.includes(label)).map(label => `removed ${label}`),
  ];
  return parts.join(', ') || 'their order';
}
