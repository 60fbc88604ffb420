import type { Integer } from '@prng/core';
import { toBigInt } from '@prng/core/engine';
import { mod } from '@prng/core/integers';

/**
 * Fushimi's s0: the least distance, round the cycle, between the phases of two bit columns. After
 * s0 outputs one column starts to repeat another, and autocorrelation appears; so draw fewer.
 * A single column repeats only after the period. `phaseOffsets` of @prng/gfsr gives the offsets.
 *
 * Source: Fushimi, "Algorithms for Generating Uniform Random Numbers" (1983).
 *
 * @example
 * phaseDistance([0, 10, 25], 31); // => 6n
 */
export function phaseDistance(offsets: readonly Integer[], period: Integer): bigint {
  const cycle = toBigInt(period, 'the period');
  if (cycle < 1n) throw new RangeError(`the period must be positive, not ${cycle}`);
  const phases = offsets
    .map((offset) => mod(toBigInt(offset, 'an offset'), cycle))
    .sort((a, b) => (a < b ? -1 : 1));
  return phases
    .map((phase, i) => (phases[i + 1] ?? phases[0] + cycle) - phase)
    .reduce((least, gap) => (gap < least ? gap : least), cycle);
}
