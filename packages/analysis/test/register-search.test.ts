import { exponents, fromExponents, isIrreducible, primitivity } from '@prng/gf2';
import * as twisted from '@prng/tgfsr';
import { characteristicPolynomial, tgfsrPeriod } from '@prng/tgfsr/period';
import { expect, test } from 'vitest';
import {
  polynomialSearch,
  runSearch,
  temperingSearch,
  tgfsrSearch,
  twistedBounds,
} from '../src/index.js';
import { hasEvenlyManyFactors } from '../src/search/parity.js';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

test.each([
  // Zierler and Brillhart (1968), with the reciprocals.
  [521, [32, 48, 158, 168, 353, 363, 473, 489]],
  [607, [105, 147, 273, 334, 460, 502]],
  [2, [1]],
  [2000, []],
])('all primitive trinomials of degree %i', (degree, middles) => {
  expect(
    runSearch(polynomialSearch({ degree, terms: 3 })).map((result) => result.exponents[1]),
  ).toEqual(middles);
});

test('Proposition 1 rules out only reducible generators', () => {
  for (const w of [2, 3, 4]) {
    for (const n of range(2, 14)) {
      for (const m of range(1, n - 1).filter((middle) => hasEvenlyManyFactors(n, middle, w))) {
        expect(
          range(0, 2 ** w - 1).filter((a) =>
            isIrreducible(characteristicPolynomial({ w, n, m, a })),
          ),
        ).toEqual([]);
      }
    }
  }
});

test.each([5, 'dense'])('all of degree 11 with terms = %s agree with a naive search', (terms) => {
  const expected = range(2048, 4095)
    .map(BigInt)
    .filter((f) => primitivity(f).primitive && (terms !== 5 || exponents(f).length === 5));
  const found = runSearch(polynomialSearch({ degree: 11, terms, top: 'all' }));
  expect(new Set(found.map((result) => fromExponents(result.exponents)))).toEqual(
    new Set(expected),
  );
});

test.each([5, 'dense'])('a few of degree 160 with terms = %s are primitive', (terms) => {
  const found = runSearch(polynomialSearch({ degree: 160, terms, top: 3 }));
  expect(found.map((result) => primitivity(fromExponents(result.exponents)).primitive)).toEqual([
    true,
    true,
    true,
  ]);
  expect(found.every((result) => (terms === 5 ? result.terms === 5 : result.terms > 50))).toBe(
    true,
  );
});

test.each(['t400', 't403', 't775', 't800'])('fresh tempering for %s reaches the bound', (name) => {
  const [result] = runSearch(temperingSearch(twisted[name].parameters));
  expect(result.equidistribution.k).toEqual(twistedBounds(result.parameters));
  expect(result.defect).toBe(0);
});

test('new generators are maximal, tempered and distinct', () => {
  const found = runSearch(tgfsrSearch({ w: 32, n: 19, count: 3, seed: 'new', temper: true }));
  const proofs = found.map(({ parameters }) => tgfsrPeriod(parameters));
  expect(proofs.map(({ maximal }) => maximal)).toEqual([true, true, true]);
  expect(new Set(proofs.map(({ polynomial }) => polynomial)).size).toBe(3);
  expect(found.map(({ defect }) => defect)).toEqual([0, 0, 0]);
});

test('a small space gives all that it has, and no more', () => {
  const all = range(1, 4).flatMap((m) =>
    range(0, 63).map((a) => tgfsrPeriod({ w: 6, n: 5, m, a })),
  );
  const expected = new Set(
    all.filter(({ maximal }) => maximal).map(({ polynomial }) => polynomial),
  );
  const found = runSearch(tgfsrSearch({ w: 6, n: 5, count: 500 })).map(({ parameters }) =>
    characteristicPolynomial(parameters),
  );
  expect(new Set(found)).toEqual(expected);
  expect(found).toHaveLength(expected.size);
});

test('hopeless searches are refused at once, with suggestions', () => {
  expect(() => tgfsrSearch({ w: 32, n: 24 })).toThrow(/Proposition 1.*try n = .*23, 25/);
  expect(() => tgfsrSearch({ w: 32, n: 625 })).toThrow(/2\^20000 - 1 are not known.*try n = /);
  expect(() => polynomialSearch({ degree: 20001 })).toThrow(/try degree = .*19937/);
  expect(() => temperingSearch(twisted.mt19937.parameters)).toThrow(/Mersenne Twister/);
  expect(() => temperingSearch({ w: 32, n: 25, m: 7, a: 0x8b8fd028 })).toThrow(/maximal period/);
});
