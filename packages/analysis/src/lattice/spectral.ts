import type { Integer } from '@prng/core';
import { bigIntIn, integerIn, toBigInt } from '@prng/core/engine';
import { type Congruence, congruence, type LcgParameters, leap } from '@prng/lcg';
import { type Hyperplanes, hyperplanes, marsagliaBound } from './hyperplanes.js';
import { merit, type Scores, scoresOf, squaredBounds } from './scores.js';
import { squaredMinima } from './shortest-vectors.js';

/** Options of {@link spectralTest}. */
export interface SpectralOptions {
  /** The highest dimension, from 2 to 24; 8 by default. */
  dimensions?: number;
  /** Overrides {@link latticeModulus}. */
  latticeModulus?: Integer;
  /** Tests every `lag`-th output instead of successive ones. */
  lag?: Integer;
  /** The state x0, 1 by default. Only the hyperplanes' offsets depend on it. */
  seed?: Integer;
}

/** The figures of one dimension t. */
export interface SpectralDimension {
  t: number;
  /** The least squared length. The points lie on hyperplanes 1 / nu apart. */
  nuSquared: bigint;
  /** A vector of that length, normal to the hyperplanes. Its last non-zero entry is positive. */
  vector: bigint[];
  /** The most that nu can be; `null` above dimension 8. */
  upperBound: number | null;
  /** nu over that bound. */
  score: number | null;
  /** Knuth's C_t. He takes 0.1 as a pass, and 1 as very good. */
  merit: number;
  /** `null` if an overridden lattice modulus does not describe the generator's points. */
  hyperplanes: Hyperplanes | null;
  marsagliaBound: bigint;
}

/** The result of {@link spectralTest}. */
export interface Spectral {
  latticeModulus: bigint;
  dimensions: SpectralDimension[];
  /** Over the dimensions up to 8. */
  minScore: number;
  harmonicScore: number;
  /** What to know when reading these figures. */
  notes: string[];
}

const MAX_LCG_DIMENSION = 24;

const LARGEST = 2n ** 128n;

/** Whether m is base^l for some l >= 1. */
export const isPowerOf = (base: number, m: bigint): boolean => /^10+$/.test(m.toString(base));

/**
 * The modulus h of the lattice that a generator's points form, after Harada (1974): m/4 for a
 * multiplicative generator modulo 2^l, m/80 modulo 10^l, and m otherwise.
 */
export function latticeModulus(parameters: LcgParameters): bigint {
  const { c, m } = congruence(parameters);
  if (c !== 0n) return m;
  if (m >= 8n && isPowerOf(2, m)) return m / 4n;
  return m >= 10_000n && isPowerOf(10, m) ? m / 80n : m;
}

function notesOn({ a, c, m }: Congruence): string[] {
  if (c !== 0n || m < 32n || !isPowerOf(2, m) || a % 8n === 5n) return [];
  if (a % 8n !== 3n)
    return ['The period is not maximal, so the points fill only part of this lattice.'];
  return [
    "For a = 3 mod 8 the points are two shifted copies of a lattice of modulus m/8 (Harada's " +
      'remark). The figures for m/4 are those of the multiplier m - a, whose sequence is the ' +
      'same with every other term reflected; he found them a sound guide.',
  ];
}

const checkDimensions = (dimensions: number) =>
  integerIn(dimensions, 'dimensions', 2, MAX_LCG_DIMENSION);

/**
 * The spectral test, exact in every dimension from 2 up. Throws if an option is out of range.
 *
 * Source: Knuth, "The Art of Computer Programming", volume 2 (1969).
 *
 * @example
 * spectralTest(randu.parameters).dimensions[1].hyperplanes.count; // => 15n
 */
export function spectralTest(parameters: LcgParameters, options: SpectralOptions = {}): Spectral {
  const checked = congruence(parameters);
  const { m } = checked;
  const h = bigIntIn(
    options.latticeModulus ?? latticeModulus(checked),
    'the lattice modulus',
    2n,
    m,
  );
  const lag = toBigInt(options.lag ?? 1, 'the lag');
  if (lag < 1n) throw new RangeError(`the lag must be at least 1, not ${lag}`);
  const seed = bigIntIn(options.seed ?? 1, 'the seed', 0n, m - 1n);
  const lagged = leap(checked, lag);
  const vectors: bigint[][] = [];
  const top = checkDimensions(options.dimensions ?? 8);
  const minima = squaredMinima(lagged.a % h, h, top, [], vectors) as bigint[];
  const { scores, minScore, harmonicScore } = scoresOf(minima, h);
  const dimensions = minima.map((nuSquared, i) => {
    const t = i + 2;
    const sign = vectors[i].reduce((last, s) => s || last) < 0n ? -1n : 1n;
    const vector = vectors[i].map((s) => sign * s);
    return {
      t,
      nuSquared,
      vector,
      upperBound: i < scores.length ? Math.sqrt(squaredBounds(h)[i]) : null,
      score: scores[i] ?? null,
      merit: merit(nuSquared, t, h),
      hyperplanes: hyperplanes(lagged, seed, vector),
      marsagliaBound: marsagliaBound(m, t),
    };
  });
  return { latticeModulus: h, dimensions, minScore, harmonicScore, notes: notesOn(checked) };
}

/**
 * Only the exact nu_t^2 and the scores, quickly, for a multiplier and a lattice modulus h.
 *
 * Source: Steele and Vigna, "Computationally Easy, Spectrally Good Multipliers for Congruential
 * Pseudorandom Number Generators" (2022).
 *
 * @example
 * spectralScores(69069, 2 ** 32).minScore;
 */
export function spectralScores(
  a: Integer,
  h: Integer,
  dimensions = 8,
): Scores & { nuSquared: bigint[] } {
  const modulus = bigIntIn(h, 'the lattice modulus', 2n, LARGEST);
  const multiplier = bigIntIn(a, 'the multiplier a', 1n, LARGEST) % modulus;
  const nuSquared = squaredMinima(multiplier, modulus, checkDimensions(dimensions)) as bigint[];
  const { scores, minScore, harmonicScore } = scoresOf(nuSquared, modulus);
  return { nuSquared, scores, minScore, harmonicScore };
}
