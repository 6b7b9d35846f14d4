import { createHash } from 'node:crypto';
import { fromBeforeWatching, hadProcessorObstacle } from './earlier-formats.js';
import type { OutputRoot, SourceRecord, State } from './model.js';
import { isIndex } from './shape.js';

// The magic, the version (4 bytes), a SHA-256 of all that follows, the index's length (4 bytes), the index
// as JSON, each source's lookups, then each source's outputs. Like stays with like, which compresses best.
const MAGIC = 'UPKG';
/** All versions have the same layout. Before 4, the only messages are warnings. */
const FORMAT_VERSION = 5;
const FIRST_VERSION_THAT_WATCHES = 5;
/** The earlier ones lack a kind of lookup, so their classes may be wrong. */
const FIRST_TRUSTED_VERSION = 3;
const CHECKSUM_AT = 8;
const CHECKED_FROM = 40;
const INDEX_AT = 44;

/** With the names that the released formats have. */
interface StoredSource extends Omit<SourceRecord, 'outputs' | 'lookups' | 'isCopier' | 'typeDeclarations'> {
  readonly isReader?: SourceRecord['isCopier'];
  readonly skeleton?: SourceRecord['typeDeclarations'];
  readonly outputs: readonly (readonly [OutputRoot, string, number])[];
  readonly lookups: number;
}

interface Index extends Omit<State, 'sources'> {
  readonly sources: readonly (readonly [string, StoredSource])[];
}

export type Decoded =
  { readonly state: State; readonly isOutdated?: boolean } | { readonly state?: undefined; readonly fault: string };

/** The file's bytes, in parts. */
export function encodeState(state: State): Buffer[] {
  const records = [...state.sources.values()];
  const index: Index = {
    ...state,
    sources: [...state.sources].map(([file, { isCopier, typeDeclarations, ...record }]) => [
      file,
      {
        ...record,
        digest: record.digest ?? '',
        isReader: isCopier,
        skeleton: typeDeclarations,
        outputs: record.outputs.map(({ root, path, bytes }) => [root, path, bytes.length]),
        lookups: record.lookups.length,
      },
    ]),
  };
  const json = Buffer.from(JSON.stringify(index));
  const head = Buffer.alloc(INDEX_AT);
  head.write(MAGIC, 0);
  head.writeUInt32BE(FORMAT_VERSION, MAGIC.length);
  head.writeUInt32BE(json.length, CHECKED_FROM);
  const body = joinAdjacent([
    json,
    ...records.map(record => record.lookups),
    ...records.flatMap(record => record.outputs.map(output => output.bytes)),
  ]);
  checksumOf([head.subarray(CHECKED_FROM), ...body]).copy(head, CHECKSUM_AT);
  return [head, ...body];
}

/** Most parts are neighbours in the state that was read, and so can be hashed and written in one piece. */
function joinAdjacent(parts: readonly Buffer[]): Buffer[] {
  const runs: { memory: ArrayBufferLike; start: number; end: number }[] = [];
  for (const { buffer: memory, byteOffset: start, length } of parts) {
    const last = runs.at(-1);
    if (last?.memory === memory && last.end === start) last.end += length;
    else runs.push({ memory, start, end: start + length });
  }
  return runs.map(({ memory, start, end }) => Buffer.from(memory, start, end - start));
}

/** Accepts any bytes. */
export function decodeState(bytes: Buffer): Decoded {
  if (bytes.length < INDEX_AT || bytes.toString('latin1', 0, MAGIC.length) !== MAGIC) return { fault: 'is damaged' };
  const version = bytes.readUInt32BE(MAGIC.length);
  if (version < 1 || version > FORMAT_VERSION)
    return { fault: `has format ${version}, which this release does not know` };
  if (!checksumOf([bytes.subarray(CHECKED_FROM)]).equals(bytes.subarray(CHECKSUM_AT, CHECKED_FROM)))
    return { fault: 'is damaged' };

  let lookupsAt = INDEX_AT + bytes.readUInt32BE(CHECKED_FROM);
  const index = parseIndex(bytes.toString('utf8', INDEX_AT, lookupsAt));
  if (!index) return { fault: 'is not valid' };
  let outputsAt = index.sources.reduce((at, [, source]) => at + source.lookups, lookupsAt);
  const sources = new Map<string, SourceRecord>();
  for (const [file, { isReader, skeleton, ...source }] of index.sources) {
    sources.set(file, {
      ...source,
      digest: source.digest || undefined,
      ...(isReader && { isCopier: isReader }),
      ...(skeleton !== undefined && { typeDeclarations: skeleton }),
      lookups: bytes.subarray(lookupsAt, (lookupsAt += source.lookups)),
      outputs: source.outputs.map(([root, path, size]) => ({
        root,
        path,
        bytes: bytes.subarray(outputsAt, (outputsAt += size)),
      })),
    });
  }
  if (outputsAt !== bytes.length) return { fault: 'is not valid' };
  const state = { ...index, sources };
  const isOutdated = version < FIRST_TRUSTED_VERSION;
  if (version >= FIRST_VERSION_THAT_WATCHES) return { state, ...(isOutdated && { isOutdated }) };
  return { state: fromBeforeWatching(state), isOutdated: isOutdated || hadProcessorObstacle(state) };
}

function checksumOf(parts: readonly Buffer[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
}

function parseIndex(json: string): Index | undefined {
  try {
    const index: unknown = JSON.parse(json);
    return isIndex(index) ? (index as Index) : undefined;
  } catch {
    return undefined;
  }
}
