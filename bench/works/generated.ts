import {
  earlier,
  fileOf,
  SERVICE_MESSAGE,
  serviceSource,
  SUPPORT,
  SUPPORT_SOURCE,
  type ClassName,
} from './java-source.js';
import { literalEdits, SOURCE_ROOT, type Work } from './work.js';

const LIBRARY = 'org.apache.commons:commons-lang3';

function className(index: number): ClassName {
  return { pkg: `com.acme.p${Math.floor(index / 50)}`, name: `Service${index}` };
}

/** Small classes that all use one helper. One in 50 reads its constant, and one in 10 calls a jar. */
export function generated(fileCount: number): Work {
  const support = fileOf(SOURCE_ROOT, SUPPORT);
  const files = new Map([[support, SUPPORT_SOURCE]]);
  for (let index = 0; files.size < fileCount; index++) {
    const service = {
      ...className(index),
      uses: earlier(index).map(className),
      methodGroups: index % 10 === 4 ? 1 : 0,
      readsConstant: index % 50 === 0,
      callsLibrary: index % 10 === 0,
    };
    files.set(fileOf(SOURCE_ROOT, service), serviceSource(service));
  }
  return {
    base: { files, dependencies: [`${LIBRARY}:3.19.0`] },
    edits: literalEdits(fileOf(SOURCE_ROOT, className(4)), SERVICE_MESSAGE),
  };
}
