import { labelOf, type Options } from '../../javac/options.js';
import type { Extensions } from '../../processors/extensions.js';
import type { Obstacle } from '../../state/model.js';

/** What rules out a partial compile, as far as that shows before javac runs. */
export function obstacleIn(options: Options, extensions: Extensions): Obstacle | undefined {
  const plugin = options.list.find(({ name }) => name.startsWith('-Xplugin:'))?.name.slice('-Xplugin:'.length);
  const pluginName = plugin?.trim().split(/\s/)[0] ?? extensions.plugins[0];
  if (pluginName !== undefined) return { kind: 'plugin', name: pluginName };
  const undeclared = extensions.processors.find(({ kind }) => kind === 'undeclared');
  if (undeclared) return { kind: 'processor', name: undeclared.name };
  const opaque = options.list.find(
    ({ name, role }) => role === 'opaque' || role === 'query' || /^--(module-source|processor-module)-path$/.test(name),
  );
  return opaque && { kind: 'option', name: labelOf(opaque) };
}
