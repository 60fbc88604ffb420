import { berlekampMassey, compose, exponents, fromExponents, reciprocal } from '@prng/gf2';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as family from '../src/index.js';
import { characteristicPolynomial, tgfsrPeriod } from '../src/period.js';
import others from './vectors/other-languages.json';
import twisted from './vectors/twisted.json';

const natives = (rng, count) => Array.from({ length: count }, () => rng.nextNative());
const sampled = (values) => [0, 1, 2, 9999].map((i) => values[i]);
const factoryOf = (name) => family[name.replace('-', '_')];

describe.each(twisted.rows)('$name', ({ name, w, n, m, a, state, outputs, terms }) => {
  test("gives the papers' stream", () => {
    const stream = natives(family[name].fromWords(state.map(BigInt)), 10_000);
    for (const [at, word] of Object.entries(outputs)) expect(stream[at]).toBe(BigInt(word));
  });

  test('has the polynomial of Theorem 1, and the maximal period', () => {
    const proof = tgfsrPeriod(family[name].parameters);
    const phi = reciprocal((BigInt(a) << 1n) | 1n);
    expect(proof.polynomial).toBe(compose(phi, fromExponents([n, m])));
    expect(exponents(proof.polynomial)).toHaveLength(terms);
    expect(proof).toMatchObject({ maximal: true, period: 2n ** BigInt(n * w) - 1n });
    expect(family[name](1).engine.period).toBe(proof.period);
  });
});

test("the 1992 paper's misprint of T800 is not maximal", () => {
  const proof = tgfsrPeriod({ w: 32, n: 25, m: 7, a: 0x8b8fd028 });
  expect(proof).toMatchObject({
    maximal: false,
    period: null,
    reason: expect.stringMatching(/reducible/),
  });
});

test.each(others.rows)('$generator($seed) is $source', (row) => {
  const rng = (
    { python: family.mt19937Python, gsl: family.tt800Gsl }[row.seeding] ?? factoryOf(row.generator)
  )(BigInt(row.seed));
  if (row.floats) expect(sampled(rng.fill(new Float64Array(10_000)))).toEqual(row.floats);
  else expect(sampled(natives(rng, 10_000))).toEqual(row.outputs.map(BigInt));
});

test.each(others.jumps)('mt19937 jumps by $skip', ({ seed, skip, outputs }) => {
  expect(natives(family.mt19937(BigInt(seed)).jump(BigInt(skip)), 3)).toEqual(outputs.map(BigInt));
});

test.each(['mt19937', 'mt19937_64'])('%s obeys its polynomial, which is primitive', (name) => {
  const proof = tgfsrPeriod(family[name].parameters);
  const topBits = family[name](1)
    .fillScaled(new Uint32Array(2 * 19937))
    .map((word) => word >>> 31);
  expect(berlekampMassey(topBits).polynomial === proof.polynomial).toBe(true);
  expect(proof.period === 2n ** 19937n - 1n).toBe(true);
});

test("MT19937's polynomial has 135 terms", () => {
  expect(exponents(characteristicPolynomial(family.mt19937.parameters))).toHaveLength(135);
});

test('a 64-bit float is the top 53 bits of one output', () => {
  expect(family.mt19937_64(1).nextFloat()).toBe(Number(2469588189546311528n >> 11n) / 2 ** 53);
});

test('any parameters follow the recurrence written with bigint', () => {
  const cases = fc
    .tuple(fc.integer({ min: 2, max: 64 }), fc.integer({ min: 2, max: 12 }))
    .chain(([w, n]) => {
      const word = fc.bigInt(0n, 2n ** BigInt(w) - 1n);
      const shift = fc.integer({ min: 1, max: w - 1 });
      return fc.record({
        w: fc.constant(w),
        n: fc.constant(n),
        m: fc.integer({ min: 1, max: n - 1 }),
        a: word.map((a) => a | (1n << BigInt(w - 1))),
        tempering: fc.record({ u: shift, d: word, s: shift, b: word, t: shift, c: word, l: shift }),
        x: fc.array(
          word.map((value) => value | 1n),
          { minLength: n, maxLength: n },
        ),
      });
    });
  fc.assert(
    fc.property(cases, ({ x, ...parameters }) => {
      const { m, a, tempering } = parameters;
      const [u, s, t, l] = ['u', 's', 't', 'l'].map((name) => BigInt(tempering[name]));
      const rng = family.tgfsr(parameters).fromWords(x);
      const sequence = [...x];
      for (let k = 0; k < 60; k++) {
        let y = sequence[k];
        sequence.push(sequence[k + m] ^ (y >> 1n) ^ (y & 1n ? a : 0n));
        y ^= (y >> u) & tempering.d;
        y ^= (y << s) & tempering.b;
        y ^= (y << t) & tempering.c;
        expect(rng.nextNative()).toBe(y ^ (y >> l));
      }
    }),
  );
});

test('small periods agree with counting', () => {
  for (let a = 8; a < 16; a++) {
    const parameters = { w: 4, n: 3, m: 1, a };
    const stream = natives(family.tgfsr(parameters).fromWords([1, 0, 0]), 4100);
    const period = stream.findIndex(
      (x, k) => k > 0 && x === 1n && !stream[k + 1] && !stream[k + 2],
    );
    const proof = tgfsrPeriod(parameters);
    expect(proof.maximal).toBe(period === 4095);
    if (proof.irreducible) expect(proof.period).toBe(BigInt(period));
  }
});

test("GSL's seed 0 loads the papers' state for TT800, and means 4357 for MT19937", () => {
  const { state } = twisted.rows.find(({ name }) => name === 'tt800');
  expect(natives(family.tt800Gsl(0), 30)).toEqual(
    natives(family.tt800_1996.fromWords(state.map(BigInt)), 30),
  );
  expect(family.mt19937Gsl(0).nextUint32()).toBe(family.mt19937(4357).nextUint32());
});
