// Matsumoto and Kurita: Table 1 of "Twisted GFSR Generators" (1992), and Table 3 of
// "Twisted GFSR: a new random number generation method" (1993, in Japanese).
// The papers give no seeding, so every seed, 0 too, is hashed into the whole state.
import { twistedFactory } from './factory.js';
import { narrow } from './narrow.js';
import { wide } from './wide.js';

/**
 * T400: 16-bit words, period 2^400 - 1. Untempered, so its top two bits are poorly spread.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 *
 * @example
 * t400('run 1').fill(new Float64Array(1000));
 */
export const t400 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 't400',
    bits: 16,
    period: '2^400 - 1',
    summary: 'untempered twisted GFSR; flawed',
  },
  parameters: { w: 16, n: 25, m: 11, a: 0xa875n },
  width: narrow,
});

/**
 * TT400: T400, tempered to the best equidistribution that its recurrence allows.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR: A New Method of Random Number Generation" (1993).
 *
 * @example
 * tt400('run 1').fill(new Float64Array(1000));
 */
export const tt400 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 'tt400',
    bits: 16,
    period: '2^400 - 1',
    summary: 'tempered twisted GFSR, 25 words',
  },
  parameters: {
    w: 16,
    n: 25,
    m: 11,
    a: 0xa875n,
    tempering: { s: 2, b: 0x6a68n, t: 7, c: 0x7500n },
  },
  width: narrow,
});

/**
 * T403: 31-bit words, period 2^403 - 1. Untempered, so its top two bits are poorly spread.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 *
 * @example
 * t403('run 1').fill(new Float64Array(1000));
 */
export const t403 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 't403',
    bits: 31,
    period: '2^403 - 1',
    summary: 'untempered twisted GFSR; flawed',
  },
  parameters: { w: 31, n: 13, m: 2, a: 0x6b5eccf6n },
  width: narrow,
});

/**
 * TT403: T403, tempered to the best equidistribution that its recurrence allows.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR: A New Method of Random Number Generation" (1993).
 *
 * @example
 * tt403('run 1').fill(new Float64Array(1000));
 */
export const tt403 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 'tt403',
    bits: 31,
    period: '2^403 - 1',
    summary: 'tempered twisted GFSR, 13 words',
  },
  parameters: {
    w: 31,
    n: 13,
    m: 2,
    a: 0x6b5eccf6n,
    tempering: { s: 8, b: 0x102d1200n, t: 14, c: 0x66e50000n },
  },
  width: narrow,
});

/**
 * T775: 31-bit words, period 2^775 - 1. Untempered, so its top two bits are poorly spread.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 *
 * @example
 * t775('run 1').fill(new Float64Array(1000));
 */
export const t775 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 't775',
    bits: 31,
    period: '2^775 - 1',
    summary: 'untempered twisted GFSR; flawed',
  },
  parameters: { w: 31, n: 25, m: 8, a: 0x6c6cb38cn },
  width: narrow,
});

/**
 * TT775: T775, tempered to the best equidistribution that its recurrence allows.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR: A New Method of Random Number Generation" (1993).
 *
 * @example
 * tt775('run 1').fill(new Float64Array(1000));
 */
export const tt775 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 'tt775',
    bits: 31,
    period: '2^775 - 1',
    summary: 'tempered twisted GFSR, 25 words',
  },
  parameters: {
    w: 31,
    n: 25,
    m: 8,
    a: 0x6c6cb38cn,
    tempering: { s: 6, b: 0x1abd5900n, t: 14, c: 0x776a0000n },
  },
  width: narrow,
});

/**
 * T800: 32-bit words, period 2^800 - 1. Untempered, so its top two bits are poorly spread.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 *
 * @example
 * t800('run 1').fill(new Float64Array(1000));
 */
export const t800 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 't800',
    bits: 32,
    period: '2^800 - 1',
    summary: 'untempered twisted GFSR; flawed',
  },
  parameters: { w: 32, n: 25, m: 7, a: 0x8ebfd028n },
  width: narrow,
});

/**
 * TT800: T800, tempered to the best equidistribution that its recurrence allows.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR: A New Method of Random Number Generation" (1993).
 *
 * @example
 * tt800('run 1').fill(new Float64Array(1000));
 */
export const tt800 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 'tt800',
    bits: 32,
    period: '2^800 - 1',
    summary: 'tempered twisted GFSR, 25 words',
  },
  parameters: {
    w: 32,
    n: 25,
    m: 7,
    a: 0x8ebfd028n,
    tempering: { s: 7, b: 0x2b5b2500n, t: 15, c: 0xdb8b0000n },
  },
  width: narrow,
});

/**
 * T1600: 64-bit words, period 2^1600 - 1. Untempered, so its top two bits are poorly spread.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR Generators" (1992).
 *
 * @example
 * t1600('run 1').fill(new Float64Array(1000));
 */
export const t1600 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 't1600',
    bits: 64,
    period: '2^1600 - 1',
    summary: 'untempered twisted GFSR; flawed',
  },
  parameters: { w: 64, n: 25, m: 3, a: 0xb380c13aa838387en },
  width: wide,
});

/**
 * The 1996 revision of TT800, which is GSL's. It adds y ^= y >> 16, for better low bits.
 *
 * Source: Matsumoto's program of 1996, which follows Matsumoto and Kurita, "Twisted GFSR: A New
 * Method of Random Number Generation" (1993).
 *
 * @example
 * tt800_1996('run 1').fill(new Float64Array(1000));
 */
export const tt800_1996 = /* @__PURE__ */ twistedFactory({
  listing: {
    name: 'tt800-1996',
    bits: 32,
    period: '2^800 - 1',
    summary: 'its 1996 revision, as in GSL',
  },
  parameters: {
    w: 32,
    n: 25,
    m: 7,
    a: 0x8ebfd028n,
    tempering: { s: 7, b: 0x2b5b2500n, t: 15, c: 0xdb8b0000n, l: 16 },
  },
  width: narrow,
});
