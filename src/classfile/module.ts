import { parseClassFile } from './parse.js';
import { ClassReader } from './reader.js';

/** The flags, the two class names and the count of interfaces, of which a descriptor has none. */
const HEADER_BYTES = 8;

/** Whether two module descriptors differ only in what they export, open, use or provide. */
export function differOnlyInOffers(one: Buffer, other: Buffer): boolean {
  const core = withoutOffers(one);
  return core !== undefined && core === withoutOffers(other);
}

function withoutOffers(bytes: Buffer): string | undefined {
  const file = parseClassFile(bytes);
  if (!file || file.hasUnknownParts) return undefined;
  const parts: unknown[] = [file.deprecated, file.annotations];
  const reader = new ClassReader(bytes);
  reader.position += HEADER_BYTES;
  reader.skipMembers();
  reader.skipMembers();
  const nameFlagsAndVersion = (): unknown => [reader.moduleName(), reader.u2(), reader.optionalText()];
  reader.attributes(attribute => {
    if (attribute === 'Module') parts.push(nameFlagsAndVersion(), reader.list(nameFlagsAndVersion));
  });
  return JSON.stringify(parts);
}
