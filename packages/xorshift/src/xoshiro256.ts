// Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021): one linear step on
// four 64-bit words, with two ways to make an output that is not linear.
import { defineFactory, type XorshiftFactory } from './factory.js';
import { binary } from './generated/xoshiro256.js';
import { rotateLeft64, wrap64 } from './words.js';

function advance(s: BigUint64Array): void {
  const shifted = s[1] << 17n;
  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= shifted;
  s[3] = rotateLeft64(s[3], 45n);
}

/**
 * xoshiro256++, with period 2^256 - 1. An integer seed is below 2^64, and goes through SplitMix64;
 * `fromWords` sets the four words. For parallel work use `splitStreams`, or `jump(2n ** 128n)`, which is
 * the authors' jump.
 *
 * @example
 * xoshiro256pp(42).fill(new Float64Array(1000));
 */
export const xoshiro256pp: XorshiftFactory = /* @__PURE__ */ defineFactory<BigUint64Array>({
  listing: { name: 'xoshiro256pp', bits: 64, period: '2^256 - 1', summary: 'xoshiro256++' },
  words: 4,
  wordBits: 64,
  step(s) {
    const output = rotateLeft64(wrap64(s[0] + s[3]), 23n) + s[0];
    advance(s);
    return output;
  },
  kernel: { binary, name: 'plusPlus' },
});

/** xoshiro256**: {@link xoshiro256pp} with an output made by multiplications. */
export const xoshiro256ss: XorshiftFactory = /* @__PURE__ */ defineFactory<BigUint64Array>({
  listing: { name: 'xoshiro256ss', bits: 64, period: '2^256 - 1', summary: 'xoshiro256**' },
  words: 4,
  wordBits: 64,
  step(s) {
    const output = rotateLeft64(wrap64(s[1] * 5n), 7n) * 9n;
    advance(s);
    return output;
  },
  kernel: { binary, name: 'starStar' },
});
