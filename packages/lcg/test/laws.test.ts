import { generatorLaws, resealed } from '@prng/test-kit/laws';
import { expect, test } from 'vitest';
import * as family from '../src/index.js';
import { generators } from './generators.js';

const { lcg, complement, restore, minstd, java } = family;

for (const [name, create] of Object.entries(generators)) {
  generatorLaws(name, create, { restore });
}

test('bad seeds, states and parameters are named', () => {
  expect(() => minstd(0)).toThrow(/locks .* pass a whole number from 1 to 2147483646/);
  expect(() => minstd(-1)).toThrow(/from 1 to 2147483646/);
  expect(() => complement({ a: 5, m: 64 })(-1)).toThrow(/odd number from 1 to 63/);
  expect(() => minstd(2 ** 31 - 1)).toThrow(/1 to 2147483646/);
  expect(() => java(2 ** 48)).toThrow('2^48 - 1');
  expect(() => complement({ a: 5, m: 64 })(2)).toThrow(/odd number/);
  expect(() => complement({ a: 5, m: 100 })).toThrow(/power of two/);
  expect(() => lcg({ a: 1, m: 1 })).toThrow('m must be from 2 to 2^128, not 1');
  expect(() => lcg({ a: 7, m: 7 })).toThrow('a must be from 1 to 6, not 7');
  expect(() => restore(resealed(minstd(1), { x: '0' }))).toThrow(/dead/);
  expect(() => restore(resealed(minstd(1), { x: '2147483647' }))).toThrow(/saved state x/);
});

test("pcg32 restores any sequence, and starts from the reference code's two words", () => {
  const { pcg32, pcg32Sequence } = family;
  // The first outputs of the reference demo, which seeds with 42 and 54.
  const demo = [0xa15c02b7, 0x7b47f409, 0xba1d3330];
  const firstThree = (rng) => [...rng.fill(new Uint32Array(3))];
  expect(firstThree(pcg32.restore(JSON.stringify(pcg32Sequence(42, 54))))).toEqual(demo);
  // Its seeding steps from 0, adds the seed, and steps again.
  const inc = 2n * 54n + 1n;
  const state = BigInt.asUintN(64, (inc + 42n) * 6364136223846793005n + inc);
  expect(firstThree(pcg32.fromWords([state, inc]))).toEqual(demo);
});

test('the word of an LCG is its state', () => {
  expect(minstd.fromWords([1]).nextNative()).toBe(16807n);
  expect(() => minstd.fromWords([0])).toThrow(/dead/);
  expect(() => minstd.fromWords([2 ** 31])).toThrow(/word 0 must be from 0 to 2147483646/);
  expect(() => complement({ a: 5, m: 64 }).fromWords([2])).toThrow(/must be odd/);
  expect(() => java.restore(JSON.stringify(family.drand48(1)))).toThrow(/another generator/);
});
