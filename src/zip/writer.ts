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
export function writeZip(entries: readonly ZipEntry[], style: ZipStyle): Buffer {
  return Buffer.concat(zipParts(entries, style));
}

/** With one buffer for all headers and one for the directory, since this lies between an edit and javac's start. */
export function zipParts(entries: readonly ZipEntry[], { compress, year }: ZipStyle): Buffer[] {
  const nameBytes = Buffer.byteLength(entries.map(({ path }) => path).join(''));
  const headers = Buffer.alloc(entries.length * HEADER_BYTES + nameBytes);
  const directory = Buffer.alloc(entries.length * RECORD_BYTES + nameBytes);
  const headerView = new DataView(headers.buffer, headers.byteOffset);
  const recordView = new DataView(directory.buffer, directory.byteOffset);
  const date = ((year - 1980) << 9) | (2 << 5) | 1;
  const parts: Buffer[] = [];
  let header = 0;
  let record = 0;
  let offset = 0;
  for (const { path, bytes } of entries) {
    const packed = compress ? deflateRawSync(bytes) : bytes;
    const checksum = crc32(bytes);
    const nameLength = headers.write(path, header + HEADER_BYTES);
    directory.write(path, record + RECORD_BYTES);
    const writeCommonFields = (view: DataView, at: number): void => {
      view.setUint16(at, 20, true);
      view.setUint16(at + 2, UTF8_NAMES, true);
      view.setUint16(at + 4, compress ? DEFLATED : STORED, true);
      view.setUint16(at + 8, date, true);
      view.setUint32(at + 10, checksum, true);
      view.setUint32(at + 14, packed.length, true);
      view.setUint32(at + 18, bytes.length, true);
      view.setUint16(at + 22, nameLength, true);
    };
    headerView.setUint32(header, SIGNATURE.entry, true);
    writeCommonFields(headerView, header + 4);
    recordView.setUint32(record, SIGNATURE.record, true);
    recordView.setUint16(record + 4, 20, true);
    writeCommonFields(recordView, record + 6);
    recordView.setUint32(record + 42, offset, true);

    parts.push(headers.subarray(header, (header += HEADER_BYTES + nameLength)), packed);
    record += RECORD_BYTES + nameLength;
    offset += HEADER_BYTES + nameLength + packed.length;
  }
  const ending = entries.length < MOST_WITHOUT_ZIP64 ? [] : [zip64End(entries.length, record, offset)];
  return [...parts, directory, ...ending, end(entries.length, record, offset)];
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
