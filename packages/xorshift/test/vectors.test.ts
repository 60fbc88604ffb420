import { expect, test } from 'vitest';
import { generators } from './generators.js';
import java from './vectors/java.json';

const natives = (rng, count) => Array.from({ length: count }, () => rng.nextNative());
const wordsOf = (rng) => rng.toJSON().words.map(BigInt);

// Those of the authors' C code, as Rust's rand_xoshiro lists them, and those of Marsaglia's paper.
test.each([
  ['xoshiro128pp', [1, 2, 3, 4], [641n, 1573767n, 3222811527n, 3517856514n, 836907274n]],
  ['xoshiro128ss', [1, 2, 3, 4], [11520n, 0n, 5927040n, 70819200n, 2031721883n]],
  [
    'xoshiro256pp',
    [1, 2, 3, 4],
    [41943041n, 58720359n, 3588806011781223n, 3591011842654386n, 9228616714210784205n],
  ],
  [
    'xoshiro256ss',
    [1, 2, 3, 4],
    [11520n, 0n, 1509978240n, 1215971899390074240n, 1216172134540287360n],
  ],
  [
    'xoroshiro128p',
    [1, 2],
    [3n, 412333834243n, 2360170716294286339n, 9295852285959843169n, 2797080929874688578n],
  ],
  ['xorshift32', [2463534242], [723471715n, 2497366906n, 2064144800n]],
  ['xorshift64', [88172645463325252n], [8748534153485358512n, 3040900993826735515n]],
])('%s has its published outputs', (name, words, outputs) => {
  expect(natives(generators[name].fromWords(words), outputs.length)).toEqual(outputs);
});

test("an integer seed goes through SplitMix64, and then gives Java's xoshiro256++", () => {
  const { xoshiro256pp, xoshiro128pp } = generators;
  const words = java.splitMix.map(BigInt);
  expect(wordsOf(xoshiro256pp(42))).toEqual(words);
  expect(wordsOf(xoshiro128pp(42))).toEqual(
    words.slice(0, 2).flatMap((word) => [word % 2n ** 32n, word >> 32n]),
  );
  expect(natives(xoshiro256pp(42), 3)).toEqual(java.outputs.map(BigInt));
  expect(natives(xoshiro256pp(42).jump(2n ** 128n), 2)).toEqual(java.afterJump.map(BigInt));
});

// The authors' jump adds up the states at the set bits of these words.
test.each([
  ['xoshiro128pp', 64n, 32n, [0x8764000bn, 0xf542d2d3n, 0x6fa035c3n, 0x77f2db5bn]],
  ['xoshiro128ss', 96n, 32n, [0xb523952en, 0x0b6f099fn, 0xccf5a0efn, 0x1c580662n]],
  [
    'xoshiro256ss',
    128n,
    64n,
    [0x180ec6d33cfd0aban, 0xd5a61266f0c9392cn, 0xa9582618e03fc9aan, 0x39abdc4529b1661cn],
  ],
  ['xoroshiro128p', 64n, 64n, [0xdf900294d8f554a5n, 0x170865df4b3201fcn]],
  ['xorshift128p', 64n, 64n, [0x8c405782bca686adn, 0xc44f35946fef49c6n]],
])('%s agrees with the published jump by 2^%i', (name, exponent, width, constants) => {
  const walker = generators[name](7);
  let sum = constants.map(() => 0n);
  for (const constant of constants) {
    for (let bit = 0n; bit < width; bit++, walker.nextNative()) {
      if ((constant >> bit) & 1n) sum = wordsOf(walker).map((word, i) => word ^ sum[i]);
    }
  }
  expect(wordsOf(generators[name](7).jump(2n ** exponent))).toEqual(sum);
});
