// The calls by which a processor can get at a class's fields and methods. Without one, it sees only the rest.
import { sortedUnique } from '../base/collections.js';
import { classifier } from '../base/text.js';
import type { Jdk } from '../javac/jdk.js';
import type { Observation } from '../javac/protocol.js';
import type { View } from '../state/model.js';

/** Any other method of Elements, even one of a later JDK, may look at the members of the classes that it is given. */
const WITHOUT_MEMBERS = [
  'get(All)?(Type|Package|Module)Elements?',
  'get(Name|BinaryName|PackageOf|ModuleOf|Origin|DocComment|ConstantExpression)',
  'getAllAnnotationMirrors|getElementValuesWithDefaults|isDeprecated',
].join('|');

/** Each is matched against owner.name, as class files spell them. */
const KINDS = {
  classes: [
    'javax/lang/model/element/\\w+.get(EnclosedElements|RecordComponents|Accessor)',
    `javax/lang/model/util/Elements.(?!(${WITHOUT_MEMBERS})\\b)\\w+`,
  ].join('|'),
  annotations: 'javax/annotation/processing/RoundEnvironment.getElementsAnnotatedWith\\w*',
  // Attribution leads anywhere, and the others have the JDK make calls, which are not watched.
  anywhere: [
    'com/sun/source/util/((Doc)?Trees|JavacTask).(?!(instance|getTree|getPath)\\b)\\w+',
    'javax/lang/model/util/ElementScanner\\w+.<init>',
    'java/lang/invoke/MethodHandles.Lookup.(findVirtual|unreflect|bind)',
    'java/beans/(Expression|Statement|EventHandler).(<init>|create)',
  ].join('|'),
} as const;

export const MEMBER_CALLS: readonly string[] = Object.values(KINDS);

const kindOf = classifier(KINDS);

export function isMemberCall(call: string): boolean {
  return kindOf(call) !== undefined;
}

export function membersSeenBy({ calls }: Observation, jdk: Jdk): View {
  const asked = { classes: [] as string[], annotations: [] as string[] };
  for (const [, call = '', ...words] of calls) {
    // There, a package exists once a signature has named a class below it.
    if (jdk.feature === 8 && call.endsWith('.getPackageElement')) return { kind: 'all-members' };
    const kind = kindOf(call);
    if (kind === undefined) continue;
    if (kind === 'anywhere' || words.includes('unknown:')) return { kind: 'all-members' };
    const names = words.flatMap(word => /^class:(.+)/.exec(word)?.[1] ?? []);
    if (kind === 'annotations' && names.length === 0) return { kind: 'all-members' };
    asked[kind].push(...names);
  }
  return { kind: 'some-members', classes: sortedUnique(asked.classes), annotations: sortedUnique(asked.annotations) };
}
