import type { RandomGenerator } from '@prng/core';
import { bitLength } from '@prng/core/integers';
import { exponents, isIrreducible } from '@prng/gf2';
import type { Draws } from '@prng/verdict/generators';

/**
 * A shift register jumps by one squaring for each bit of the distance, and a squaring costs about
 * degree * (terms + 16) bit operations. This many take a few seconds.
 */
const MOST_WORK = 2 ** 39;

/** A function is skipped by calling it, and this many calls take some seconds. */
const MOST_CALLS = 2n ** 30n;

/** Passes over `steps` native outputs. Throws at once if that would take long. */
export function skip(drawer: RandomGenerator | Draws, steps: bigint): void {
  if (steps === 0n) return;
  if ('jump' in drawer) {
    drawer.jump(shortened(drawer, steps));
    return;
  }
  if (steps < 0n || steps > MOST_CALLS) {
    throw new RangeError(`--skip must be from 0 to 2^30 for a function, not ${steps}`);
  }
  for (let left = Number(steps); left > 0; left--) drawer.next();
}

/** A distance that leads to the same state, and is quick to jump. Throws if there is none. */
function shortened(rng: RandomGenerator, steps: bigint): bigint {
  const { transition } = rng.describe();
  // A congruence leaps any distance quickly, and a known period shortens the jump by itself.
  if (transition.kind !== 'linear' || rng.period !== undefined || steps < 0n) return steps;
  const { polynomial } = transition;
  const terms = exponents(polynomial);
  const degree = terms[0];
  const mostBits = Math.max(128, Math.floor(MOST_WORK / (degree * (terms.length + 16))));
  if (bitLength(steps - 1n) <= mostBits) return steps;
  // The period of an irreducible polynomial divides 2^degree - 1.
  if (degree <= mostBits && isIrreducible(polynomial)) {
    return steps % ((1n << BigInt(degree)) - 1n);
  }
  throw new RangeError(
    `--skip can be at most 2^${mostBits} for this generator, since no period is known by which to shorten it`,
  );
}
