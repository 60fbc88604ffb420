import type { RandomGenerator } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import { exponents, isIrreducible } from '@prng/gf2';
import type { RegisterEngine } from '@prng/gf2/register';

/**
 * A shift register jumps by one squaring for each bit of the distance, and a squaring costs about
 * degree * (terms + 16) bit operations. This many take a few seconds.
 */
const MOST_WORK = 2 ** 39;

/** Jumps over `steps` native outputs. Throws at once if that would take long. */
export function skip(rng: RandomGenerator, steps: bigint): RandomGenerator {
  const { recurrence, period } = rng.engine as RegisterEngine;
  // A congruence leaps any distance quickly, and a known period shortens the jump by itself.
  if (!recurrence || period !== undefined || steps < 0n) return rng.jump(steps);
  const polynomial = recurrence.polynomial();
  const terms = exponents(polynomial);
  const degree = terms[0];
  const mostBits = Math.max(128, Math.floor(MOST_WORK / (degree * (terms.length + 16))));
  if (bitLength(steps - 1n) <= mostBits) return rng.jump(steps);
  // The period of an irreducible polynomial divides 2^degree - 1.
  if (degree <= mostBits && isIrreducible(polynomial)) {
    return rng.jump(steps % ((1n << BigInt(degree)) - 1n));
  }
  throw new RangeError(
    `--skip can be at most 2^${mostBits} for this generator, since no period is known by which to shorten it`,
  );
}
