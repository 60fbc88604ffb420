import { equalSpacing, f521, g607, gfsr, l521, phaseOffsets } from '@prng/gfsr';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equidistribution, phaseDistance } from '../src/index.js';
import { kByRank } from './rank.js';
import vectors from './vectors/equidistribution.json';

test('k(v) of f521 in both bit orders, and of g607', () => {
  expect(equidistribution(f521(1)).k).toEqual(vectors.f521);
  const reversed = gfsr({ ...f521.parameters, init: 'bit-reversed' });
  expect(equidistribution(reversed(1)).k).toEqual(vectors.f521BitReversed);
  expect(equidistribution(g607(1)).k).toEqual(vectors.g607);
});

test('any table of words agrees with rank computation', () => {
  const create = gfsr({ polynomial: 'x^17+x^3+1', w: 6 });
  const table = fc
    .array(fc.nat(63), { minLength: 17, maxLength: 17 })
    .filter((words) => words.some(Boolean));
  fc.assert(
    fc.property(table, fc.constantFrom(63, 0b101101, 0b011111), (words, mask) => {
      fc.pre(words.some((word) => word & mask));
      const rng = create.fromWords(words.map((word) => word & mask));
      const { k } = equidistribution(rng);
      expect(k).toEqual(
        kByRank(
          Array.from({ length: 40 }, () => rng.nextNative()),
          6,
          17,
        ),
      );
    }),
  );
});

test('from the second of two equal columns on, k(v) is 0', () => {
  const rng = gfsr({ polynomial: 'x^89+x^38+1', w: 4, init: [0, 1000, 0, 5000] })(1);
  const { k } = equidistribution(rng);
  expect([k[0], k[2], k[3]]).toEqual([89, 0, 0]);
});

test("phase distances are those of Fushimi's paper", () => {
  const period = 2n ** 521n - 1n;
  expect(phaseDistance(phaseOffsets(l521.parameters), period)).toBe(100n * 521n);
  // 2^521 / 32 between neighbours, and one less round the end of the cycle.
  expect(phaseDistance(phaseOffsets(f521.parameters), period)).toBe(2n ** 516n - 1n);
  expect(equalSpacing(f521.parameters.polynomial, 32)).toEqual(phaseOffsets(f521.parameters));
  expect(phaseDistance([0, 30, 12], 31)).toBe(1n);
});
