// Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021): one linear step on
// four 32-bit words, with two ways to make an output that is not linear.
import { type XorshiftFactory, xorshiftFactory } from './factory.js';
import { binary as plusPlus } from './generated/xoshiro128pp.js';
import { binary as starStar } from './generated/xoshiro128ss.js';

const rotateLeft32 = (x: number, by: number) => (x << by) | (x >>> (32 - by));

/** That of {@link advance}. */
const polynomial = () => 0x100fc65a2006254b11b489db6de18fc01n;

function advance(s: Uint32Array): void {
  const shifted = s[1] << 9;
  s[2] ^= s[0];
  s[3] ^= s[1];
  s[1] ^= s[2];
  s[0] ^= s[3];
  s[2] ^= shifted;
  s[3] = rotateLeft32(s[3], 11);
}

/**
 * xoshiro128++, with period 2^128 - 1. An integer seed is below 2^64, and goes through SplitMix64;
 * `fromWords` sets the four words. For parallel work use `splitStreams`, or `jump(2n ** 64n)`, which is
 * the authors' jump.
 *
 * Source: Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021).
 *
 * @example
 * xoshiro128pp(42).fill(new Float64Array(1000));
 */
export const xoshiro128pp: XorshiftFactory = /* @__PURE__ */ xorshiftFactory<Uint32Array>({
  listing: {
    name: 'xoshiro128pp',
    bits: 32,
    period: '2^128 - 1',
    summary: 'xoshiro128++; a small state',
  },
  words: 4,
  wordBits: 32,
  polynomial,
  step(s) {
    const output = rotateLeft32(s[0] + s[3], 7) + s[0];
    advance(s);
    return output;
  },
  kernel: { binary: plusPlus, name: 'words' },
});

/**
 * xoshiro128**: {@link xoshiro128pp} with an output made by multiplications.
 *
 * Source: Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021).
 *
 * @example
 * xoshiro128ss('run 1').fill(new Float64Array(1000));
 */
export const xoshiro128ss: XorshiftFactory = /* @__PURE__ */ xorshiftFactory<Uint32Array>({
  listing: { name: 'xoshiro128ss', bits: 32, period: '2^128 - 1', summary: 'xoshiro128**' },
  words: 4,
  wordBits: 32,
  polynomial,
  step(s) {
    const output = Math.imul(rotateLeft32(Math.imul(s[1], 5), 7), 9);
    advance(s);
    return output;
  },
  kernel: { binary: starStar, name: 'words' },
});
