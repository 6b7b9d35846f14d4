import { hash } from 'node:crypto';
import { jsonFrom } from '../base/text.js';
import { migrate } from './earlier-formats.js';
import { type OutputRoot, outputsOf, type SourceRecord, type State } from './model.js';
import { isIndex } from './shape.js';

// The magic, the version (4 bytes), a SHA-256 of all that follows, the index's length (4 bytes), the index
// as JSON, each source's lookups, then each source's outputs. Like stays with like, which compresses best.
const MAGIC = 'UPKG';
/** All versions have the same layout, and differ in their index. */
const FORMAT_VERSION = 7;
const CHECKSUM_AT = 8;
const CHECKED_FROM = 40;
const INDEX_AT = 44;

interface StoredSource extends Omit<SourceRecord, 'outputs' | 'lookups'> {
  readonly outputs: readonly (readonly [OutputRoot, string, number])[];
  readonly lookups: number;
}

interface Index extends Omit<State, 'sources'> {
  readonly sources: readonly (readonly [string, StoredSource])[];
}

export type Decoded =
  { readonly state: State; readonly isOutdated?: boolean } | { readonly state?: undefined; readonly fault: string };

export function encodeState(state: State): Buffer {
  const records = [...state.sources.values()];
  const index: Index = {
    ...state,
    sources: [...state.sources].map(([file, record]) => [
      file,
      {
        ...record,
        digest: record.digest ?? '',
        outputs: record.outputs.map(({ root, path, bytes }) => [root, path, bytes.length]),
        lookups: record.lookups.length,
      },
    ]),
  };
  const json = Buffer.from(JSON.stringify(index));
  const outputs = outputsOf(state.sources).map(output => output.bytes);
  const bytes = Buffer.concat([Buffer.alloc(INDEX_AT), json, ...records.map(record => record.lookups), ...outputs]);
  bytes.write(MAGIC, 0);
  bytes.writeUInt32BE(FORMAT_VERSION, MAGIC.length);
  bytes.writeUInt32BE(json.length, CHECKED_FROM);
  checksumOf(bytes).copy(bytes, CHECKSUM_AT);
  return bytes;
}

/** Accepts any bytes. */
export function decodeState(bytes: Buffer): Decoded {
  if (bytes.length < INDEX_AT || bytes.toString('latin1', 0, MAGIC.length) !== MAGIC) return { fault: 'is damaged' };
  const version = bytes.readUInt32BE(MAGIC.length);
  if (version < 1 || version > FORMAT_VERSION)
    return { fault: `has format ${version}, which this release does not know` };
  if (!checksumOf(bytes).equals(bytes.subarray(CHECKSUM_AT, CHECKED_FROM))) return { fault: 'is damaged' };

  let lookupsAt = INDEX_AT + bytes.readUInt32BE(CHECKED_FROM);
  const stored = jsonFrom(() => bytes.toString('utf8', INDEX_AT, lookupsAt));
  const migrated = version === FORMAT_VERSION ? { index: stored, isOutdated: false } : migrate(stored, version);
  const index = migrated.index as Index;
  if (!isIndex(index)) return { fault: 'is not valid' };
  let outputsAt = index.sources.reduce((at, [, source]) => at + source.lookups, lookupsAt);
  const sources = new Map<string, SourceRecord>();
  for (const [file, source] of index.sources) {
    sources.set(file, {
      ...source,
      digest: source.digest || undefined,
      lookups: bytes.subarray(lookupsAt, (lookupsAt += source.lookups)),
      outputs: source.outputs.map(([root, path, size]) => ({
        root,
        path,
        bytes: bytes.subarray(outputsAt, (outputsAt += size)),
      })),
    });
  }
  if (outputsAt !== bytes.length) return { fault: 'is not valid' };
  return { state: { ...index, sources }, isOutdated: migrated.isOutdated };
}

function checksumOf(file: Buffer): Buffer {
  return hash('sha256', file.subarray(CHECKED_FROM), 'buffer');
}
