import path from 'node:path';
import { digestOfJson } from '../base/digest.js';
import { isLombok, lombokConfigDigest, processorCodeDigest, type ProcessorReads } from '../classpath/processors.js';
import { labelOf } from '../javac/options.js';
import type { FullCause } from '../staleness/reasons.js';
import type { Obstacle, Surroundings } from '../state/model.js';
import type { Inputs } from './inputs.js';

const FORCE_FULL_COMPILE = {
  layout: 'a module, the boot class path, or an unusable path entry',
  processors: 'the code of the annotation processors or plugins',
  resources: 'a resource that an annotation processor reads',
  lombok: 'lombok.config',
} as const;

export function surroundingsOf(inputs: Inputs, reads: ProcessorReads, hasObstacle: boolean): Surroundings {
  const { classPath, extensions, sources, request } = inputs;
  const hasLombok = extensions.processors.some(({ name }) => isLombok(name));
  const files = hasLombok ? sources.map(source => path.resolve(request.cwd, source.file)) : [];
  return {
    layout: classPath.layoutDigest(),
    processors: processorCodeDigest(extensions, reads),
    resources: digestOfJson(reads.resources.map(name => classPath.resourceDigest(name))),
    lombok: lombokConfigDigest(files, request.cwd),
    ...(hasObstacle && { paths: classPath.wholeDigest() + propertiesDigest(inputs) }),
  };
}

/** A processor that is not observed may read any of them. */
function propertiesDigest({ request, extensions }: Inputs): string {
  const properties = extensions.processors.length > 0 ? (request.buildTool?.properties ?? []) : [];
  return properties.length > 0 ? digestOfJson(properties) : '';
}

export function surroundingsChange(
  before: Surroundings,
  now: Surroundings,
  { extensions }: Inputs,
): FullCause | undefined {
  const names = Object.keys(FORCE_FULL_COMPILE) as (keyof typeof FORCE_FULL_COMPILE)[];
  const changed = names.find(name => before[name] !== now[name]);
  if (changed === undefined) return undefined;
  const first = changed === 'processors' ? extensions.processors[0]?.name : undefined;
  return {
    kind: 'surroundings',
    what: FORCE_FULL_COMPILE[changed] + (first === undefined ? '' : ` (such as ${first})`),
  };
}

/** What rules out a partial compile, as far as that shows before javac runs. */
export function obstacleIn({ options, extensions }: Inputs): Obstacle | undefined {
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
