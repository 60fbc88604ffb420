import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as gf2 from '../src/index.js';
import { naiveOrder, naiveProduct } from './naive.js';

const { describePolynomial, factorPolynomial, parsePolynomial } = gf2;

test.each([
  'x^17+x^3+1',
  '1 + z**3 + z**17',
  'X¹⁷+X³+1',
  '17,3,0',
  '[0, 3, 17]',
  '17 3 0',
  '0x20009',
  'x^{17} + x^3 + x^0',
])('%s is read', (text) => expect(parsePolynomial(text)).toBe(0x20009n));

test('what is left out must be declared', () => {
  expect(() => parsePolynomial('17,3')).toThrow(/has no 0/);
  expect(() => parsePolynomial('0x10004')).toThrow(/no constant term/);
  expect(parsePolynomial('17,3', { implicitOne: true })).toBe(0x20009n);
  expect(parsePolynomial('17,14', { lags: true })).toBe(0x20009n);
  expect(parsePolynomial('0x10004', { implicitOne: true })).toBe(0x20009n);
  expect(parsePolynomial('0x9', { implicitTop: 17 })).toBe(0x20009n);
});

test.each([
  ['x^3+y+1', /one variable/],
  ['x^3+2x+1', /"2x"/],
  ['x^3++1', /not a term/],
  ['x^3+x^3+1', /twice/],
  ['x^99999999999+1', /limit of 4194304/],
  ['', /not a term/],
])('%s is refused', (text, message) => expect(() => parsePolynomial(text)).toThrow(message));

test('polynomials and recurrences are written out', () => {
  expect(gf2.formatPolynomial(0b1011n)).toBe('x^3+x+1');
  expect(gf2.formatRecurrence(0b1011n)).toBe('a[t+3] = a[t+1] xor a[t]');
  expect(gf2.reciprocal(0b1011n)).toBe(0b1101n);
});

test('x^17+x^2+1 has factors of degree 3 and 14, and the order 114681', () => {
  const { factors, order } = describePolynomial(parsePolynomial('x^17+x^2+1'));
  expect(factors.map(({ polynomial }) => gf2.degree(polynomial))).toEqual([3, 14]);
  expect(order).toBe(114681n);
});

test('orders up to degree 10 agree with brute force', () => {
  for (let f = 3n; f < 2048n; f += 2n) expect(describePolynomial(f).order).toBe(naiveOrder(f));
  expect(describePolynomial(0b10110n).order).toBe(7n);
});

test('factors are irreducible and multiply back', () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 2n ** 200n), fc.bigInt(1n, 2n ** 40n), fc.nat(3), (a, b, repeats) => {
      const f = new Array(repeats).fill(b).reduce(naiveProduct, a);
      const { factors, unfactored } = factorPolynomial(f);
      const all = factors.flatMap(({ polynomial, multiplicity }) =>
        new Array(multiplicity).fill(polynomial),
      );
      expect(unfactored).toBe(1n);
      expect(all.every((factor) => gf2.isIrreducible(factor))).toBe(true);
      expect(all.reduce(naiveProduct, 1n)).toBe(f);
      expect(new Set(all).size).toBe(factors.length);
    }),
  );
});

test('a huge reducible polynomial gives its small factors, and an unknown order', () => {
  // Exponents that are 2, 1 and 0 modulo 3 make x^2+x+1 a factor.
  const description = describePolynomial(gf2.fromExponents([1_000_001, 1, 0]));
  expect(description.factors[0].polynomial).toBe(7n);
  expect(description).toMatchObject({
    irreducible: false,
    order: null,
    reason: expect.stringMatching(/too large/),
  });
});
