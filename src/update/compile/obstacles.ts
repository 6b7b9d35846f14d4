import { labelOf } from '../../javac/options.js';
import type { ObservedProcessor } from '../../javac/protocol.js';
import { type Obstacle, PROCESSES_ONLY, processesOnly } from '../../state/model.js';
import type { Javac } from '../inputs/inputs.js';

/** What rules out a partial compile, as far as that shows before javac runs. */
export function obstacleIn({ options, addOns }: Javac): Obstacle | undefined {
  const [plugin] = addOns.plugins;
  if (plugin !== undefined) return { kind: 'plugin', name: plugin };
  const [opaque, ...more] = options.list.filter(
    ({ name, role }) => role === 'opaque' || role === 'query' || /^--(module-source|processor-module)-path$/.test(name),
  );
  // Lombok reads bodies, and a preview feature in one earns a note.
  const ignoresBodies = !addOns.hasLombok && !options.has(/^(--enable-preview|-proc:(none|full))$/);
  const isAlone = [opaque, ...more].every(option => option?.name === PROCESSES_ONLY.name);
  if (isAlone && addOns.hasGenerators && ignoresBodies) return PROCESSES_ONLY;
  return opaque && { kind: 'option', name: labelOf(opaque) };
}

/** The first, unless that one lets some edits pass. */
export function strictest(...found: readonly (Obstacle | undefined)[]): Obstacle | undefined {
  return found.find(obstacle => obstacle && !processesOnly(obstacle)) ?? found.find(processesOnly);
}

/** The Checker Framework is one. Nothing tells what it makes of one file from what it has seen in the others. */
export function listenerAmong(processors: readonly ObservedProcessor[]): Obstacle | undefined {
  const name = processors.find(({ addsListener }) => addsListener)?.name;
  return name === undefined
    ? undefined
    : { kind: 'processor', name, detail: 'follows javac through every method body' };
}
