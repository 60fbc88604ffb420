// Vigna, "Further scramblings of Marsaglia's xorshift generators" (2017).
import { type XorshiftFactory, xorshiftFactory } from './factory.js';
import { binary } from './generated/pairs.js';

/**
 * xorshift128+ with the shifts 23, 17 and 26, which browsers took up, and period 2^128 - 1. The output
 * is the sum of the new words. An integer seed is below 2^64, and goes through SplitMix64.
 *
 * Source: Vigna, "Further scramblings of Marsaglia's xorshift generators" (2017).
 *
 * @example
 * xorshift128p('run 1').fill(new Float64Array(1000));
 */
export const xorshift128p: XorshiftFactory = /* @__PURE__ */ xorshiftFactory<BigUint64Array>({
  listing: {
    name: 'xorshift128p',
    bits: 64,
    period: '2^128 - 1',
    summary: 'xorshift128+; nearly linear',
  },
  words: 2,
  wordBits: 64,
  polynomial: () => 0x101f9f801f6fd0098bd82fd40e01730f9n,
  step(s) {
    const mixed = BigInt.asUintN(64, s[0] ^ (s[0] << 23n));
    s[0] = s[1];
    s[1] ^= mixed ^ (mixed >> 17n) ^ (s[1] >> 26n);
    return BigInt.asUintN(64, s[0] + s[1]);
  },
  kernel: { binary, name: 'xorshift' },
});
