import type { Listing } from '@prng/core';
import { lcgFactory, stateDesign } from './factory.js';
import { mersenne } from './residues/mersenne.js';
import { powerOfTwo } from './residues/power-of-two.js';

/** For a primitive root of 2^31 - 1. The seed 0 is refused. */
const primitiveRoot = (a: bigint, listing: Listing) =>
  lcgFactory({
    listing,
    parameters: { a, c: 0n, m: 2147483647n },
    design: (congruence) => stateDesign(congruence, mersenne, congruence.m - 1n),
  });

/**
 * The "minimal standard" 16807 x mod 2^31 - 1: C++'s `minstd_rand0`.
 *
 * Source: Park and Miller, "Random Number Generators: Good Ones Are Hard to Find" (1988).
 *
 * @example
 * minstd(1).jump(9999).nextNative(); // => 1043618065n
 */
export const minstd = /* @__PURE__ */ primitiveRoot(16807n, {
  name: 'minstd',
  bits: 31,
  period: '2^31 - 2',
  summary: '16807 x mod 2^31 - 1',
});

/**
 * Its revision 48271 x mod 2^31 - 1: C++'s `minstd_rand`.
 *
 * Source: Park, Miller and Stockmeyer, "Technical Correspondence" (1993).
 *
 * @example
 * minstd48271(1).nextNative(); // => 48271n
 */
export const minstd48271 = /* @__PURE__ */ primitiveRoot(48271n, {
  name: 'minstd-48271',
  bits: 31,
  period: '2^31 - 2',
  summary: '48271 x mod 2^31 - 1',
});

/**
 * Kurita's (1976) 2100005341 x mod 2^31 - 1, called LM in the papers on twisted GFSR.
 *
 * Source: Kurita, "Consideration of Pseudo-random Number Generators" (1976).
 *
 * @example
 * lm(1).nextNative(); // => 2100005341n
 */
export const lm = /* @__PURE__ */ primitiveRoot(2100005341n, {
  name: 'lm',
  bits: 31,
  period: '2^31 - 2',
  summary: "Kurita's 2100005341 x mod 2^31 - 1",
});

/**
 * IBM's 65539 x mod 2^31, whose triples lie on 15 planes. For teaching only.
 *
 * Source: IBM's Scientific Subroutine Package, as discussed in Fushimi, "Algorithms for Generating
 * Uniform Random Numbers" (1983).
 *
 * @example
 * randu(1).nextNative(); // => 65539n
 */
export const randu = /* @__PURE__ */ lcgFactory({
  listing: {
    name: 'randu',
    bits: 31,
    period: '2^29',
    summary: '65539 x mod 2^31; notoriously flawed',
  },
  parameters: { a: 65539n, c: 0n, m: 2147483648n },
  design: (congruence) => stateDesign(congruence, powerOfTwo()),
});
