// Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021): one linear step on
// four 64-bit words, with two ways to make an output that is not linear.
//
// V8 keeps a bigint in a register only if the same function cuts it to 64 bits, by `asUintN` or by
// storing it. With helpers for that and for the rotations, a step takes thirty times as long.
import { type XorshiftFactory, xorshiftFactory } from './factory.js';
import { binary as plusPlus } from './generated/xoshiro256pp.js';
import { binary as starStar } from './generated/xoshiro256ss.js';

/** That of the step which both generators share. */
const polynomial = () => 0x10003c03c3f3ecb1904b4edcf26259f850280002bcefd1a5e9d116f2bb0f0f001n;

const kernelOf = (binary: string) => ({
  binary,
  name: 'words',
  floats: 'floats',
  constants: [2 ** -53],
});

function advance(s: BigUint64Array): void {
  const shifted = BigInt.asUintN(64, s[1] << 17n);
  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= shifted;
  s[3] = (s[3] << 45n) | (s[3] >> 19n);
}

/**
 * xoshiro256++, with period 2^256 - 1. An integer seed is below 2^64, and goes through SplitMix64;
 * `fromWords` sets the four words. For parallel work use `splitStreams`, or `jump(2n ** 128n)`, which is
 * the authors' jump.
 *
 * Source: Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021).
 *
 * @example
 * xoshiro256pp(42).fill(new Float64Array(1000));
 */
export const xoshiro256pp: XorshiftFactory = /* @__PURE__ */ xorshiftFactory<BigUint64Array>({
  listing: { name: 'xoshiro256pp', bits: 64, period: '2^256 - 1', summary: 'xoshiro256++' },
  words: 4,
  wordBits: 64,
  polynomial,
  step(s) {
    const sum = BigInt.asUintN(64, s[0] + s[3]);
    const output = BigInt.asUintN(64, ((sum << 23n) | (sum >> 41n)) + s[0]);
    advance(s);
    return output;
  },
  kernel: /* @__PURE__ */ kernelOf(plusPlus),
});

/**
 * xoshiro256**: {@link xoshiro256pp} with an output made by multiplications.
 *
 * Source: Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021).
 *
 * @example
 * xoshiro256ss('run 1').fill(new Float64Array(1000));
 */
export const xoshiro256ss: XorshiftFactory = /* @__PURE__ */ xorshiftFactory<BigUint64Array>({
  listing: { name: 'xoshiro256ss', bits: 64, period: '2^256 - 1', summary: 'xoshiro256**' },
  words: 4,
  wordBits: 64,
  polynomial,
  step(s) {
    const product = BigInt.asUintN(64, s[1] * 5n);
    const output = BigInt.asUintN(64, ((product << 7n) | (product >> 57n)) * 9n);
    advance(s);
    return output;
  },
  kernel: /* @__PURE__ */ kernelOf(starStar),
});
