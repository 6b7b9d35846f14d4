import { digest, digestOfJson } from '../base/digest.js';
import { parseClassFile } from './parse.js';
import { ClassReader, isMalformed } from './reader.js';

/** The flags, the two class names and the count of interfaces, of which a descriptor has none. */
const HEADER_BYTES = 8;

/** What javac makes of a module descriptor. A jar's has more in it than a folder's, such as a list of all packages. */
export interface ModuleMeaning {
  readonly name: string;
  /** A digest of its flags and annotations, and of what it requires. */
  readonly core: string;
  /** A digest of what it exports, opens, uses and provides. */
  readonly offers: string;
  /** It shows only in the descriptors of the modules that require this one. */
  readonly version?: string | undefined;
}

/** One that cannot be read in full means its bytes. */
export function meaningOf(descriptor: Buffer): ModuleMeaning {
  let meaning: ModuleMeaning = { name: 'a module', core: digest(descriptor), offers: '' };
  const file = parseClassFile(descriptor);
  if (!file || file.hasUnknownParts) return meaning;
  const reader = new ClassReader(descriptor);
  reader.position += HEADER_BYTES;
  reader.skipMembers();
  reader.skipMembers();
  const general: unknown[] = [file.version, file.deprecated, file.annotations];
  const found: (Omit<ModuleMeaning, 'core'> & { requires: unknown })[] = [];
  try {
    reader.attributes(attribute => {
      if (attribute === 'Module') found.push(readModule(reader));
      if (attribute === 'ModuleResolution') general.push(reader.u2());
    });
  } catch (error) {
    if (isMalformed(error)) return meaning;
    throw error;
  }
  for (const { requires, ...rest } of found) meaning = { ...rest, core: digestOfJson([general, requires]) };
  return meaning;
}

function readModule(reader: ClassReader): Omit<ModuleMeaning, 'core'> & { requires: unknown } {
  const versioned = (): { name: string; flags: number; version: string | undefined } => ({
    name: reader.moduleName(),
    flags: reader.u2(),
    version: reader.optionalText(),
  });
  const own = versioned();
  const requires = [own, ...reader.list(versioned)].map(({ name, flags }) => [name, flags]);
  const packages = (): unknown =>
    reader.list(() => [reader.packageName(), reader.u2(), reader.list(() => reader.moduleName())]);
  const classes = (): unknown => reader.list(() => reader.className());
  const offers = [packages(), packages(), classes(), reader.list(() => [reader.className(), classes()])];
  return { name: own.name, version: own.version, requires, offers: digestOfJson(offers) };
}
