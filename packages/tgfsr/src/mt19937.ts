import { twistedFactory } from './factory.js';
import { binary } from './generated/mt19937.js';
import { narrowStepper } from './narrow.js';

/** The reference code's `init_genrand`, which C++ and NumPy's `RandomState` also use. */
export function standardWords(seed: bigint, length = 624): Uint32Array {
  const words = new Uint32Array(length);
  words[0] = Number(seed);
  for (let i = 1; i < words.length; i++) {
    words[i] = Math.imul(1812433253, words[i - 1] ^ (words[i - 1] >>> 30)) + i;
  }
  return words;
}

/** The reference code's `init_by_array`: two passes round words 1 to 623. */
export function wordsFromKey(key: readonly number[]): Uint32Array {
  const words = standardWords(19650218n);
  let at = 1;
  const stir = (multiplier: number, addend: number) => {
    const before = words[at - 1];
    words[at] = (words[at] ^ Math.imul(before ^ (before >>> 30), multiplier)) + addend;
    if (++at < 624) return;
    words[0] = words[623];
    at = 1;
  };
  for (let i = 0; i < Math.max(624, key.length); i++)
    stir(1664525, key[i % key.length] + (i % key.length));
  for (let i = 0; i < 623; i++) stir(1566083941, -at);
  words[0] = 2 ** 31;
  return words;
}

/**
 * Matsumoto and Nishimura's Mersenne Twister (1998), with period 2^19937 - 1. An integer seed is
 * from 0 to 2^32 - 1, and gives the numbers of C++'s `std::mt19937` and NumPy's `RandomState`.
 *
 * Source: Matsumoto and Nishimura, "Mersenne Twister: A 623-Dimensionally Equidistributed Uniform
 * Pseudo-Random Number Generator" (1998).
 *
 * @example
 * mt19937(42).nextFloat(); // => 0.3745401188473625
 */
export const mt19937 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 'mt19937',
    bits: 32,
    period: '2^19937 - 1',
    summary: 'Mersenne Twister, as in C++ and NumPy',
  },
  parameters: {
    w: 32,
    n: 624,
    m: 397,
    a: 0x9908b0dfn,
    r: 31,
    tempering: { u: 11, d: 0xffffffffn, s: 7, b: 0x9d2c5680n, t: 15, c: 0xefc60000n, l: 18 },
  },
  width: { limbs: 1, kernel: binary, stepper: narrowStepper },
  seeding: { bits: 32, window: (seed) => new Int32Array(standardWords(seed).buffer) },
});
