import { degree, exponents } from '@prng/gf2';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as family from '../src/index.js';
import { gfsrPeriod } from '../src/period.js';
import others from './vectors/other-languages.json';

const { gfsr, tausworthe, mSequence } = family;
const natives = (rng, count) => Array.from({ length: count }, () => rng.nextNative());

function naiveSequence(polynomial, start, length) {
  const [p, ...taps] = exponents(polynomial);
  const bits = [...start];
  for (let t = 0; t + p < length; t++) bits.push(taps.reduce((sum, tap) => sum ^ bits[t + tap], 0));
  return bits;
}

const wordsOf = (count, bitsOfWord) =>
  Array.from({ length: count }, (_, t) => BigInt(`0b${bitsOfWord(t).join('')}`));

test('known cycles', () => {
  expect(mSequence('x^3+x+1', 7).join('')).toBe('1011100');
  expect(mSequence('x^3+x^2+1', 7).join('')).toBe('1110100');
  // Fushimi's example 1 + z^3 + z^5.
  expect(mSequence('x^5+x^2+1', 31, { start: '11111' }).join('')).toBe(
    '1111100011011101010000100101100',
  );
});

test("Lewis and Payne's five outputs", () => {
  expect(natives(family.lewisPayne(0), 5)).toEqual(others.lewisPayne.map(BigInt));
});

test.each(others.rows)('$generator($seed) is $source', ({ generator, seed, outputs }) => {
  const stream = natives(family[`${generator}Gsl`](BigInt(seed)), 10_000);
  expect([0, 1, 2, 9999].map((i) => String(stream[i]))).toEqual(outputs);
});

const register = fc.bigInt(1n, 2n ** 40n).chain((high) => {
  const polynomial = 2n * high + 1n;
  const rest = fc.array(fc.nat(1), { minLength: degree(high), maxLength: degree(high) });
  return fc.record({
    polynomial: fc.constant(polynomial),
    start: rest.map((bits) => [1, ...bits]),
  });
});
const width = fc.integer({ min: 1, max: 64 });

test('Tausworthe words are cut from the sequence, for any polynomial and step', () => {
  const step = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.constantFrom(2, 64, 3001));
  fc.assert(
    fc.property(register, step, width, ({ polynomial, start }, step, w) => {
      const a = naiveSequence(polynomial, start, 90 * step + w + 50);
      const expected = wordsOf(90, (t) => a.slice(step * t, step * t + w));
      expect(natives(tausworthe({ polynomial, step, w }).fromBits(start), 90)).toEqual(expected);
    }),
  );
});

test('GFSR columns are the sequence at their offsets', () => {
  fc.assert(
    fc.property(
      register,
      fc.array(fc.nat(3000), { minLength: 1, maxLength: 64, size: 'max' }),
      ({ polynomial, start }, init) => {
        const a = naiveSequence(polynomial, start, 3100);
        const rng = gfsr({ polynomial, w: init.length, init }).fromBits(start);
        expect(natives(rng, 90)).toEqual(wordsOf(90, (t) => init.map((offset) => a[t + offset])));
      },
    ),
  );
});

test.each([
  [32, 32],
  [23, 32],
  [5, 8],
  [33, 64],
])("Fushimi's initialisation of %i bits takes the front of every %i", (w, step) => {
  const { polynomial } = family.f521.parameters;
  const start = Array.from({ length: 521 }, (_, i) => Number(i % 7 === 0 || i % 11 === 3));
  const a = naiveSequence(polynomial, start, 1200 * step);
  const expected = wordsOf(1100, (t) => a.slice(step * t, step * t + w));
  expect(natives(gfsr({ polynomial, w }).fromBits(start), 1100)).toEqual(expected);
});

test.each([3, 47, 64, 2n ** 70n + 1n])(
  'Theorem 2, stream against stream, for the step %s',
  (step) => {
    const horizontal = tausworthe({ polynomial: 'x^89+x^38+1', step, w: 20 });
    const stream = natives(horizontal('theorem'), 400);
    const topBits = stream.slice(0, 89).map((word) => Number(word >> 19n));
    const vertical = family.toGfsr(horizontal.parameters);
    expect(natives(gfsr(vertical).fromBits(topBits), 400)).toEqual(stream);
    expect(family.toTausworthe(vertical)).toEqual(horizontal.parameters);
  },
);

test('Theorem 2 the other way', () => {
  const vertical = gfsr({ polynomial: 'x^31+x^3+1', w: 4, init: [0, 1000, 2000, 3000] });
  const start = mSequence('x^31+x^3+1', 31);
  const decimated = mSequence('x^31+x^3+1', 31, { start, step: 1000 });
  const horizontal = tausworthe(family.toTausworthe(vertical.parameters));
  expect(natives(horizontal.fromBits(decimated), 200)).toEqual(
    natives(vertical.fromBits(start), 200),
  );
  expect(() => family.toTausworthe({ ...vertical.parameters, init: [0, 1, 3, 4] })).toThrow(
    /equally/,
  );
  expect(() => family.toGfsr({ polynomial: 'x^4+x+1', step: 3, w: 2 })).toThrow(/factor 3/);
});

test('a step that shares a factor with the period shortens it', () => {
  expect(gfsrPeriod({ polynomial: 'x^4+x+1', step: 3, w: 3 })).toMatchObject({
    period: 5n,
    maximal: false,
  });
  expect(gfsrPeriod({ polynomial: 'x^4+x+1', step: 5, w: 3 })).toMatchObject({
    period: 3n,
    maximal: false,
  });
});

test.each(['f521', 'g607', 'gfsr4', 'l521', 'lewisPayne', 'pf89', 'pf521', 'r250'])(
  '%s has the period it claims',
  (name) => {
    const { maximal, period } = gfsrPeriod(family[name].parameters);
    expect(maximal && period === family[name](1).engine.period).toBe(true);
  },
);

test('the named generators are what their parameters describe', () => {
  expect(natives(family.g607(5), 700)).toEqual(natives(tausworthe(family.g607.parameters)(5), 700));
  expect(natives(family.l521(0), 700)).toEqual(natives(gfsr(family.l521.parameters)(0), 700));
});
