import { defineFactory } from './factory.js';
import { wide } from './wide.js';

/** The reference code's `init_genrand64`. */
function standardWords(seed: bigint): BigUint64Array {
  const words = new BigUint64Array(312);
  words[0] = seed;
  for (let i = 1; i < words.length; i++) {
    words[i] = 6364136223846793005n * (words[i - 1] ^ (words[i - 1] >> 62n)) + BigInt(i);
  }
  return words;
}

/**
 * The 64-bit Mersenne Twister, with period 2^19937 - 1. An integer seed is from 0 to 2^64 - 1,
 * and gives the numbers of C++'s `std::mt19937_64`.
 */
export const mt19937_64 = /* @__PURE__ */ defineFactory(
  {
    w: 64,
    n: 312,
    m: 156,
    a: 0xb5026f5aa96619e9n,
    r: 31,
    tempering: {
      u: 29,
      d: 0x5555555555555555n,
      s: 17,
      b: 0x71d67fffeda60000n,
      t: 37,
      c: 0xfff7eee000000000n,
      l: 43,
    },
  },
  wide,
  true,
  { bits: 64, words: standardWords },
);
