import { splitStreams } from '@prng/core';
import { degree, divide } from '@prng/gf2/algebra';
import { resealed } from '@prng/test-kit/laws';
import { expect, test } from 'vitest';
import { applyPolynomial } from '../src/dsfmt/theory.js';
import { dsfmt19937, restore } from '../src/index.js';
import library from './vectors/dsfmt.json';

const stateOf = (rng) => new Int32Array(BigUint64Array.from(rng.toJSON().words, BigInt).buffer);
const { polynomial, primitiveFactor } = dsfmt19937(1).describe().transition;

test.each(Object.entries(library.floats))("the seed %s gives libdsfmt's floats", (text, floats) => {
  const seed = Number(text);
  const filled = dsfmt19937(seed).fill(new Float64Array(1_000_002));
  expect(library.places.map((place) => filled[place])).toEqual(floats);
  expect(library.places.map((place) => dsfmt19937(seed).jump(place).nextFloat())).toEqual(floats);
});

test("the step's polynomial sends every state to zero, and has the paper's large factor", () => {
  expect([degree(polynomial), degree(primitiveFactor)]).toEqual([19993, 19937]);
  expect(divide(polynomial, primitiveFactor).remainder).toBe(0n);
  // A polynomial that missed a factor would leave half of all states, or more.
  for (let seed = 0; seed < 24; seed++) {
    expect(applyPolynomial(polynomial, stateOf(dsfmt19937(`state ${seed}`))).some(Boolean)).toBe(
      false,
    );
  }
});

test('a state on a short cycle is refused', () => {
  const rng = dsfmt19937(1);
  // The large factor leaves only what lies in the subspace of the small ones.
  const short = applyPolynomial(primitiveFactor, stateOf(rng));
  const words = Array.from(new BigUint64Array(short.buffer));
  expect(() => dsfmt19937.fromWords(words)).toThrow(/dead/);
  expect(() => restore(resealed(rng, { words: words.map(String) }))).toThrow(/dead/);
});

test('its streams can be split, though only a divisor of its period is known', () => {
  const { streams, length } = splitStreams(dsfmt19937(1), 2);
  expect(length).toBe(2n ** 128n);
  expect(streams[1].nextFloat()).toBe(dsfmt19937(1).jump(length).nextFloat());
});
