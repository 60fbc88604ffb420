import { splitStreams } from '@prng/core';
import { generatorLaws } from '@prng/test-kit/laws';
import { expect, test } from 'vitest';
import { defineLinearGenerator, degree } from '../src/index.js';

const xorshift = (wordBits, a, b, c) =>
  defineLinearGenerator({
    words: 1,
    wordBits,
    step(state) {
      const mask = 2 ** wordBits - 1;
      state[0] ^= (state[0] << a) & mask;
      state[0] ^= state[0] >>> b;
      state[0] ^= (state[0] << c) & mask;
      return state[0];
    },
  });

const xoroshiro128plus = defineLinearGenerator({
  words: 2,
  wordBits: 64,
  step(s) {
    const rotated = (x, by) => (x << by) | (x >> (64n - by));
    const sum = s[0] + s[1];
    const mixed = s[0] ^ s[1];
    s[0] = rotated(s[0], 24n) ^ mixed ^ (mixed << 16n);
    s[1] = rotated(mixed, 37n);
    return sum;
  },
});

/** The first component of L'Ecuyer's taus88, which forgets its lowest bit. */
const tausworthe31 = defineLinearGenerator({
  words: 1,
  step(s) {
    s[0] = ((s[0] & ~1) << 12) ^ (((s[0] << 13) ^ s[0]) >>> 19);
    return s[0];
  },
});

const xorshift32 = xorshift(32, 13, 17, 5);
for (const [name, create] of Object.entries({ xorshift32, xoroshiro128plus, tausworthe31 })) {
  generatorLaws(name, create, { restore: create.restore });
}

test('the published periods follow from the steps', () => {
  expect(xorshift32.fromWords([2463534242]).nextUint32()).toBe(723471715);
  expect([xorshift32, xoroshiro128plus, tausworthe31].map((create) => create(1).period)).toEqual(
    [32n, 128n, 31n].map((bits) => 2n ** bits - 1n),
  );
  expect(splitStreams(xorshift32(1), 3).streams).toHaveLength(3);
});

test('a period is claimed only where a walk finds it, and jumps hold either way', () => {
  let claimed = 0;
  for (let shifts = 0; shifts < 7 ** 3; shifts++) {
    const [a, b, c] = [1, 7, 49].map((place) => 1 + (Math.floor(shifts / place) % 7));
    const create = xorshift(8, a, b, c);
    const rng = create.fromWords([1]);
    const cycle = [];
    do cycle.push(rng.nextNative());
    while (cycle.at(-1) !== 1n);
    expect(degree(create.polynomial)).toBe(8);
    expect(rng.period ?? BigInt(cycle.length)).toBe(BigInt(cycle.length));
    expect(rng.jump(1e9).nextNative()).toBe(cycle[1e9 % cycle.length]);
    claimed += Number(rng.period === 255n);
  }
  expect(claimed).toBeGreaterThan(0);
});

test('a scrambled output is told from a linear one, and a nonlinear step is refused', () => {
  expect(xorshift32(1).describe().output.kind).toBe('linear');
  expect(xoroshiro128plus(1).describe().output.kind).toBe('scramble');
  expect(() => defineLinearGenerator({ words: 1, step: (s) => ++s[0] })).toThrow(/not linear/);
  expect(() => tausworthe31.fromWords([1])).toThrow(/dead/);
});
