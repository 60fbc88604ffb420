import { mrg32k3a } from '@prng/lcg';
import { mrgPeriod } from '@prng/lcg/period';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  equivalentMrg,
  mrgSearch,
  mrgSpectralScores,
  mrgSpectralTest,
  runSearch,
} from '../src/index.js';
import { cases } from './vectors/mrg-spectral.json';

test("mrg32k3a's equivalent MRG has PARI's figures", () => {
  const equivalent = equivalentMrg(mrg32k3a.parameters.components);
  expect(equivalent.a).toEqual([18169668471252892557n, 3186860506199273833n, 8738613264398222622n]);
  const { dimensions, minScore } = mrgSpectralTest(equivalent);
  expect(dimensions.map(({ t, nuSquared }) => [t, nuSquared])).toEqual([
    [4, 80601709987872970831494285955n],
    [5, 93727979502775838105439n],
    [6, 14693968408137976666n],
    [7, 32256522887659772n],
    [8, 276201076094058n],
  ]);
  expect(minScore).toBeCloseTo(0.68561, 5);
});

test.each(cases)(
  "order $a.length modulo $m has PARI's minima, by vectors of its lattice",
  (known) => {
    const [a, m] = [known.a.map(BigInt), BigInt(known.m)];
    const { dimensions, minScore } = mrgSpectralTest(
      { a, m },
      { dimensions: a.length + known.nuSquared.length },
    );
    expect(dimensions.map(({ nuSquared }) => String(nuSquared))).toEqual(known.nuSquared);
    expect(minScore > 0 && minScore <= 1 && dimensions.every(({ merit }) => merit < Infinity)).toBe(
      true,
    );
    const values = a.map((_, i) => 3n ** BigInt(40 + i) % m);
    while (values.length < 40)
      values.push(a.reduce((sum, x, i) => sum + x * values.at(-1 - i), 0n) % m);
    for (const { vector, nuSquared } of dimensions) {
      expect(vector.reduce((sum, h, i) => sum + h * values[i], 0n) % m).toBe(0n);
      expect(vector.reduce((sum, h) => sum + h * h, 0n)).toBe(nuSquared);
    }
  },
);

/** Tries all coefficients of the last t - k values. They leave the first k no choice but the least residues. */
function leastSquare(a, m, t) {
  const shortest = (h) => {
    if (h.length + a.length < t) {
      return Math.min(...Array.from({ length: m }, (_, x) => shortest([...h, x])));
    }
    // The vector is h times the characteristic polynomial.
    const product = new Array(t).fill(0);
    h.forEach((x, i) => {
      product[i + a.length] += x;
      for (const [lag, multiplier] of a.entries())
        product[i + a.length - 1 - lag] += x * (m - multiplier);
    });
    const square = product.reduce((sum, x) => sum + Math.min(x % m, m - (x % m)) ** 2, 0);
    return square || m * m;
  };
  return shortest([]);
}

test('small moduli have the minima that trying all vectors gives', () => {
  const moduli = fc.constantFrom(5, 8, 13, 16, 23);
  const multipliers = fc.array(fc.integer({ min: 0, max: 99 }), { minLength: 1, maxLength: 4 });
  const property = fc.property(moduli, multipliers, (m, given) => {
    const a = given.map((x) => x % m);
    fc.pre(a.at(-1) > 0);
    const { nuSquared } = mrgSpectralScores({ a, m }, a.length + 3);
    expect(nuSquared.map(Number)).toEqual(
      [1, 2, 3].map((more) => leastSquare(a, m, a.length + more)),
    );
  });
  fc.assert(property, { numRuns: 30 });
});

test.each(['dense', 2])(
  'a search of all %s multipliers ranks just those of maximal period',
  (terms) => {
    const m = 11;
    const all = Array.from({ length: m ** 3 }, (_, i) => [
      i % m,
      Math.floor(i / m) % m,
      Math.floor(i / m ** 2),
    ])
      .filter((a) => a[2] > 0 && (terms !== 2 || a.filter(Boolean).length === 2))
      .filter((a) => mrgPeriod({ a, m }).maximal);
    const options = { modulus: m, order: 3, terms };
    const found = runSearch(mrgSearch({ ...options, top: 'all' }));
    expect(found.map(({ a }) => a.join()).sort()).toEqual(all.map((a) => a.join()).sort());
    // phi(11^3 - 1) / 3 polynomials are primitive.
    if (terms === 'dense') expect(found).toHaveLength(144);
    const scores = all.map((a) => mrgSpectralScores({ a, m }).minScore).sort((x, y) => y - x);
    const best = runSearch(mrgSearch({ ...options, top: 3 }));
    expect(best.map(({ minScore }) => minScore)).toEqual(scores.slice(0, 3));
  },
);

test('what cannot be done is refused', () => {
  expect(() => mrgSearch({ modulus: 1000, order: 2 })).toThrow(/must be prime/);
  expect(() => mrgSpectralTest({ a: [1, 2, 3], m: 7 }, { dimensions: 3 })).toThrow(/from 4 to 40/);
});
