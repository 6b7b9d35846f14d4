import { labelOf } from '../../javac/options.js';
import type { ObservedProcessor } from '../../javac/protocol.js';
import type { Obstacle } from '../../state/model.js';
import type { Javac } from '../inputs/inputs.js';

/** What rules out a partial compile, as far as that shows before javac runs. */
export function obstacleIn({ options, addOns }: Javac): Obstacle | undefined {
  const [plugin] = addOns.plugins;
  if (plugin !== undefined) return { kind: 'plugin', name: plugin };
  const opaque = options.list.find(
    ({ name, role }) => role === 'opaque' || role === 'query' || /^--(module-source|processor-module)-path$/.test(name),
  );
  return opaque && { kind: 'option', name: labelOf(opaque) };
}

/** The Checker Framework is one. Nothing tells what it makes of one file from what it has seen in the others. */
export function listenerAmong(processors: readonly ObservedProcessor[]): Obstacle | undefined {
  const name = processors.find(({ addsListener }) => addsListener)?.name;
  return name === undefined
    ? undefined
    : { kind: 'processor', name, detail: 'follows javac through every method body' };
}
