import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitLength, factor, gcd, isPrime, isqrt, modInverse, modPow } from '../src/integers.js';

test('isPrime agrees with a sieve', () => {
  const composite = new Uint8Array(60_000).fill(1, 0, 2);
  for (let p = 2; p < composite.length; p++) {
    for (let multiple = p * p; multiple < composite.length; multiple += p) composite[multiple] = 1;
  }
  expect([...composite].filter((flag, n) => isPrime(BigInt(n)) === Boolean(flag))).toEqual([]);
});

test('isPrime sees through strong pseudoprimes and knows Mersenne primes', () => {
  const pseudoprimes = [1194649n, 3215031751n, 3825123056546413051n, 318665857834031151167461n];
  expect([...pseudoprimes, 2n ** 67n - 1n].filter(isPrime)).toEqual([]);
  expect([61n, 89n, 127n, 521n].every((n) => isPrime(2n ** n - 1n))).toBe(true);
});

test('factors are prime and multiply back', () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 2n ** 60n), (n) => {
      const { primes, unfactored } = factor(n);
      expect(primes.every(isPrime) && unfactored === 1n).toBe(true);
      expect(primes.reduce((a, b) => a * b, 1n)).toBe(n);
    }),
  );
  expect(factor(2n ** 67n - 1n).primes).toEqual([193707721n, 761838257287n]);
  expect(factor(1009n ** 3n * 1013n).primes).toEqual([1009n, 1009n, 1009n, 1013n]);
});

test('factoring stops at its budget, and takes checked hints', () => {
  const p = 2n ** 61n - 1n;
  const q = 2n ** 89n - 1n;
  expect(factor(6n * p * q, { budget: 1000 })).toEqual({ primes: [2n, 3n], unfactored: p * q });
  expect(factor(p * q, { budget: 1000, factors: [p] }).primes).toEqual([p, q]);
  expect(() => factor(p * q, { factors: [15] })).toThrow('15 is not prime');
});

test('modular arithmetic agrees with its definitions', () => {
  fc.assert(
    fc.property(
      fc.bigInt(0n, 2n ** 130n),
      fc.bigInt(0n, 40n),
      fc.bigInt(2n, 2n ** 90n),
      (a, e, m) => {
        expect(modPow(a, e, m)).toBe(a ** e % m);
        if (gcd(a, m) === 1n) expect((modInverse(a, m) * a) % m).toBe(1n);
        else expect(() => modInverse(a, m)).toThrow(/no inverse/);
        expect(isqrt(a) ** 2n <= a && (isqrt(a) + 1n) ** 2n > a).toBe(true);
        expect(bitLength(a)).toBe(a ? a.toString(2).length : 0);
      },
    ),
  );
});

test('what is no whole number is refused, and a safe integer is taken', () => {
  for (const bad of [1.5, Number.NaN, Number.POSITIVE_INFINITY, '6', null]) {
    for (const call of [factor, isPrime, isqrt, bitLength, gcd, modInverse]) {
      expect(() => call(bad, 7n), `${call.name}(${bad})`).toThrow(/must be a whole number/);
    }
  }
  expect([factor(12).primes, gcd(12, 18)]).toEqual([[2n, 2n, 3n], 6n]);
  expect(() => factor(12n, { budget: Number.NaN })).toThrow(/budget/);
});
