import { twistedFactory } from './factory.js';
import { wide } from './wide.js';

/** The reference code's `init_genrand64`. */
function standardWindow(seed: bigint): Int32Array {
  const limbs = new Int32Array(2 * 312);
  for (let i = 0, word = seed; i < 312; i++) {
    limbs[2 * i] = Number(word >> 32n);
    limbs[2 * i + 1] = Number(word & 0xffffffffn);
    word = BigInt.asUintN(64, 6364136223846793005n * (word ^ (word >> 62n)) + BigInt(i + 1));
  }
  return limbs;
}

/**
 * The 64-bit Mersenne Twister, with period 2^19937 - 1. An integer seed is from 0 to 2^64 - 1,
 * and gives the numbers of C++'s `std::mt19937_64`.
 *
 * Source: Nishimura, "Tables of 64-bit Mersenne Twisters" (2000), with the parameters of the C++
 * standard.
 *
 * @example
 * mt19937_64(5489).jump(9999).nextNative(); // => 9981545732273789042n
 */
export const mt19937_64 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 'mt19937-64',
    bits: 64,
    period: '2^19937 - 1',
    summary: 'Mersenne Twister, 64 bits',
  },
  parameters: {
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
  width: wide,
  seeding: { bits: 64, window: standardWindow },
});
