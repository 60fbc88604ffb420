import { generatorLaws } from '@prng/test-kit/laws';
import { expect, test } from 'vitest';
import { defineGenerator, splitStreams } from '../src/index.js';

const splitmix64 = defineGenerator({
  name: 'splitmix64',
  words: 1,
  wordBits: 64,
  seed(state, seed) {
    state[0] = seed;
  },
  step(state) {
    state[0] += 0x9e3779b97f4a7c15n;
    let z = BigInt.asUintN(64, (state[0] ^ (state[0] >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    return z ^ (z >> 31n);
  },
});

const msvc = defineGenerator({
  name: 'msvc',
  words: 1,
  bits: 15,
  step(state) {
    state[0] = Math.imul(state[0], 214013) + 2531011;
    return state[0] >> 16;
  },
});

for (const [name, create] of Object.entries({ splitmix64, msvc })) {
  generatorLaws(name, create, { restore: create.restore, leaps: false });
}

test('the outputs are those of the step', () => {
  // Java's SplittableRandom(0), and Microsoft's rand() after srand(1).
  expect(splitmix64(0).nextNative()).toBe(0xe220a8397b1dcdafn);
  expect([...splitmix64(0).fill(new Uint32Array(2))]).toEqual([0xe220a839, 0x7b1dcdaf]);
  expect(splitmix64(0).nextFloat()).toBe(0.8833108082136426);
  const rng = msvc.fromWords([1]);
  expect([rng.nextNative(), rng.nextNative(), rng.nextNative()]).toEqual([41n, 18467n, 6334n]);
});

test('a step may draw from other generators, in bulk too', () => {
  const inner = splitmix64(0);
  const outer = defineGenerator({ words: 1, step: () => inner.fill(new Uint32Array(60))[0] })(1);
  const expected = splitmix64(0)
    .fill(new Uint32Array(60 * 100))
    .filter((_, i) => i % 60 === 0);
  expect(outer.fill(new Uint32Array(100))).toEqual(expected);
});

test('nothing is claimed of an opaque step', () => {
  expect(msvc(1).describe()).toMatchObject({ name: 'msvc', transition: { kind: 'opaque' } });
  expect(() => splitStreams(msvc(1), 2)).toThrow(/not proved/);
  expect(() => msvc(1).jump(2n ** 64n)).toThrow(/at most 2\^30/);
});

test('bad definitions and states are named', () => {
  const step = () => 1;
  expect(() => defineGenerator(step)).toThrow(/`step` function/);
  expect(() => defineGenerator({ step })).toThrow(/number of words/);
  expect(() => defineGenerator({ words: 1, step: () => 0.5 })(1).nextFloat()).toThrow(/not 0.5/);
  expect(() => defineGenerator({ words: 1, bits: 64, step })(1).nextFloat()).toThrow(/bigint/);
  expect(() => defineGenerator({ words: 1, step, isDead: () => true })(1)).toThrow(/dead/);
  expect(() => msvc.fromWords([2 ** 32])).toThrow(/word 0/);
  expect(() => msvc.restore(splitmix64(1).toJSON())).toThrow(/belongs to splitmix64/);
});
