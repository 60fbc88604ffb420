import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as family from '../src/index.js';
import { complementPeriod, lcgPeriod } from '../src/period.js';
import { publishedMultipliers } from '../src/tables.js';

function walk(step, seed) {
  const seen = new Map();
  let x = seed;
  for (; !seen.has(x); x = step(x)) seen.set(x, seen.size);
  return { period: BigInt(seen.size - seen.get(x)), tail: seen.get(x) };
}

test('period, tail and maximality agree with brute force', () => {
  const cases = fc
    .oneof(fc.integer({ min: 2, max: 200 }), fc.constantFrom(8, 16, 64, 81, 100, 144))
    .chain((m) =>
      fc.tuple(
        fc.constant(m),
        fc.integer({ min: 1, max: m - 1 }),
        fc.oneof(fc.constant(0), fc.nat(m - 1)),
        fc.nat(m - 1),
      ),
    );
  fc.assert(
    fc.property(cases, ([m, a, c, seed]) => {
      const expected = walk((x) => (a * x + c) % m, seed);
      const periods = Array.from({ length: m }, (_, b) =>
        Number(walk((x) => (b * x) % m, 1).period),
      );
      const longest = BigInt(c ? m : Math.max(...periods));
      const proof = lcgPeriod({ a, c, m }, { seed });
      expect(proof).toMatchObject({ ...expected, longest, maximal: expected.period === longest });
      expect(proof.reasons.length === 0).toBe(proof.maximal);
    }),
    { numRuns: 1000 },
  );
});

test('the complement type agrees with brute force', () => {
  for (const m of [8, 16, 256]) {
    for (let a = 1; a < m; a += 2) {
      const { period } = walk((x) => Math.min((a * x) % m, m - ((a * x) % m)), 3);
      expect(complementPeriod({ a, m })).toMatchObject({
        period,
        maximal: period === BigInt(m / 4),
      });
    }
  }
});

test('the failing condition is named', () => {
  const reasons = (parameters, seed) => lcgPeriod(parameters, { seed }).reasons.join();
  expect(reasons({ a: 5, c: 2, m: 64 })).toMatch(/share the factor 2 \(Hull-Dobell/);
  expect(reasons({ a: 7, c: 1, m: 64 })).toMatch(/multiple of 4/);
  expect(reasons({ a: 5, m: 41 })).toMatch(/not a primitive root/);
  expect(reasons({ a: 9, m: 64 })).toMatch(/Carmichael/);
  expect(lcgPeriod(family.randu.parameters, { seed: 2 })).toMatchObject({
    period: 2n ** 28n,
    reasons: ['the seed is even'],
  });
});

test('past the budget the period is unknown, until factors are supplied', () => {
  const p = 2n ** 61n - 1n;
  const q = 2n ** 31n - 1n;
  const parameters = { a: 2, m: p * q };
  const unknown = lcgPeriod(parameters, { budget: 100 });
  expect(unknown).toMatchObject({ period: null, maximal: null });
  expect(unknown.reasons[0]).toContain(`${p * q} could not be factored`);
  expect(lcgPeriod(parameters, { factors: [p] })).toMatchObject({
    period: 61n * 31n,
    maximal: false,
  });
});

test.each(['minstd', 'minstd48271', 'lm', 'drand48', 'java', 'pcg32'])(
  '%s has the period it claims',
  (name) => {
    expect(lcgPeriod(family[name].parameters)).toMatchObject({
      maximal: true,
      period: family[name](1).engine.period,
    });
  },
);

test('every published multiplier has the maximal period, and is found by its modulus', () => {
  expect(publishedMultipliers().filter((row) => !lcgPeriod(row).maximal)).toEqual([]);
  expect(publishedMultipliers(2 ** 31 - 1).map(({ a }) => a)).toContain(2100005341n);
  // The examples of Harada's section 5.
  const source = 'Harada 1974';
  expect(publishedMultipliers(2 ** 30)).toContainEqual({
    a: 134295925n,
    c: 0n,
    m: 2n ** 30n,
    source,
  });
  expect(publishedMultipliers(2 ** 30)).toContainEqual({
    a: 162435333n,
    c: 1n,
    m: 2n ** 30n,
    source,
  });
  expect(publishedMultipliers(1e10)).toContainEqual({
    a: 120396723n,
    c: 0n,
    m: 10n ** 10n,
    source,
  });
  expect(publishedMultipliers(1e9)).toContainEqual({ a: 757849381n, c: 1n, m: 10n ** 9n, source });
});
