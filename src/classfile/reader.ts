export class MalformedClassError extends Error {}

/** A RangeError is a read past the end, or nesting without end. */
export function isMalformed(error: unknown): boolean {
  return error instanceof MalformedClassError || (error as Error).name === 'RangeError';
}

const UTF8 = 1;
const LONG = 5;
const DOUBLE = 6;
const CLASS = 7;
const STRING = 8;
const MODULE = 19;
const PACKAGE = 20;
/** Bytes that follow each tag of the constant pool, except UTF8's. */
const CONSTANT_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

/** A cursor over a class file that resolves references to its constant pool. */
export class ClassReader {
  readonly version: string;
  readonly major: number;
  position = 0;
  private readonly offsets: number[] = [0];
  private readonly texts: (string | undefined)[] = [];

  constructor(readonly bytes: Buffer) {
    if (this.u4() !== 0xcafebabe) throw new MalformedClassError('not a class file');
    const minor = this.u2();
    this.major = this.u2();
    this.version = `${this.major}.${minor}`;
    for (const size = this.u2(); this.offsets.length < size;) {
      this.offsets.push(this.position);
      const tag = this.u1();
      const length = tag === UTF8 ? this.u2() : CONSTANT_SIZES[tag];
      if (!length && tag !== UTF8) throw new MalformedClassError(`unknown constant tag ${tag}`);
      this.position += length ?? 0;
      if (tag === LONG || tag === DOUBLE) this.offsets.push(0);
    }
  }

  u1(): number {
    const byte = this.bytes[this.position++];
    if (byte === undefined) throw new MalformedClassError('cut short');
    return byte;
  }

  u2(): number {
    return (this.u1() << 8) | this.u1();
  }

  u4(): number {
    return this.u2() * 0x10000 + this.u2();
  }

  list<T>(readOne: () => T, size = this.u2()): T[] {
    const items: T[] = [];
    while (items.length < size) items.push(readOne());
    return items;
  }

  /** Calls back at the start of each attribute's content, however much of it the callback reads. */
  attributes(visit: (name: string) => void): void {
    for (let left = this.u2(); left > 0; left--) {
      const name = this.text();
      const end = this.u4() + this.position;
      if (end > this.bytes.length) throw new MalformedClassError('cut short');
      visit(name);
      this.position = end;
    }
  }

  text(index = this.u2()): string {
    return (this.texts[index] ??= this.decode(this.offsetOf(index, UTF8)));
  }

  optionalText(): string | undefined {
    const index = this.u2();
    return index === 0 ? undefined : this.text(index);
  }

  className(index = this.u2()): string {
    return this.text(this.bytes.readUInt16BE(this.offsetOf(index, CLASS)));
  }

  moduleName(): string {
    return this.text(this.bytes.readUInt16BE(this.offsetOf(this.u2(), MODULE)));
  }

  packageName(): string {
    return this.text(this.bytes.readUInt16BE(this.offsetOf(this.u2(), PACKAGE)));
  }

  optionalClassName(): string | undefined {
    const index = this.u2();
    return index === 0 ? undefined : this.className(index);
  }

  /** Numbers are given as their bits, which tells zero from minus zero. */
  constant(): string {
    const index = this.u2();
    const start = this.offsets[index] ?? 0;
    const tag = start === 0 ? 0 : (this.bytes[start] ?? 0);
    if (tag === UTF8) return JSON.stringify(this.text(index));
    if (tag === STRING) return JSON.stringify(this.text(this.bytes.readUInt16BE(start + 1)));
    if (tag < 3 || tag > DOUBLE) throw new MalformedClassError(`constant ${index} is no value`);
    return this.bytes.toString('hex', start, start + 1 + (CONSTANT_SIZES[tag] ?? 0));
  }

  private offsetOf(index: number, tag: number): number {
    const start = this.offsets[index];
    if (!start || this.bytes[start] !== tag) throw new MalformedClassError(`constant ${index} has the wrong kind`);
    return start + 1;
  }

  /** Modified UTF-8: Node's decoder would turn different surrogates into the same replacement. */
  private decode(at: number): string {
    const raw = this.bytes.toString('latin1', at + 2, at + 2 + this.bytes.readUInt16BE(at));
    if (!/[\x80-\xff]/.test(raw)) return raw;
    return raw.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, sequence => {
      let code = sequence.charCodeAt(0) & (sequence.length === 2 ? 0x1f : 0x0f);
      for (let i = 1; i < sequence.length; i++) code = (code << 6) | (sequence.charCodeAt(i) & 0x3f);
      return String.fromCharCode(code);
    });
  }
}
