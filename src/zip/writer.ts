import { crc32, deflateRawSync } from 'node:zlib';
import { DEFLATED, SIGNATURE, STORED } from './format.js';

export interface ZipEntry {
  readonly path: string;
  readonly bytes: Buffer;
}

export interface ZipStyle {
  readonly compress: boolean;
  /** Every entry is dated the first of February of this year. */
  readonly year: number;
}

const HEADER_BYTES = 30;
const RECORD_BYTES = 46;
const UTF8_NAMES = 0x800;
const MOST_WITHOUT_ZIP64 = 0xffff;

/** The same entries in the same order give the same bytes. */
export function writeZip(entries: readonly ZipEntry[], { compress, year }: ZipStyle): Buffer {
  const [parts, records]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const { path, bytes } of entries) {
    const [name, packed] = [Buffer.from(path), compress ? deflateRawSync(bytes) : bytes];
    const header = Buffer.alloc(HEADER_BYTES);
    header.writeUInt32LE(SIGNATURE.entry, 0);
    header.writeUInt16LE(20, 4);
    header.writeUInt16LE(UTF8_NAMES, 6);
    header.writeUInt16LE(compress ? DEFLATED : STORED, 8);
    header.writeUInt16LE(((year - 1980) << 9) | (2 << 5) | 1, 12);
    header.writeUInt32LE(crc32(bytes), 14);
    header.writeUInt32LE(packed.length, 18);
    header.writeUInt32LE(bytes.length, 22);
    header.writeUInt16LE(name.length, 26);
    parts.push(header, name, packed);

    const record = Buffer.alloc(RECORD_BYTES);
    record.writeUInt32LE(SIGNATURE.record, 0);
    record.writeUInt16LE(20, 4);
    header.copy(record, 6, 4);
    record.writeUInt32LE(offset, 42);
    records.push(record, name);
    offset += HEADER_BYTES + name.length + packed.length;
  }
  const directory = Buffer.concat(records);
  const ending = entries.length < MOST_WITHOUT_ZIP64 ? [] : [zip64End(entries.length, directory.length, offset)];
  return Buffer.concat([...parts, directory, ...ending, end(entries.length, directory.length, offset)]);
}

function end(entries: number, directorySize: number, offset: number): Buffer {
  const record = Buffer.alloc(22);
  record.writeUInt32LE(SIGNATURE.end, 0);
  for (const field of [8, 10]) record.writeUInt16LE(Math.min(entries, MOST_WITHOUT_ZIP64), field);
  record.writeUInt32LE(directorySize, 12);
  record.writeUInt32LE(offset, 16);
  return record;
}

function zip64End(entries: number, directorySize: number, offset: number): Buffer {
  const record = Buffer.alloc(56 + 20);
  record.writeUInt32LE(SIGNATURE.end64, 0);
  record.writeBigUInt64LE(44n, 4);
  for (const field of [12, 14]) record.writeUInt16LE(45, field);
  for (const field of [24, 32]) record.writeBigUInt64LE(BigInt(entries), field);
  record.writeBigUInt64LE(BigInt(directorySize), 40);
  record.writeBigUInt64LE(BigInt(offset), 48);
  record.writeUInt32LE(SIGNATURE.locator64, 56);
  record.writeBigUInt64LE(BigInt(offset + directorySize), 64);
  record.writeUInt32LE(1, 72);
  return record;
}
