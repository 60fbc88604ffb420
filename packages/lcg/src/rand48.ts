// One congruence modulo 2^48 with two seedings and outputs. No seed is dead.

import { defineFactory, stateDesign } from './factory.js';
import type { Design } from './lcg-engine.js';
import type { Congruence } from './parameters.js';
import { powerOfTwo } from './residues/power-of-two.js';

const RAND48 = { a: 0x5deece66dn, c: 11n, m: 0x1000000000000n };

const fullPeriod = (congruence: Congruence) => stateDesign(congruence, powerOfTwo(), congruence.m);

/**
 * POSIX `drand48` after `srand48(seed)`, for a seed below 2^32. C's value is
 * `Number(rng.nextNative()) / 2 ** 48`, and `mrand48` is `rng.nextUint32() | 0`.
 */
export const drand48 = /* @__PURE__ */ defineFactory(RAND48, fullPeriod, {
  bits: 32,
  state: (seed) => (seed << 16n) | 0x330en,
});

export function javaDesign(congruence: Congruence): Design {
  return {
    ...fullPeriod(congruence),
    output: 'java',
    range: Object.freeze({ min: 0n, max: 0xffffffffn }),
    floatSplit: 26,
    native: (x) => x >> 16n,
  };
}

/**
 * `java.util.Random`: `nextUint32() | 0` is its `nextInt()`, and `nextFloat()` its `nextDouble()`.
 * Java keeps the low 48 bits of a seed; for a larger or negative one pass `BigInt.asUintN(48, seed)`.
 */
export const java = /* @__PURE__ */ defineFactory(RAND48, javaDesign, {
  bits: 48,
  state: (seed, { a }) => seed ^ a,
});
