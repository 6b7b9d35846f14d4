// The values that processors and plugins are given, any of which may be a secret, and where in a state each may be.
import { firstOf, remember } from '../../base/collections.js';
import { runsPlugins } from '../../processors/add-ons.js';
import { withoutProjectPath } from '../../state/messages.js';
import { ALL_VARIABLES, isGenerated, type OutsideReads, type SourceRecord, type State } from '../../state/model.js';
import type { Exposure, SecretId, Secrets } from '../../state/sealing.js';
import type { Javac } from './parts.js';
import { jvmFlagsOf } from './setup.js';

const JDK_PROPERTY = /^(java|jdk|sun|os|user|file|line|path|native|stdout|stderr)\./;
/** A shorter value would be found in many a class by chance. The second is for variables that may not have been read. */
const [SHORTEST_SOUGHT, SHORTEST_GUESSED] = [4, 8];

/** Those of -A, and the words after a plugin's name. */
function optionValuesOf({ options, cwd }: Javac, kind: RegExp): [SecretId, string][] {
  return options.list.flatMap(({ name: option }): [SecretId, string][] => {
    const [, name = '', value] = (kind.test(option) && /^([^=\s]*)[=\s](.+)$/s.exec(option)) || [];
    return value === undefined ? [] : [[`option ${name}`, withoutProjectPath(value, cwd)]];
  });
}

export function valueOfSecret(id: SecretId, javac: Javac): string | undefined {
  const [kind, name = ''] = id.split(/ (.*)/s);
  if (kind === 'variable') return javac.env[name];
  if (kind === 'option') return new Map(optionValuesOf(javac, /^-(A|Xplugin:)/)).get(id);
  if (javac.systemProperties) return javac.systemProperties[name];
  const flag = `-D${name}=`;
  return jvmFlagsOf(javac.options, javac.env)
    .findLast(word => word.startsWith(flag))
    ?.slice(flag.length);
}

function withValues(names: readonly SecretId[], javac: Javac): Secrets {
  const valued = names.map(name => [name, valueOfSecret(name, javac) ?? ''] as const);
  return new Map(valued.filter(([, value]) => value !== ''));
}

function namesIn(reads: OutsideReads | undefined): SecretId[] {
  const properties = reads?.properties.filter(name => !JDK_PROPERTY.test(name)) ?? [];
  return [
    ...(reads?.variables ?? []).map(name => `variable ${name}` as const),
    ...properties.map(name => `property ${name}` as const),
  ];
}

/** `textOf` gives the text of a source. What stands in one is no secret. */
export function exposureOf(javac: Javac, state: State, textOf: (file: string) => string): Exposure {
  const { addOns, env } = javac;
  const { processorRun, pluginRun, obstacle } = state;
  const given = (kind: RegExp): SecretId[] => optionValuesOf(javac, kind).map(([name]) => name);
  const unseen = (reads: OutsideReads | undefined): SecretId[] =>
    reads?.variables.includes(ALL_VARIABLES) === false ? [] : Object.keys(env).map(name => `variable ${name}` as const);
  const knownToProcessors = addOns.hasGenerators ? [...given(/^-A/), ...namesIn(processorRun)] : [];
  const knownToPlugins = runsPlugins(addOns) ? [...given(/^-(A|Xplugin:)/), ...namesIn(pluginRun)] : [];
  const ofProcessors = withValues(addOns.hasGenerators ? [...knownToProcessors, ...unseen(processorRun)] : [], javac);
  const ofPlugins = new Map([
    ...withValues(runsPlugins(addOns) ? [...knownToPlugins, ...unseen(pluginRun)] : [], javac),
    // A processor that listens to javac can have its say at any time.
    ...(obstacle ? ofProcessors : []),
  ]);
  const known = new Set([...knownToProcessors, ...knownToPlugins]);
  const sought = [...new Map([...ofProcessors, ...ofPlugins])].flatMap(([name, value]) => {
    const words = name.startsWith('option -Xplugin:')
      ? value.split(/\s+/).map(word => word.replace(/^[^=]*=/, ''))
      : [value];
    const shortest = known.has(name) ? SHORTEST_SOUGHT : SHORTEST_GUESSED;
    return words.flatMap(word => (word.length >= shortest ? [{ name, value, word }] : []));
  });
  const holds = ({ outputs }: SourceRecord, word: string): boolean => outputs.some(({ bytes }) => bytes.includes(word));
  const publicWords = new Map<string, boolean>();
  const isPublic = (word: string): boolean =>
    remember(publicWords, word, () =>
      Boolean(
        firstOf(
          state.sources,
          ([file, record]) => (!isGenerated(file) && holds(record, word) && textOf(file).includes(word)) || undefined,
        ),
      ),
    );
  // Whatever form a processor gives to what it fetched itself, it is in what it generated.
  const ofGenerated = withValues(namesIn(processorRun), javac);
  return {
    ofProcessors,
    ofPlugins,
    ofRecord: (key, record) =>
      new Map([
        ...(record.warnings.some(({ isEarly }) => isEarly) ? ofProcessors : []),
        ...(record.warnings.some(({ isEarly }) => !isEarly) ? ofPlugins : []),
        ...(isGenerated(key) ? ofGenerated : []),
        ...sought.flatMap(({ name, value, word }) =>
          holds(record, word) && !isPublic(word) ? [[name, value] as const] : [],
        ),
      ]),
  };
}
