import { isPrime } from '@prng/core/integers';
import { expect, test } from 'vitest';
import {
  factorPolynomial,
  fromExponents,
  isIrreducible,
  mersenneFactors,
  primitivity,
} from '../src/index.js';
import { swanRulesOut } from '../src/proofs/swan.js';
import { naiveIsIrreducible, naiveOrder } from './naive.js';

test('every polynomial up to degree 10 agrees with brute force', () => {
  for (let f = 3n; f < 2048n; f++) {
    const irreducible = naiveIsIrreducible(f);
    const order = irreducible ? naiveOrder(f) : null;
    const primitive = order === 2n ** BigInt(f.toString(2).length - 1) - 1n;
    expect(primitivity(f)).toMatchObject({ irreducible, primitive, order });
  }
  expect([0n, 1n, 2n].map((f) => isIrreducible(f))).toEqual([false, false, true]);
});

test('a product of two factors of equal degree is reducible', () => {
  // (x^31 + x^3 + 1)(x^31 + x^6 + 1) satisfies x^(2^62) = x.
  expect(isIrreducible(fromExponents([62, 37, 34, 9, 6, 3, 0]))).toBe(false);
});

test('published trinomials (Zierler and Brillhart 1968, Kurita and Matsumoto 1991)', () => {
  for (const terms of [
    [521, 32, 0],
    [607, 273, 0],
    [9689, 84, 0],
    [19937, 881, 0],
  ]) {
    expect(primitivity(fromExponents(terms)).primitive).toBe(true);
  }
  expect(primitivity(fromExponents([607, 275, 0])).irreducible).toBe(false);
});

test('the factor table multiplies back', () => {
  let complete = 0;
  for (const n of [...Array.from({ length: 1280 }, (_, i) => i + 1), 1600]) {
    const factors = mersenneFactors(n);
    const product = factors.primes.reduce((a, b) => a * b, 1n);
    const whole = 2n ** BigInt(n) - 1n;
    expect(whole % product).toBe(0n);
    expect(factors.complete).toBe(product === whole);
    if (n <= 928) expect(factors.complete).toBe(true);
    if (factors.complete) complete++;
  }
  expect(complete).toBe(1228);
});

test('tabulated factors are prime', () => {
  const primes = new Set();
  for (let n = 2; n <= 1280; n++) for (const prime of mersenneFactors(n).primes) primes.add(prime);
  expect([...primes, ...mersenneFactors(1600).primes].filter((p) => !isPrime(p))).toEqual([]);
});

test('without all factors, primitivity is unknown unless the known ones refute it', () => {
  // Irreducible by PARI/GP; 2^1289 - 1 is not in the table.
  expect(primitivity(fromExponents([1289, 99, 0]))).toMatchObject({
    irreducible: true,
    primitive: null,
    reason: expect.stringContaining('irreducible, primitivity unknown'),
  });
  // x^(2 3^k) + x^(3^k) + 1 is irreducible, of order 3^(k+1).
  expect(primitivity(fromExponents([1458, 729, 0]))).toMatchObject({
    irreducible: true,
    primitive: false,
  });
});

test('supplied factors are checked', () => {
  const f = fromExponents([11, 2, 0]);
  expect(primitivity(f, { factors: [23, 89n] }).primitive).toBe(true);
  expect(() => primitivity(f, { factors: [29] })).toThrow('29 is not a prime factor of 2^11 - 1');
  expect(() => primitivity(f, { factors: [2047] })).toThrow('is not prime');
});

test("Swan's theorem gives the parity of the number of factors", () => {
  for (let n = 2; n <= 50; n++) {
    for (let m = 1; m < n; m++) {
      const { factors } = factorPolynomial(fromExponents([n, m, 0]));
      const count = factors.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
      expect(swanRulesOut(n, m), `${n}, ${m}`).toBe(count % 2 === 0);
    }
  }
  expect(isIrreducible(fromExponents([1_000_000, 1, 0]))).toBe(false);
});
