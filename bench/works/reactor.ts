import { dependenciesXml, GROUP, PINNED_PLUGINS, pom, VERSION } from '../pom.js';
import {
  earlier,
  fileOf,
  SERVICE_MESSAGE,
  serviceSource,
  SUPPORT,
  SUPPORT_SOURCE,
  testSource,
  type ClassName,
} from './java-source.js';
import { literalEdits, SOURCE_ROOT, type Work } from './work.js';

const moduleName = (module: number): string => `module${module}`;

function className(module: number, index: number): ClassName {
  return { pkg: `com.acme.${moduleName(module)}.p${Math.floor(index / 20)}`, name: `Service${module}x${index}` };
}

function modulePom(module: number): string {
  const parent = `<parent><groupId>${GROUP}</groupId><artifactId>reactor</artifactId><version>${VERSION}</version></parent>`;
  const upstream = module === 0 ? [] : [`${GROUP}:${moduleName(module - 1)}:${VERSION}`];
  return pom(moduleName(module), parent + dependenciesXml([...upstream, 'junit:junit:4.13.2:test']));
}

/** A chain of Maven modules, each using the one before it. A fifth of the files are tests. */
export function reactor(moduleCount: number, filesPerModule: number): Work {
  const modules = Array.from({ length: moduleCount }, (_, module) => module);
  const list = modules.map(module => `<module>${moduleName(module)}</module>`).join('');
  const firstRoot = `${moduleName(0)}/${SOURCE_ROOT}`;
  const files = new Map([
    ['pom.xml', pom('reactor', `<packaging>pom</packaging><modules>${list}</modules>${PINNED_PLUGINS}`)],
    [fileOf(firstRoot, SUPPORT), SUPPORT_SOURCE],
  ]);
  for (const module of modules) {
    files.set(`${moduleName(module)}/pom.xml`, modulePom(module));
    const serviceCount = filesPerModule * 0.8 - (module === 0 ? 1 : 0);
    for (let index = 0; index < serviceCount; index++) {
      const upstream = module === 0 ? [] : [className(module - 1, index >> 1)];
      const service = {
        ...className(module, index),
        uses: [...earlier(index).map(other => className(module, other)), ...upstream],
        methodGroups: 1 + (index % 3),
        readsConstant: index % 50 === 0,
        callsLibrary: false,
      };
      files.set(fileOf(`${moduleName(module)}/${SOURCE_ROOT}`, service), serviceSource(service));
      if (index % 4 !== 0) continue;
      const test = { ...service, name: `${service.name}Test` };
      files.set(fileOf(`${moduleName(module)}/src/test/java`, test), testSource(service));
    }
  }
  return {
    base: { files, dependencies: [] },
    edits: literalEdits(fileOf(firstRoot, className(0, 2)), SERVICE_MESSAGE),
  };
}
