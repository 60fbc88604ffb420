import { defineLinearGenerator } from '@prng/gf2';
import * as twisted from '@prng/tgfsr';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equidistribution, lowEquidistribution, twistedBounds } from '../src/index.js';
import { kByRank } from './rank.js';
import vectors from './vectors/equidistribution.json';

test.each(vectors.twisted)('k(v) of $name', ({ name, k }) => {
  expect(equidistribution(twisted[name](1)).k).toEqual(k);
  if (name.startsWith('tt')) expect(twistedBounds(twisted[name].parameters)).toEqual(k);
});

test('k(v) and the defect of MT19937', () => {
  const { k, defect } = vectors.mt19937;
  expect(equidistribution(twisted.mt19937(1))).toMatchObject({ k, defect });
});

test('any small twisted generator agrees with rank computation', () => {
  const cases = fc.constantFrom(2, 3, 5, 8, 13, 35).chain((w) => {
    const word = fc.bigInt(0n, 2n ** BigInt(w) - 1n);
    const shift = fc.integer({ min: 1, max: w - 1 });
    return fc.record({
      w: fc.constant(w),
      n: fc.constantFrom(3, 4),
      m: fc.constantFrom(1, 2),
      a: word,
      tempering: fc.record({ s: shift, b: word, t: shift, c: word }),
    });
  });
  fc.assert(
    fc.property(cases, fc.nat(), (parameters, seed) => {
      const rng = twisted.tgfsr(parameters)(seed);
      const { k } = equidistribution(rng);
      const low = lowEquidistribution(rng, Math.min(8, parameters.w));
      const bits = parameters.n * parameters.w;
      const outputs = Array.from({ length: 2 * bits + 1 }, () => rng.nextNative());
      expect(k).toEqual(kByRank(outputs, parameters.w, bits));
      const mirrored = (x) =>
        BigInt(`0b${[...x.toString(2).padStart(parameters.w, '0')].reverse().join('')}`);
      expect(low.k).toEqual(kByRank(outputs.map(mirrored), parameters.w, bits).slice(0, 8));
    }),
    { numRuns: 30 },
  );
});

const xorshift32 = (finish = (x) => x) => ({
  stateBits: 32,
  wordBits: 32,
  state: Uint32Array.of(2463534242),
  next(state) {
    state[0] ^= state[0] << 13;
    state[0] ^= state[0] >>> 17;
    state[0] ^= state[0] << 5;
    return finish(state[0]);
  },
});

test("a user's xorshift agrees with rank computation", () => {
  const generator = xorshift32();
  const { k } = equidistribution(generator);
  const outputs = Array.from({ length: 65 }, () => generator.next(generator.state));
  expect(k).toEqual(kByRank(outputs, 32, 32));
});

test('a generator that is not linear is refused', () => {
  expect(() => equidistribution(xorshift32((x) => Math.imul(x, 69069)))).toThrow(/not linear/);
});

test.each([32, 64])('a linear step on %i-bit words agrees with rank computation', (wordBits) => {
  const [a, b, c] = wordBits === 32 ? [10, 13, 10] : [23n, 17n, 26n];
  const rng = defineLinearGenerator({
    words: 2,
    wordBits,
    step(state) {
      state[0] ^= state[0] << a;
      const [x, y] = state;
      const right = (word, by) => (wordBits === 32 ? word >>> by : word >> by);
      state[0] = y;
      state[1] = x ^ right(x, b) ^ y ^ right(y, c);
      return state[1];
    },
  })(1);
  const { k } = equidistribution(rng);
  const outputs = Array.from({ length: 4 * wordBits + 1 }, () => rng.nextNative());
  expect(k).toEqual(kByRank(outputs, wordBits, 2 * wordBits));
});
