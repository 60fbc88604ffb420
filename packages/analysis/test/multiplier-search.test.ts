import { lcgPeriod } from '@prng/lcg/period';
import { expect, test } from 'vitest';
import * as analysis from '../src/index.js';
import kurita from './vectors/kurita.json';

const { multiplierSearch, runSearch, spectralTest } = analysis;
const multipliers = (options) => runSearch(multiplierSearch(options)).map(({ a }) => a);

function examined(options) {
  const search = multiplierSearch({ ...options, dimensions: 2, threshold: 1 });
  return Array.from({ length: search.slices }, (_, i) => search.run(i).examined).reduce(
    (a, b) => a + b,
  );
}

/** Every multiplier of maximal period, judged one by one. */
function naive({ modulus: m, mixed, dimensions, threshold = 0, from = 1, to = m - 1 }, badness) {
  const rows = [];
  for (let a = from; a <= to; a++) {
    const parameters = { a, c: mixed ? 1 : 0, m };
    const { maximal, tail } = lcgPeriod(parameters);
    if (!maximal || tail > 0) continue;
    const result = spectralTest(parameters, { dimensions });
    if (result.minScore >= threshold)
      rows.push({ a: BigInt(a), badness: badness(result, parameters) });
  }
  return rows.sort((x, y) => x.badness - y.badness).map(({ a }) => a);
}

test.each([
  { modulus: 5, dimensions: 2 },
  { modulus: 7, dimensions: 2 },
  { modulus: 251, dimensions: 5 },
  { modulus: 4093, dimensions: 5, threshold: 0.6 },
  { modulus: 4093, dimensions: 4, from: 1000, to: 3000 },
  { modulus: 4093, dimensions: 4, from: 1000, to: 1100 },
  { modulus: 2048, dimensions: 6, threshold: 0.5 },
  { modulus: 2048, dimensions: 3, mixed: true },
  { modulus: 10_000, dimensions: 4, mixed: true },
  { modulus: 1001, dimensions: 4 },
])('an exhaustive search agrees with a naive one: %o', (options) => {
  const expected = naive(options, ({ minScore }) => -minScore);
  expect(multipliers({ ...options, top: 'all' })).toEqual(expected);
  expect(multipliers({ ...options, top: 3 })).toEqual(expected.slice(0, 3));
});

test('the other rankings', () => {
  const options = { modulus: 2039, dimensions: 5, top: 7 };
  expect(multipliers({ ...options, rank: 'harmonic' })).toEqual(
    naive(options, (r) => -r.harmonicScore).slice(0, 7),
  );
  const correlation = (_, parameters) => Math.abs(analysis.serialCorrelation(parameters).value);
  const found = runSearch(multiplierSearch({ ...options, rank: 'correlation' }));
  const expected = naive(options, correlation)
    .slice(0, 7)
    .map((a) => correlation(null, { a, m: 2039 }));
  expect(found.map(({ serialCorrelation }) => Math.abs(serialCorrelation.value))).toEqual(expected);
});

test("Kurita's counts of primitive roots, and his interval", () => {
  for (const { m, primitiveRoots } of kurita.primitiveRoots) {
    expect(examined({ modulus: BigInt(m), method: 'exhaustive' })).toBe(Number(primitiveRoots));
  }
  const interval = { modulus: 2 ** 31 - 1, from: 2100000000, to: 2100030207 };
  expect(examined(interval)).toBe(7441);
  expect(multipliers({ ...interval, dimensions: 7, threshold: 0.65, top: 'all' })).toEqual(
    expect.arrayContaining([2100005341n, 2100016018n, 2100017008n]),
  );
});

test.each([2n ** 64n, 2n ** 61n - 1n, 2n ** 128n])(
  'a random search modulo %s is seeded, and maximal',
  (modulus) => {
    const search = (seed) => runSearch(multiplierSearch({ modulus, samples: 300, seed, top: 3 }));
    expect(search(5)).toEqual(search(5n));
    expect(search(5)).not.toEqual(search(6));
    expect(search(5).map((result) => lcgPeriod(result).maximal)).toEqual([true, true, true]);
  },
);

test.each([true, false])("Harada's method misses nothing (mixed: %s)", (mixed) => {
  const options = {
    modulus: 2 ** 14,
    mixed,
    dimensions: 4,
    rank: 'lexicographic',
    merit: 1,
    top: 40,
    to: 4095,
  };
  expect(multipliers({ ...options, method: 'harada' })).toEqual(
    multipliers({ ...options, method: 'exhaustive' }),
  );
});

test("the modulus search finds Kurita's primes", () => {
  const moduli = (options) => runSearch(analysis.modulusSearch(options));
  for (const [bits, m] of [
    [32, 2n ** 31n - 1n],
    [36, 2n ** 35n - 31n],
    [48, 2n ** 47n - 127n],
  ]) {
    expect(moduli({ bits, signed: true, top: 1 })[0]).toMatchObject({ m, period: m - 1n });
  }
  const all = moduli({ bits: 8, top: 'all' });
  expect(all.map(({ m }) => Number(m))).toEqual([
    251, 241, 239, 223, 193, 191, 127, 113, 97, 61, 59, 47, 31, 29, 23, 17, 13, 11, 7, 5, 3,
  ]);
  expect(all.every((result) => lcgPeriod(result).maximal)).toBe(true);
});

test('the complement search agrees with a naive one', () => {
  const worst = (a) =>
    Math.max(
      ...[1, 2, 3, 4].map((lag) =>
        Math.abs(analysis.complementCorrelation({ a, m: 4096 }, lag).value),
      ),
    );
  const candidates = Array.from({ length: 2048 }, (_, a) => a).filter(
    (a) => a % 8 === 3 || a % 8 === 5,
  );
  const expected = candidates
    .map((a) => [a, worst(a)])
    .sort((x, y) => x[1] - y[1])
    .slice(0, 5);
  const found = runSearch(analysis.complementSearch({ modulus: 4096, lags: 4, top: 5 }));
  expect(found.map(({ a, maxCorrelation }) => [Number(a), maxCorrelation])).toEqual(expected);
});

test('unfit options are named', () => {
  expect(() => multiplierSearch({ modulus: 251, mixed: true })).toThrow(/only the multiplier 1/);
  expect(() => multiplierSearch({ modulus: 251, method: 'harada' })).toThrow(/2\^l/);
  expect(() => multiplierSearch({ modulus: 251, threshold: 2 })).toThrow(/threshold/);
  expect(() => multiplierSearch({ modulus: 251, from: 9, to: 5 })).toThrow(/to must be from 9/);
  expect(() => multiplierSearch({ modulus: 2n ** 64n, method: 'exhaustive' })).toThrow(/too many/);
});
