import type { Integer, Seed } from '@prng/core';
import { checkSeed, integerIn } from '@prng/core/engine';
import { complement } from '@prng/lcg';
import { type ComplementCorrelation, complementCorrelation } from '../correlation/complement.js';
import { candidatesBetween } from './maximal-multipliers.js';
import { checkInterval } from './multiplier.js';
import { checkTop, type Search, Shortlist, type Top } from './search.js';
import { indexSampler, slicing } from './slicing.js';
import { complementSpec } from './spec.js';

/** Options of {@link complementSearch}. */
export interface ComplementOptions {
  /** A power of two from 8 up. */
  modulus: Integer;
  /** Judges by the lags from 1 to this; 10 by default. */
  lags?: number;
  from?: Integer;
  /** m/2 by default, since a and m - a make the same generator. */
  to?: Integer;
  /** 10 by default. */
  top?: Top;
  /** Tries only so many, from `seed`. Without an interval, a modulus above 2^18 gets 2048. */
  samples?: number;
  seed?: Seed;
}

/** A complement-type generator of maximal period. */
export interface ComplementResult {
  spec: string;
  a: bigint;
  m: bigint;
  period: bigint;
  /** The largest size among the correlations. */
  maxCorrelation: number;
  serialCorrelation: (ComplementCorrelation & { lag: number })[];
}

/**
 * Sosiroda's selection, but by exact correlations: the largest of them should be least.
 *
 * Source: Sosiroda, "On the Serial Correlation of the Multiplicative Congruential Method"
 * (undated).
 *
 * @example
 * runSearch(complementSearch({ modulus: 2 ** 10 }))[0].spec;
 */
export function complementSearch(options: ComplementOptions): Search<ComplementResult> {
  const { m } = complement({ a: 1, m: options.modulus }).parameters;
  const lags = integerIn(options.lags ?? 10, 'the number of lags', 1, 10_000);
  const interval = checkInterval(options, m, m / 2n);
  const candidates = candidatesBetween(
    { step: 8n, residues: [3n, 5n] },
    interval.from,
    interval.to,
  );
  const large = (options.from ?? options.to) === undefined && m > 2n ** 18n;
  const samples = options.samples ?? (large ? 2048 : undefined);
  const seed = checkSeed(options.seed ?? 1n);
  const count =
    samples === undefined
      ? candidates.count
      : integerIn(samples, 'the number of samples', 1, 2 ** 44);
  const { slices, bounds } = slicing(candidates.count > 0n ? count : 0, 1024);
  const top = checkTop(options.top ?? 10);
  return {
    settings: {
      modulus: m,
      lags,
      ...interval,
      top: options.top ?? 10,
      ...(samples && { samples, seed }),
    },
    method: samples
      ? `random: ${samples.toLocaleString('en')} samples from the seed ${seed}`
      : `exhaustive: every multiplier of maximal period from ${interval.from} to ${interval.to}`,
    counts: 'multipliers of maximal period',
    slices,
    top,
    run(slice) {
      const shortlist = new Shortlist(top);
      const draw = indexSampler(seed, slice, candidates.count);
      const [first, end] = bounds(slice);
      for (let index = first; index < end; index++) {
        const a = candidates.at(samples ? draw() : BigInt(index));
        let largest = 0;
        for (let lag = 1; lag <= lags && largest <= shortlist.bar; lag++) {
          largest = Math.max(
            largest,
            Math.abs(complementCorrelation({ a, m }, lag).value as number),
          );
        }
        if (largest <= shortlist.bar) shortlist.add({ key: String(a), rank: [largest] });
      }
      return { hits: shortlist.hits, examined: end - first };
    },
    describe(key) {
      const a = BigInt(key);
      const serialCorrelation = Array.from({ length: lags }, (_, i) => ({
        lag: i + 1,
        ...complementCorrelation({ a, m }, i + 1),
      }));
      const maxCorrelation = Math.max(
        ...serialCorrelation.map(({ value }) => Math.abs(value as number)),
      );
      return {
        spec: complementSpec(a, m),
        a,
        m,
        period: m / 4n,
        maxCorrelation,
        serialCorrelation,
      };
    },
  };
}
