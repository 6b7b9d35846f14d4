import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { UserError } from '../../src/base/errors.js';
import { readApi } from '../../src/classfile/api.js';
import { facetsOf } from '../../src/classfile/facets.js';
import { decodeState, encodeState } from '../../src/state/format.js';
import { DamagedZipError, ZipReader } from '../../src/zip/reader.js';
import { writeZip } from '../../src/zip/writer.js';
import { compiled, jarOf, Project, SMALL, temporaryFolder } from '../support/project.js';

const RUNS = { seed: 4014784, numRuns: 1500 };

/** The bytes with a few changed, and perhaps cut short. */
function damaged(bytes: Buffer, from = 0): fc.Arbitrary<Buffer> {
  const place = fc.noBias(fc.integer({ min: from, max: bytes.length - 1 }));
  const changes = fc.array(fc.tuple(place, fc.integer({ min: 1, max: 255 })), { minLength: 1, maxLength: 4 });
  return fc.tuple(changes, fc.option(place, { freq: 2 })).map(([flips, length]) => {
    const copy = Buffer.from(bytes);
    for (const [at, bits] of flips) copy[at] ^= bits;
    return copy.subarray(0, length ?? undefined);
  });
}

test('any bytes read as a class, or as an unreadable one', async () => {
  const source = `package a; import java.lang.annotation.*; import java.util.*;
    @Deprecated(since = "é😀") public record Rich<T extends Comparable<T>>(@Rich.Mark({int.class}) List<? super T>[] items) {
      public static final double ZERO = -0.0;
      @Target({ElementType.TYPE_USE, ElementType.PARAMETER}) @interface Mark { Class<?>[] value() default {}; }
      <E extends Exception> @Mark Map<T, Map.Entry<T, ?>> find(@Mark final long key) throws E { return null; } }`;
  const bytes = (await compiled({ 'a/Rich.java': source }, '-g', '-parameters'))['a/Rich.class'] as Buffer;
  expect(readApi('a/Rich', bytes).members.get('(find').types).toEqual([
    'java/util/Map',
    'java/lang/Exception',
    'java/util/Map$Entry',
  ]);
  fc.assert(
    fc.property(damaged(bytes), broken => {
      const api = readApi('a/Rich', broken);
      expect(facetsOf(api).has('')).toBe(true);
      expect([...api.members.values()].flatMap(({ types }) => types).every(name => typeof name === 'string')).toBe(
        true,
      );
      if (broken.length < bytes.length) expect(api.file).toBeUndefined();
    }),
    RUNS,
  );
});

test('any bytes read as a jar, or are refused as damaged', async () => {
  const jar = await jarOf({ 'a/A.class': 'A'.repeat(300), 'b.txt': 'b' });
  const file = `${temporaryFolder()}/a.jar`;
  const sizesIn = (bytes: Buffer): number[] | 'refused' => {
    fs.writeFileSync(file, bytes);
    try {
      const zip = new ZipReader(file);
      return [
        zip.read('a/A.class')?.length,
        ...[...zip.folders()].flatMap(folder => [...zip.namesIn(folder)].map(name => zip.read(name).length)),
      ];
    } catch (error) {
      if (error instanceof DamagedZipError || error instanceof UserError) return 'refused';
      throw error;
    }
  };
  expect(sizesIn(jar)[0]).toBe(300);
  fc.assert(
    fc.property(damaged(jar), broken => {
      const sizes = sizesIn(broken);
      expect(sizes === 'refused' || sizes.every((size = 0) => size <= jar.length)).toBe(true);
    }),
    RUNS,
  );
});

test('a jar entry that would inflate past the limit is refused before it is inflated', () => {
  const file = `${temporaryFolder()}/bomb.jar`;
  fs.writeFileSync(
    file,
    writeZip([{ path: 'A.class', bytes: Buffer.alloc(65 << 20) }], { compress: true, year: 2020 }),
  );
  expect(() => new ZipReader(file).read('A.class')).toThrow(
    /A\.class in .*bomb\.jar is 65 MiB, over the limit of 64 MiB/,
  );
});

test('a damaged state is never taken for a whole one, and one with a mended checksum never throws', async () => {
  const project = new Project(SMALL);
  await project.update('--state-dir', 'state');
  const bytes = fs.readFileSync(project.path('state/state.bin'));
  expect(encodeState(decodeState(bytes).state).equals(bytes)).toBe(true);
  fc.assert(
    fc.property(damaged(bytes), broken => {
      expect(decodeState(broken).state !== undefined).toBe(broken.equals(bytes));
    }),
    RUNS,
  );
  let opened = 0;
  fc.assert(
    fc.property(damaged(bytes, 44), broken => {
      createHash('sha256').update(broken.subarray(40)).digest().copy(broken, 8);
      const { state } = decodeState(broken);
      if (state) opened++;
      const paths = [...(state?.sources.values() ?? [])].flatMap(record => record.outputs.map(output => output.path));
      expect(paths.filter(path => path.startsWith('/') || path.split('/').includes('..'))).toEqual([]);
    }),
    RUNS,
  );
  // Otherwise the checksum was not mended, and nothing behind it was read.
  expect(opened).toBeGreaterThan(0);
});
