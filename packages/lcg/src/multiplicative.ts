import type { Listing } from '@prng/core';
import { defineFactory, stateDesign } from './factory.js';
import { mersenne } from './residues/mersenne.js';
import { powerOfTwo } from './residues/power-of-two.js';

/** For a primitive root of 2^31 - 1. The seed 0 is refused. */
const primitiveRoot = (a: bigint, listing: Listing) =>
  defineFactory({
    listing,
    parameters: { a, c: 0n, m: 2147483647n },
    design: (congruence) => stateDesign(congruence, mersenne, congruence.m - 1n),
  });

/** The "minimal standard" 16807 x mod 2^31 - 1: C++'s `minstd_rand0`. */
export const minstd = /* @__PURE__ */ primitiveRoot(16807n, {
  name: 'minstd',
  bits: 31,
  period: '2^31 - 2',
  summary: '16807 x mod 2^31 - 1',
});

/** Its revision 48271 x mod 2^31 - 1: C++'s `minstd_rand`. */
export const minstd48271 = /* @__PURE__ */ primitiveRoot(48271n, {
  name: 'minstd-48271',
  bits: 31,
  period: '2^31 - 2',
  summary: '48271 x mod 2^31 - 1',
});

/** Kurita's (1976) 2100005341 x mod 2^31 - 1, called LM in the papers on twisted GFSR. */
export const lm = /* @__PURE__ */ primitiveRoot(2100005341n, {
  name: 'lm',
  bits: 31,
  period: '2^31 - 2',
  summary: "Kurita's 2100005341 x mod 2^31 - 1",
});

/** IBM's 65539 x mod 2^31, whose triples lie on 15 planes. For teaching only. */
export const randu = /* @__PURE__ */ defineFactory({
  listing: {
    name: 'randu',
    bits: 31,
    period: '2^29',
    summary: '65539 x mod 2^31; notoriously flawed',
  },
  parameters: { a: 65539n, c: 0n, m: 2147483648n },
  design: (congruence) => stateDesign(congruence, powerOfTwo()),
});
