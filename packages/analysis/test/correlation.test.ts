import { isPrime } from '@prng/core/integers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complementCorrelation, serialCorrelation } from '../src/index.js';
import kurita from './vectors/kurita.json';
import sosiroda from './vectors/sosiroda.json';

function expectRatio(actual, p, q) {
  if (q === 0n) expect(actual).toBeNull();
  else expect(actual.numerator * q).toBe(p * actual.denominator);
}

function cycleOf(step, seed) {
  const cycle = [step(seed)];
  while (step(cycle.at(-1)) !== cycle[0]) cycle.push(step(cycle.at(-1)));
  return cycle;
}

function expectCorrelation(actual, cycle, lag) {
  const total = (term) => cycle.reduce((sum, x, i) => sum + BigInt(term(x, i)), 0n);
  const n = BigInt(cycle.length);
  const sum = total((x) => x);
  const products = total((x, i) => x * cycle[(i + lag) % cycle.length]);
  expectRatio(actual.exact, n * products - sum * sum, n * total((x) => x * x) - sum * sum);
}

test("every row of Sosiroda's tables", () => {
  for (const { a, m, lag, numerator } of sosiroda.prime) {
    const p = BigInt(m);
    expectRatio(
      serialCorrelation({ a: BigInt(a), m: p }, lag).exact,
      BigInt(numerator),
      (p - 1n) * (p - 2n),
    );
  }
  for (const { a, m, lag, exact, approximate } of sosiroda.complement) {
    const result = complementCorrelation({ a: BigInt(a), m: BigInt(m) }, lag);
    expect(`${result.exact.numerator}/${result.exact.denominator}`).toBe(exact);
    expect(result.approximation / approximate).toBeCloseTo(1, 8);
  }
});

test("every row of Kurita's tables", () => {
  for (const row of kurita.rows) {
    const { value } = serialCorrelation({ a: BigInt(row.a), m: BigInt(row.m) });
    expect(value / row.serialCorrelation).toBeCloseTo(1, 8);
  }
});

const generator = (modulus) =>
  modulus.chain((m) =>
    fc.record({
      m: fc.constant(m),
      a: fc.integer({ min: 1, max: m - 1 }),
      c: fc.oneof(fc.constant(0), fc.nat(m - 1)),
      seed: fc.integer({ min: 1, max: m - 1 }),
      lag: fc.nat(30),
    }),
  );

test('prime moduli agree with brute force', () => {
  const primes = fc.integer({ min: 3, max: 400 }).filter((m) => isPrime(BigInt(m)));
  fc.assert(
    fc.property(generator(primes), ({ a, c, m, seed, lag }) => {
      const cycle = cycleOf((x) => (a * x + c) % m, seed);
      fc.pre(cycle.length >= m - 1);
      expectCorrelation(serialCorrelation({ a, c, m }, lag, { seed }), cycle, lag);
    }),
    { numRuns: 200 },
  );
});

test('powers of two and ten and other composite moduli agree with brute force', () => {
  const moduli = fc.constantFrom(4, 8, 64, 1024, 4096, 100, 1000, 10_000, 81, 360, 1001);
  fc.assert(
    fc.property(generator(moduli), ({ a, c, m, seed, lag }) => {
      fc.pre([2, 3, 5, 7, 11, 13].every((p) => m % p || a % p));
      const cycle = cycleOf((x) => (a * x + c) % m, seed);
      expectCorrelation(serialCorrelation({ a, c, m }, lag, { seed }), cycle, lag);
    }),
    { numRuns: 400 },
  );
});

test('the complement type agrees with brute force', () => {
  fc.assert(
    fc.property(generator(fc.constantFrom(8, 16, 32, 256, 4096)), ({ m, lag, ...rest }) => {
      const a = rest.a | 1;
      const seed = rest.seed | 1;
      const cycle = cycleOf((x) => Math.min((a * x) % m, m - ((a * x) % m)), seed);
      expectCorrelation(complementCorrelation({ a, m }, lag, { seed }), cycle, lag);
    }),
    { numRuns: 300 },
  );
});

test('for a large modulus the complement type nears 1 / a^2', () => {
  expect(complementCorrelation({ a: 1083, m: 2n ** 64n }).value * 1083 ** 2).toBeCloseTo(1, 6);
});

test('without a method the answer is unknown', () => {
  const result = serialCorrelation({ a: 23, m: 1e8 + 1 });
  expect(result).toMatchObject({
    exact: null,
    value: null,
    reason: expect.stringMatching(/method/),
  });
});
