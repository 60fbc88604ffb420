import type { Integer } from '@prng/core';
import { gcd, modInverse, modPow } from '@prng/core/integers';
import { type ComplementParameters, complement, stateOf } from '@prng/lcg';
import { correlationOver, floorMoments, moments, residueClass } from './progressions.js';
import { checkLag, correlationResult, type SerialCorrelation } from './serial.js';

/** The exact correlation of a complement-type generator, beside the paper's approximation. */
export interface ComplementCorrelation extends SerialCorrelation {
  /** Sosiroda's formula (8). It can be far too small. */
  approximation: number;
}

function approximate(multiplier: bigint, m: bigint): number {
  const [x, y] = [multiplier, modInverse(multiplier, m)].map((z) => (2n * z < m ? z : m - z));
  const [least, greatest] = x < y ? [x, y] : [y, x];
  return 1 / Number(least) ** 2 - 1 / Number(m / 2n - greatest) ** 2;
}

/**
 * The serial correlation of a complement-type generator over its period, exactly, in O(log m).
 *
 * With f = floor(a x / m) and g = floor(a x / m + 1/2), the folded successor of x is
 * (a x - m f) + (g - f)(m - 2 a x + 2 m f). Since g - f is 0 or 1, it equals its square, so
 * 2 f (g - f) = g^2 - f^2 - (g - f). That leaves a x - m f - 2 a x (g - f) + m (g^2 - f^2), in
 * which no term has both floors.
 *
 * Source: Sosiroda, "On the Serial Correlation of the Multiplicative Congruential Method"
 * (undated).
 *
 * @example
 * complementCorrelation({ a: 1083, m: 2 ** 16 }).value;
 */
export function complementCorrelation(
  parameters: ComplementParameters,
  lag: Integer = 1,
  options: { seed?: Integer } = {},
): ComplementCorrelation {
  const create = complement(parameters);
  const { a: multiplier, m } = create.parameters;
  const seed = stateOf(create(options.seed ?? 1));
  const a = modPow(multiplier, checkLag(lag), m);
  // The cycle is the numbers below m/2 that are plus or minus the seed modulo `step`.
  const step = gcd(multiplier % 4n === 1n ? multiplier - 1n : multiplier + 1n, m);
  const parts =
    step === 4n
      ? [residueClass(1n, 2n, m / 2n)]
      : [seed, m - seed].map((x) => residueClass(x, step, m / 2n));
  const exact = correlationOver(parts, (part) => {
    const [f, g] = [0n, m / 2n].map((half) => floorMoments(part, a, half, m));
    return a * moments(part)[1] - m * f.xf - 2n * a * (g.xxf - f.xxf) + m * (g.xff - f.xff);
  });
  return { ...correlationResult(exact), approximation: approximate(a, m) };
}
