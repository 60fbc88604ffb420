import type { Recurrence } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { gcd, mod, modInverse } from '@prng/core/integers';
import type { MrgParameters } from '@prng/lcg';
import { mrgRecurrence } from '@prng/lcg/internal';
import { fraction } from '../fraction.js';
import { MAX_DIMENSION } from './enumeration.js';
import { marsagliaBound } from './hyperplanes.js';
import { type Minimum, mrgMinima } from './mrg-minima.js';
import { HERMITE_POWERS, log2, MAX_SCORED_DIMENSION, merit, type Scores } from './scores.js';
import type { Spectral } from './spectral.js';

/** Blichfeldt's bound on Hermite's constant, (2 / pi) Gamma(2 + t/2)^(2/t). */
function blichfeldt(t: number): number {
  let gamma = t % 2 ? Math.sqrt(Math.PI) : 1;
  for (let x = t / 2 + 1; x > 0; x--) gamma *= x;
  return (2 / Math.PI) * gamma ** (2 / t);
}

/** The most that nu_t^2 can be for m^k points, in each dimension from k + 1 that has a score. */
export function mrgBounds(m: bigint, order: number, top: number): number[] {
  const last = order < MAX_SCORED_DIMENSION ? Math.min(top, MAX_SCORED_DIMENSION) : top;
  return Array.from({ length: last - order }, (_, i) => {
    const t = order + 1 + i;
    const hermite = t > MAX_SCORED_DIMENSION ? blichfeldt(t) : HERMITE_POWERS[t - 2] ** (1 / t);
    return hermite * 2 ** ((2 * order * log2(m)) / t);
  });
}

/** The harmonic score weighs the i-th dimension by 1 / i, as for an LCG. */
export function mrgScores(minima: Minimum[], bounds: number[]): Scores {
  const scores = bounds.map((bound, i) => Math.sqrt(Number(minima[i].nuSquared) / bound));
  const weighted = (values: number[]) => values.reduce((sum, value, i) => sum + value / (i + 1), 0);
  const harmonicScore = weighted(scores) / weighted(scores.map(() => 1));
  return { scores, minScore: Math.min(...scores), harmonicScore };
}

/** Throws unless it is above the order. By default it is 8, or three above a higher order than 5. */
export function checkMrgDimensions(order: number, dimensions = Math.max(8, order + 3)): number {
  return integerIn(dimensions, `for the order ${order}, dimensions`, order + 1, MAX_DIMENSION);
}

/**
 * The one MRG, modulo the product of their moduli, whose values are those of all the components at once.
 * Throws unless the moduli are coprime, and their product is at most 2^64.
 *
 * Source: L'Ecuyer, "Combined Multiple Recursive Random Number Generators" (1996).
 *
 * @example
 * equivalentMrg(mrg32k3a.parameters.components).a[0]; // => 18169668471252892557n
 */
export function equivalentMrg(components: readonly MrgParameters[]): Recurrence {
  return components.map(mrgRecurrence).reduce((first, second) => {
    if (gcd(first.m, second.m) !== 1n) throw new RangeError('the moduli must be coprime');
    const inverse = modInverse(first.m, second.m);
    const a = Array.from({ length: Math.max(first.a.length, second.a.length) }, (_, i) => {
      const [x, y] = [first.a[i] ?? 0n, second.a[i] ?? 0n];
      return x + first.m * mod((y - x) * inverse, second.m);
    });
    return mrgRecurrence({ a, m: first.m * second.m });
  });
}

/**
 * Only the exact nu_t^2 of an MRG and its scores, quickly, for the dimensions from k + 1 up.
 *
 * Source: L'Ecuyer and Couture, "An Implementation of the Lattice and Spectral Tests for Multiple Recursive
 * Linear Random Number Generators" (1997).
 *
 * @example
 * mrgSpectralScores({ m: 2 ** 31 - 1, a: [0, 63308, -183326] }).nuSquared[0]; // => 37616325141n
 */
export function mrgSpectralScores(
  parameters: MrgParameters,
  dimensions?: number,
): Scores & { nuSquared: bigint[] } {
  const recurrence = mrgRecurrence(parameters);
  const { a, m } = recurrence;
  const top = checkMrgDimensions(a.length, dimensions);
  const minima = mrgMinima(recurrence, top);
  return {
    nuSquared: minima.map(({ nuSquared }) => nuSquared),
    ...mrgScores(minima, mrgBounds(m, a.length, top)),
  };
}

/**
 * The spectral test of an MRG of order k, exact in every dimension from k + 1 up, at most to 40. Up to k, the
 * points are the whole grid.
 *
 * Source: L'Ecuyer and Couture, "An Implementation of the Lattice and Spectral Tests for Multiple Recursive
 * Linear Random Number Generators" (1997).
 *
 * @example
 * mrgSpectralTest(equivalentMrg(mrg32k3a.parameters.components)).minScore.toFixed(5); // => '0.68561'
 */
export function mrgSpectralTest(
  parameters: MrgParameters,
  options: { dimensions?: number } = {},
): Spectral {
  const recurrence = mrgRecurrence(parameters);
  const { a, m } = recurrence;
  const order = a.length;
  const top = checkMrgDimensions(order, options.dimensions);
  const minima = mrgMinima(recurrence, top);
  const bounds = mrgBounds(m, order, top);
  const { scores, minScore, harmonicScore } = mrgScores(minima, bounds);
  const dimensions = minima.map(({ nuSquared, vector: found }, i) => {
    const t = order + 1 + i;
    const sign = found.reduce((last, s) => s || last) < 0n ? -1n : 1n;
    const vector = found.map((s) => sign * s);
    // The outermost two planes only touch the cube. One holds the origin if no coefficient is negative.
    const width = vector.reduce((sum, s) => sum + (s < 0n ? -s : s), 0n);
    const count = vector.every((s) => s >= 0n) ? width : width - 1n;
    return {
      t,
      nuSquared,
      vector,
      upperBound: i < bounds.length ? Math.sqrt(bounds[i]) : null,
      score: scores[i] ?? null,
      // Scaled to a lattice of one point, since m^k may be too large for a double.
      merit: merit(Number(nuSquared) / 2 ** ((2 * order * log2(m)) / t), t, 1n),
      hyperplanes: { offsets: [fraction(0n, 1n)], count },
      marsagliaBound: marsagliaBound(m ** BigInt(order), t),
    };
  });
  const notes =
    order < MAX_SCORED_DIMENSION
      ? []
      : [
          "The best lattices are not known in these dimensions, so the scores are against Blichfeldt's bound, which none reaches.",
        ];
  return { latticeModulus: m, dimensions, minScore, harmonicScore, notes };
}
