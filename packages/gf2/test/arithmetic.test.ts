import { setSimdEnabled } from '@prng/core';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import * as gf2 from '../src/index.js';
import { denseSquarer } from '../src/polynomials/dense-squaring.js';
import { naiveDegree, naiveProduct, naiveRemainder } from './naive.js';

const dense = fc.nat(1100).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits)));
const sparse = fc.array(fc.nat(1100), { maxLength: 5 }).map(gf2.fromExponents);
const polynomial = fc.oneof(dense, sparse, fc.bigInt(0n, 40n));
const nonzero = polynomial.filter((p) => p > 0n);

afterEach(() => setSimdEnabled(true));

describe.each([true, false])('SIMD: %s', (simd) => {
  test('products, quotients and remainders', () => {
    setSimdEnabled(simd);
    fc.assert(
      fc.property(polynomial, nonzero, (a, b) => {
        expect(gf2.multiply(a, b)).toBe(naiveProduct(a, b));
        const { quotient, remainder } = gf2.divide(a, b);
        expect(remainder).toBe(naiveRemainder(a, b));
        expect(naiveProduct(quotient, b) ^ remainder).toBe(a);
      }),
      { numRuns: 150 },
    );
  });

  test('modular powers', () => {
    setSimdEnabled(simd);
    const base = fc.oneof(fc.constant(2n), polynomial);
    fc.assert(
      fc.property(base, fc.nat(40_000), nonzero, (a, exponent, f) => {
        let expected = naiveRemainder(1n, f);
        for (const digit of exponent.toString(2)) {
          expected = naiveRemainder(naiveProduct(expected, expected), f);
          if (digit === '1') expected = naiveRemainder(naiveProduct(expected, a), f);
        }
        expect(gf2.powMod(a, exponent, f)).toBe(expected);
      }),
      { numRuns: 100 },
    );
  });
});

// These are reduced by a table. The degrees fall on every side of a byte, and of the kernel's 512 bits.
test.each([1015, 1016, 1017, 1018, 1019, 1020, 1021, 1022, 1023, 1024, 1025])(
  'squares modulo a dense polynomial of degree %i',
  (n) => {
    const f = (3n ** 700n % 2n ** BigInt(n)) | (1n << BigInt(n));
    const [value, digits] = [5n ** 860n, '1101001110110101'];
    let expected = naiveRemainder(value, f);
    for (const digit of digits) {
      expected = naiveRemainder(naiveProduct(expected, expected) << BigInt(digit), f);
    }
    expect(denseSquarer(f)(value, digits)).toBe(expected);
  },
);

test('gcd agrees with Euclid', () => {
  fc.assert(
    fc.property(polynomial, polynomial, fc.bigInt(1n, 9999n), (a, b, common) => {
      let x = naiveProduct(a, common);
      let y = naiveProduct(b, common);
      const found = gf2.gcd(x, y);
      while (y) [x, y] = [y, naiveRemainder(x, y)];
      expect(found).toBe(x);
    }),
  );
});

test('composition', () => {
  // (x^2 + x)^3 + (x^2 + x) + 1
  expect(gf2.compose(0b1011n, 0b110n)).toBe(0b1111111n);
  expect(gf2.compose(0n, 0b110n)).toBe(0n);
});

test('bad arguments are named', () => {
  expect(() => gf2.divide(5n, 0n)).toThrow(/zero/);
  expect(() => gf2.degree(-3n)).toThrow(/-3/);
  expect(() => gf2.powMod(2n, -1, 7n)).toThrow(/negative/);
  expect(() => gf2.fromExponents([1e9])).toThrow(/4194304/);
});

test('Berlekamp-Massey finds a shortest recurrence', () => {
  const generates = (f, bits) => {
    const n = naiveDegree(f);
    const sum = (t) =>
      bits.slice(t, t + n + 1).reduce((s, bit, i) => s ^ (bit & Number((f >> BigInt(i)) & 1n)), 0);
    return bits.slice(n).every((_, t) => sum(t) === 0);
  };
  fc.assert(
    fc.property(fc.array(fc.nat(1), { maxLength: 150, size: 'max' }), (bits) => {
      expect(generates(gf2.berlekampMassey(bits).polynomial, bits)).toBe(true);
      const start = bits.slice(0, 11);
      let shortest = 1n;
      while (!generates(shortest, start)) shortest++;
      expect(gf2.berlekampMassey(start).complexity).toBe(naiveDegree(shortest));
    }),
  );
  const bits = new Array(98).fill(1);
  for (let t = 0; t < 98; t++) bits.push(bits[t] ^ bits[t + 27]);
  expect(gf2.exponents(gf2.berlekampMassey(bits).polynomial)).toEqual([98, 27, 0]);
});

const squareMatrix = fc
  .integer({ min: 1, max: 6 })
  .chain((n) => fc.array(fc.nat(2 ** n - 1).map(BigInt), { minLength: n, maxLength: n }));

test('rank counts the span', () => {
  fc.assert(
    fc.property(squareMatrix, (rows) => {
      const span = rows.reduce((sums, row) => [...sums, ...sums.map((sum) => sum ^ row)], [0n]);
      expect(2 ** gf2.rank(rows)).toBe(new Set(span).size);
    }),
  );
});

test('the characteristic polynomial is the determinant of xI - M', () => {
  const determinant = (rows) =>
    rows.length === 0
      ? 1n
      : rows[0].reduce((sum, entry, j) => {
          const minor = rows.slice(1).map((row) => row.filter((_, k) => k !== j));
          return sum ^ naiveProduct(entry, determinant(minor));
        }, 0n);
  fc.assert(
    fc.property(squareMatrix, (rows) => {
      const entries = rows.map((row, i) =>
        rows.map((_, j) => ((row >> BigInt(j)) & 1n) ^ (i === j ? 2n : 0n)),
      );
      expect(gf2.characteristicPolynomial(rows)).toBe(determinant(entries));
    }),
  );
});
