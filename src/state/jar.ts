import { byText } from '../base/collections.js';
import { readIfPresent, replaceFile } from '../base/files.js';
import { writeZip } from '../zip/writer.js';
import type { Output } from './model.js';

const MANIFEST = 'META-INF/MANIFEST.MF';

/** The classes and generated resources, sorted and with one fixed date. An equal jar is left untouched. */
export function updateJar(file: string, outputs: readonly Output[]): void {
  const files = outputs.filter(output => output.root === 'classes' && !output.path.endsWith('.java'));
  const manifest = files.find(output => output.path === MANIFEST) ?? {
    path: MANIFEST,
    bytes: Buffer.from('Manifest-Version: 1.0\r\n\r\n'),
  };
  // Class-path scanners find a package only by its folder's entry.
  const folders = new Set(
    files.flatMap(({ path }) => [...path.matchAll(/\//g)].map(slash => path.slice(0, slash.index + 1))),
  );
  const rest = [
    ...[...folders].map(path => ({ path, bytes: Buffer.alloc(0) })),
    ...files.filter(output => output !== manifest),
  ].sort(byText(entry => entry.path));
  const jar = writeZip([manifest, ...rest], { compress: true, year: 1980 });
  if (!readIfPresent(file)?.equals(jar)) replaceFile(file, jar);
}
