// One congruence modulo 2^48 with two seedings and outputs. No seed is dead.

import { lcgFactory, seedsOfBits, stateDesign } from './factory.js';
import type { Design } from './lcg-engine.js';
import type { Congruence } from './parameters.js';
import { powerOfTwo } from './residues/power-of-two.js';

const RAND48 = { a: 0x5deece66dn, c: 11n, m: 0x1000000000000n };

const fullPeriod = (congruence: Congruence) => stateDesign(congruence, powerOfTwo(), congruence.m);

/**
 * POSIX `drand48` after `srand48(seed)`, for a seed below 2^32. C's value is
 * `Number(rng.nextNative()) / 2 ** 48`, and `mrand48` is `rng.nextUint32() | 0`.
 *
 * Source: the POSIX standard's page on `drand48`.
 *
 * @example
 * Number(drand48(42).nextNative()) / 2 ** 48;
 */
export const drand48 = /* @__PURE__ */ lcgFactory({
  listing: { name: 'drand48', bits: 48, period: '2^48', summary: 'POSIX drand48' },
  parameters: RAND48,
  design: fullPeriod,
  // POSIX fixes the low 16 bits of the first state.
  seeding: { seeds: /* @__PURE__ */ seedsOfBits(32n), state: (seed) => (seed << 16n) | 0x330en },
});

function javaDesign(congruence: Congruence): Design {
  return {
    ...fullPeriod(congruence),
    tag: 'java',
    output: { kind: 'top-bits', bits: 32 },
    range: Object.freeze({ min: 0n, max: 0xffffffffn }),
    floatSplit: 26,
    native: (x) => x >> 16n,
  };
}

/**
 * `java.util.Random`: `nextUint32() | 0` is its `nextInt()`, and `nextFloat()` its `nextDouble()`.
 * A seed is below 2^48. `@prng/lcg/java` takes any `long`, and has Java's other methods.
 *
 * Source: the Java specification of `java.util.Random`.
 *
 * @example
 * java(42).nextUint32() | 0; // => -1170105035
 */
export const java = /* @__PURE__ */ lcgFactory({
  listing: { name: 'java', bits: 32, period: '2^48', summary: 'java.util.Random' },
  parameters: RAND48,
  design: javaDesign,
  seeding: { seeds: /* @__PURE__ */ seedsOfBits(48n), state: (seed, { a }) => seed ^ a },
});
