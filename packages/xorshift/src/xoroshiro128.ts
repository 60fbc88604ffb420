// Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021).
import { type XorshiftFactory, xorshiftFactory } from './factory.js';
import { binary } from './generated/pairs.js';

/**
 * xoroshiro128+ with the shifts 24, 16 and 37, and period 2^128 - 1. Its lowest bits are linear, so it
 * is meant for floats. An integer seed is below 2^64, and goes through SplitMix64.
 *
 * Source: Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021).
 *
 * @example
 * xoroshiro128p('run 1').fill(new Float64Array(1000));
 */
export const xoroshiro128p: XorshiftFactory = /* @__PURE__ */ xorshiftFactory<BigUint64Array>({
  listing: {
    name: 'xoroshiro128p',
    bits: 64,
    period: '2^128 - 1',
    summary: 'xoroshiro128+; linear low bits',
  },
  words: 2,
  wordBits: 64,
  polynomial: () => 0x10008828e513b43d5095b8f76579aa001n,
  step(s) {
    const output = BigInt.asUintN(64, s[0] + s[1]);
    const mixed = BigInt.asUintN(64, s[0] ^ s[1]);
    s[0] = ((s[0] << 24n) | (s[0] >> 40n)) ^ mixed ^ (mixed << 16n);
    s[1] = (mixed << 37n) | (mixed >> 27n);
    return output;
  },
  kernel: { binary, name: 'xoroshiro' },
});
