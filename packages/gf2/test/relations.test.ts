import { setSimdEnabled } from '@prng/core';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { exponents, linearRelations, rank } from '../src/index.js';

afterEach(() => setSimdEnabled(true));

const packed = (bits) =>
  Uint32Array.from({ length: 10 }, (_, i) => Number(BigInt.asUintN(32, bits >> BigInt(32 * i))));

/** Some sequences are sums of shifts of the others, so that relations are common. */
const sequences = fc
  .array(fc.tuple(fc.bigInt(0n, 2n ** 320n), fc.nat(12), fc.nat(12), fc.boolean()), {
    minLength: 1,
    maxLength: 5,
  })
  .map((plans) => {
    const made = [];
    for (const [bits, lag, otherLag, isDerived] of plans) {
      const derived = () => (made[0] << BigInt(lag)) ^ (made.at(-1) << BigInt(otherLag));
      made.push(isDerived && made.length > 0 ? derived() : bits);
    }
    return made;
  });

test.each([true, false])('relations are the null space of the windows, with SIMD: %s', (simd) => {
  setSimdEnabled(simd);
  const sizes = fc.tuple(fc.integer({ min: 31, max: 320 }), fc.nat(30));
  const property = fc.property(sequences, sizes, (all, [length, maxDegree]) => {
    const laterPlaces = (bits, from) => BigInt.asUintN(length, bits) >> BigInt(from);
    const columns = all.flatMap((bits) =>
      Array.from({ length: maxDegree + 1 }, (_, lag) =>
        laterPlaces(bits << BigInt(lag), maxDegree),
      ),
    );
    const relations = linearRelations(all.map(packed), length, maxDegree);
    const shifts = relations.reduce((sum, { degree }) => sum + maxDegree + 1 - degree, 0);
    expect(shifts).toBe(columns.length - rank(columns));

    for (const { degree, lags } of relations) {
      const terms = lags.flatMap((own, j) => exponents(own).map((lag) => all[j] << BigInt(lag)));
      expect(terms.length).toBeGreaterThan(0);
      expect(Math.max(...lags.flatMap(exponents))).toBeLessThanOrEqual(degree);
      const sum = terms.reduce((a, b) => a ^ b);
      expect(laterPlaces(sum, degree)).toBe(0n);
    }
  });
  fc.assert(property, { numRuns: 200 });
});

test('a length beyond the sequences, or a degree beyond the length, is refused', () => {
  expect(() => linearRelations([Uint32Array.of(5)], 33, 1)).toThrow(/the length/);
  expect(() => linearRelations([Uint32Array.of(5)], 32, 32)).toThrow(/the highest degree/);
});
