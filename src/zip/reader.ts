import fs from 'node:fs';
import { constants, inflateRawSync } from 'node:zlib';
import { remember } from '../base/collections.js';
import { digest } from '../base/digest.js';
import { messageOf } from '../base/errors.js';
import { LIMITS, tooLarge } from '../base/limits.js';
import { packageOf } from '../base/names.js';
import { DEFLATED, SIGNATURE, STORED } from './format.js';

export class DamagedZipError extends Error {}

const END_SIZE = 22;
const LONGEST_COMMENT = 0xffff;
const RECORD_SIZE = 46;
const IN_ZIP64 = 0xffffffff;

/**
 * Reads single entries through the central directory. It is synchronous and makes its index only on
 * demand, which the zip libraries do not offer and a class path of hundreds of jars needs.
 */
export class ZipReader {
  private readonly directory: Buffer;
  /** Bytes before the archive proper, such as a launch script. */
  private readonly prefix: number;
  /** By folder, where the record of each name starts. */
  private index: Map<string, Map<string, number>> | undefined;

  constructor(
    private readonly file: string,
    private readonly size = fs.statSync(file).size,
  ) {
    const { end, length, offset } = damageChecked(() => this.locateDirectory());
    this.directory = this.bytesAt(end - length, length);
    this.prefix = end - length - offset;
    for (let at = 0; at < length; at = this.nextRecord(at)) {
      if (at + RECORD_SIZE > length || this.directory.readUInt32LE(at) !== SIGNATURE.record) {
        throw new DamagedZipError('bad central directory');
      }
    }
  }

  /** Those that directly hold an entry. */
  folders(): Iterable<string> {
    return this.byFolder().keys();
  }

  namesIn(folder: string): Iterable<string> {
    return this.byFolder().get(folder)?.keys() ?? [];
  }

  /** Each entry's name, size and checksum, which unlike the file's bytes leave out when it was packed. */
  tableOfContents(): string {
    const { directory } = this;
    const lines = new Map<string, string>();
    for (let at = 0; at < directory.length; at = this.nextRecord(at)) {
      const name = this.nameAt(at);
      lines.set(name, `${name} ${directory.readUInt32LE(at + 24)} ${directory.readUInt32LE(at + 16)}`);
    }
    return [...lines.values()].sort().join('\n');
  }

  /** Changes with the table of contents, and with the dates. It takes a fraction of the time. */
  directoryDigest(): string {
    return digest(this.directory);
  }

  read(name: string): Buffer | undefined {
    const record = this.index ? this.index.get(packageOf(name))?.get(name) : this.search(name);
    return record === undefined ? undefined : damageChecked(() => this.content(name, record));
  }

  private byFolder(): Map<string, Map<string, number>> {
    if (this.index) return this.index;
    const folders = new Map<string, Map<string, number>>();
    for (let at = 0; at < this.directory.length; at = this.nextRecord(at)) {
      const name = this.nameAt(at);
      remember(folders, packageOf(name), () => new Map<string, number>()).set(name, at);
    }
    return (this.index = folders);
  }

  private search(name: string): number | undefined {
    const length = Buffer.byteLength(name);
    let found: number | undefined;
    if (!this.directory.includes(name)) return undefined;
    for (let at = 0; at < this.directory.length; at = this.nextRecord(at)) {
      if (this.directory.readUInt16LE(at + 28) === length && this.nameAt(at) === name) found = at;
    }
    return found;
  }

  private nameAt(record: number): string {
    const start = record + RECORD_SIZE;
    return this.directory.toString('utf8', start, start + this.directory.readUInt16LE(record + 28));
  }

  private nextRecord(at: number): number {
    const { directory } = this;
    const variable = directory.readUInt16LE(at + 28) + directory.readUInt16LE(at + 30);
    return at + RECORD_SIZE + variable + directory.readUInt16LE(at + 32);
  }

  private locateDirectory(): { end: number; length: number; offset: number } {
    for (const window of [END_SIZE + 76, END_SIZE + 76 + LONGEST_COMMENT]) {
      const start = Math.max(0, this.size - window);
      const tail = this.bytesAt(start, this.size - start);
      for (let at = tail.length - END_SIZE; at >= (start === 0 ? 0 : 76); at--) {
        if (tail.readUInt32LE(at) !== SIGNATURE.end) continue;
        if (at + END_SIZE + tail.readUInt16LE(at + 20) > tail.length) continue;
        if (at >= 76 && tail.readUInt32LE(at - 20) === SIGNATURE.locator64) {
          const end = at - 76;
          if (tail.readUInt32LE(end) !== SIGNATURE.end64) throw new DamagedZipError('bad zip64 end record');
          return { end: start + end, length: u64(tail, end + 40), offset: u64(tail, end + 48) };
        }
        return { end: start + at, length: tail.readUInt32LE(at + 12), offset: tail.readUInt32LE(at + 16) };
      }
    }
    throw new DamagedZipError('no end record');
  }

  private content(name: string, record: number): Buffer {
    const [size = 0, packedSize = 0, offset = 0] = this.sizesAndOffset(record);
    if (Math.max(size, packedSize) > LIMITS.jarEntryBytes) {
      const remedy = 'Take that jar off the class path, or repair it.';
      throw tooLarge(`${name} in ${this.file}`, Math.max(size, packedSize), LIMITS.jarEntryBytes, remedy);
    }
    const header = this.bytesAt(this.prefix + offset, 30);
    if (header.readUInt32LE(0) !== SIGNATURE.entry) throw new DamagedZipError('bad entry header');
    const packed = this.bytesAt(
      this.prefix + offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28),
      packedSize,
    );
    const method = this.directory.readUInt16LE(record + 10);
    if (method === STORED) return packed;
    if (method !== DEFLATED) throw new DamagedZipError(`compression method ${method}`);
    return inflateRawSync(packed, { maxOutputLength: Math.max(size, 1), chunkSize: size + constants.Z_MIN_CHUNK });
  }

  private sizesAndOffset(record: number): number[] {
    const { directory } = this;
    const values = [24, 20, 42].map(field => directory.readUInt32LE(record + field));
    if (!values.includes(IN_ZIP64)) return values;
    let extra = record + RECORD_SIZE + directory.readUInt16LE(record + 28);
    while (directory.readUInt16LE(extra) !== 1) extra += 4 + directory.readUInt16LE(extra + 2);
    let next = extra - 4;
    return values.map(value => (value === IN_ZIP64 ? u64(directory, (next += 8)) : value));
  }

  private bytesAt(position: number, length: number): Buffer {
    if (position < 0 || position + length > this.size) throw new DamagedZipError('points outside the file');
    const bytes = Buffer.allocUnsafe(length);
    const descriptor = fs.openSync(this.file, 'r');
    try {
      if (fs.readSync(descriptor, bytes, 0, length, position) < length) throw new DamagedZipError('cut short');
    } finally {
      fs.closeSync(descriptor);
    }
    return bytes;
  }
}

function u64(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}

function damageChecked<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { name, code = '' } = error as NodeJS.ErrnoException;
    throw name === 'RangeError' || code.startsWith('Z_') ? new DamagedZipError(messageOf(error)) : error;
  }
}
