import type { Integer, Recurrence, Seed } from '@prng/core';
import { bigIntIn, checkSeed, integerIn } from '@prng/core/engine';
import { isPrime } from '@prng/core/integers';
import { hasLongestPeriod, longestPeriodOf } from '@prng/lcg/internal';
import { mrgMinima } from '../lattice/mrg-minima.js';
import {
  checkMrgDimensions,
  mrgBounds,
  mrgScores,
  mrgSpectralScores,
} from '../lattice/mrg-spectral.js';
import type { Scores } from '../lattice/scores.js';
import { checkTop, type Search, Shortlist, type Top } from './search.js';
import { indexSampler, slicing } from './slicing.js';
import { mrgSpec } from './spec.js';

/** Options of {@link mrgSearch}. */
export interface MrgOptions {
  /** A prime below 2^64. */
  modulus: Integer;
  /** From 2 to 32. */
  order: number;
  /** With 2, only the last multiplier and one other are not 0. By default any may be. */
  terms?: 2 | 'dense';
  /** The highest dimension; by default 8, or three above a higher order than 5. */
  dimensions?: number;
  /** 10 by default. */
  top?: Top;
  /** How many to draw, and from which seed (1 by default). If there are no more than that, all are tried. */
  samples?: number;
  seed?: Seed;
  /** Primes of m^k - 1, where factoring fails. */
  factors?: readonly Integer[];
}

/** An MRG of maximal period, with its exact figures from dimension k + 1 up. */
export interface MrgResult extends Scores, Recurrence {
  spec: string;
  period: bigint;
  nuSquared: bigint[];
}

/** The candidates, by their index. The last multiplier is never 0. */
function spaceOf(m: bigint, order: number, terms: MrgOptions['terms']) {
  const [nonZero, others] = [m - 1n, BigInt(order - 1)];
  const size = terms === 2 ? nonZero * nonZero * others : nonZero * m ** others;
  const multipliersAt = (index: bigint) => {
    const rest = index / nonZero;
    const earlier = Array.from({ length: order - 1 }, (_, i) => {
      if (terms !== 2) return (rest / m ** BigInt(i)) % m;
      return rest % others === BigInt(i) ? 1n + rest / others : 0n;
    });
    return [...earlier, 1n + (index % nonZero)];
  };
  return { size, multipliersAt };
}

/**
 * Multiple recursive generators of maximal period, ranked by their least spectral score. Throws if an option
 * is out of range, or m^k - 1 cannot be factored.
 *
 * Source: L'Ecuyer, Blouin and Couture, "A Search for Good Multiple Recursive Random Number Generators" (1993).
 *
 * @example
 * const [best] = runSearch(mrgSearch({ modulus: 32749, order: 3, samples: 1000 }));
 */
export function mrgSearch(options: MrgOptions): Search<MrgResult> {
  const m = bigIntIn(options.modulus, 'the modulus', 2n, 2n ** 64n);
  if (!isPrime(m))
    throw new RangeError(`the modulus must be prime for a period to be proved, and ${m} is not`);
  const order = integerIn(options.order, 'the order', 2, 32);
  const { terms = 'dense', top = 10, factors } = options;
  if (terms !== 2 && terms !== 'dense')
    throw new RangeError(`the terms must be 2 or dense, not ${terms}`);
  const dimensions = checkMrgDimensions(order, options.dimensions);
  // Each candidate of a high order takes far longer.
  const samples = integerIn(
    options.samples ?? Math.max(500, Math.round(2e5 / order ** 2)),
    'the number of samples',
    1,
    2 ** 44,
  );
  const seed = checkSeed(options.seed ?? 1);
  const wanted = checkTop(top);
  const longest = longestPeriodOf(m, order, { factors });
  if (longest.unfactored.length > 0) {
    throw new RangeError(
      `no period can be proved, since ${longest.unfactored[0]} could not be factored: supply its primes as factors`,
    );
  }

  const { size, multipliersAt } = spaceOf(m, order, terms);
  const triesAll = size <= samples;
  const { slices, bounds: sliceBounds } = slicing(triesAll ? size : samples, 4096);
  const bounds = mrgBounds(m, order, dimensions);
  return {
    settings: { modulus: m, order, terms, dimensions, top, samples, seed, factors },
    method: `${triesAll ? 'all' : 'random'} multipliers of order ${order}${terms === 2 ? ', of which two are not 0' : ''}, by their least score in the dimensions ${order + 1} to ${order + bounds.length}`,
    counts: 'candidates',
    slices,
    top: wanted,
    run(slice) {
      const [from, to] = sliceBounds(slice);
      const draw = indexSampler(seed, slice, size);
      const shortlist = new Shortlist(wanted);
      for (let index = from; index < to; index++) {
        const recurrence = { a: multipliersAt(triesAll ? BigInt(index) : draw()), m };
        // A hit's rank is its score, negated. Most candidates fall below the list in their first dimensions.
        const least = Math.max(0, -shortlist.bar) * (1 - 1e-9);
        const floors = bounds.map((bound) => bound * least * least);
        const minima = mrgMinima(recurrence, order + bounds.length, floors);
        if (minima.some(({ nuSquared }, i) => nuSquared < floors[i])) continue;
        if (!hasLongestPeriod(recurrence, longest)) continue;
        const { minScore, harmonicScore } = mrgScores(minima, bounds);
        shortlist.add({ key: recurrence.a.join(), rank: [-minScore, -harmonicScore] });
      }
      return { hits: shortlist.hits, examined: to - from };
    },
    describe(key) {
      const recurrence = { a: key.split(',').map(BigInt), m };
      return {
        spec: mrgSpec(recurrence),
        ...recurrence,
        period: longest.value,
        ...mrgSpectralScores(recurrence, dimensions),
      };
    },
  };
}
