import type { Integer, Seed } from '@prng/core';
import { bigIntIn, checkSeed, integerIn } from '@prng/core/engine';
import { congruence } from '@prng/lcg';
import { type SerialCorrelation, serialCorrelation } from '../correlation/serial.js';
import { LARGE_MODULUS, SMALL_MODULUS } from '../lattice/float-lattice.js';
import { MAX_SCORED_DIMENSION, merit, type Scores } from '../lattice/scores.js';
import { latticeModulus, spectralScores } from '../lattice/spectral.js';
import { exhaustive } from './exhaustive.js';
import { cutFor, harada } from './harada.js';
import { candidatesBetween, maximalMultipliers } from './maximal-multipliers.js';
import { type Method, random, type Scope, sparse } from './multiplier-methods.js';
import { MultiplierSieve, type Ranking } from './multiplier-sieve.js';
import { checkTop, type Search, type Top } from './search.js';
import { lcgSpec } from './spec.js';

/** Options of {@link multiplierSearch}. */
export interface MultiplierOptions {
  modulus: Integer;
  /** Looks for mixed generators, with c = 1, instead of multiplicative ones. */
  mixed?: boolean;
  /** By default `exhaustive` for an interval or a small modulus, and otherwise `random`. */
  method?: 'exhaustive' | 'random' | 'sparse' | 'harada';
  /** The highest dimension, from 2 to 8. It is 8 by default, and 5 for `harada`. */
  dimensions?: number;
  /** The least normalised score in each of those dimensions. */
  threshold?: number;
  /** The least C_t from dimension 3 up; 0.1 by default for `harada`. */
  merit?: number;
  /** `min` by default, and `lexicographic` for `harada`. */
  rank?: Ranking;
  from?: Integer;
  to?: Integer;
  /** 10 by default. */
  top?: Top;
  /** For `random`: how many to draw, and from which seed (1 by default). */
  samples?: number;
  seed?: Seed;
  /** For `harada`: the least C_2, which is at most 3.6276. */
  cut?: number;
  /** Primes of the modulus or its period, where factoring fails. */
  factors?: readonly Integer[];
}

/** A multiplier of maximal period, with its exact figures from dimension 2 up. */
export interface MultiplierResult extends Scores {
  spec: string;
  a: bigint;
  c: bigint;
  m: bigint;
  period: bigint;
  nuSquared: bigint[];
  merits: number[];
  /** At lag 1. */
  serialCorrelation: SerialCorrelation;
}

export function numberIn(value: number, what: string, min: number, max: number): number {
  if (value >= min && value <= max) return value;
  throw new RangeError(`${what} must be from ${min} to ${max}, not ${value}`);
}

function oneOf<Choice extends string>(value: Choice, what: string, choices: Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new RangeError(`${what} must be one of ${choices.join(', ')}, not ${value}`);
}

/** The interval of multipliers below m. */
export function checkInterval(
  { from, to }: { from?: Integer; to?: Integer },
  m: bigint,
  last = m - 1n,
) {
  const first = bigIntIn(from ?? 1, 'from', 0n, m - 1n) || 1n;
  const end = bigIntIn(to ?? last, 'to', first, m);
  return { from: first, to: end < m ? end : m - 1n };
}

/** How many multipliers are judged in a few seconds. Only `min` can reject them early. */
function affordable(h: bigint, rank: Ranking): number {
  const count = h <= SMALL_MODULUS ? 2 ** 20 : h <= LARGE_MODULUS ? 2 ** 19 : 2 ** 15;
  return rank === 'min' ? count : count / 8;
}

function settle(options: MultiplierOptions, scope: Scope) {
  const { m, h, from, to, maximal } = scope;
  const isHarada = options.method === 'harada';
  const rankings: Ranking[] = ['min', 'harmonic', 'correlation', 'lexicographic'];
  const rank = oneOf(options.rank ?? (isHarada ? 'lexicographic' : 'min'), 'the ranking', rankings);
  const sampled = (options.samples ?? options.seed) !== undefined;
  const bounded = (options.from ?? options.to) !== undefined;
  const few = candidatesBetween(maximal, from, to).count <= 2 * affordable(h, rank);
  const method = options.method ?? (!sampled && (bounded || few) ? 'exhaustive' : 'random');
  oneOf(method, 'the method', ['exhaustive', 'random', 'sparse', 'harada']);
  if (options.cut !== undefined && !isHarada)
    throw new RangeError('a cut belongs to the method harada');
  if (options.samples !== undefined && method !== 'random')
    throw new RangeError('samples belong to the method random');
  const threshold = numberIn(options.threshold ?? 0, 'the threshold', 0, 1);
  const top = options.top ?? 10;
  // Harada's rings end by themselves only in his own order, and with a number of results wanted.
  const open = threshold > 0 || (rank === 'lexicographic' && top !== 'all');
  const cut = options.cut ?? (open ? cutFor(0, h) * threshold ** 2 * (1 - 1e-9) : cutFor(2000, h));
  return {
    modulus: m,
    mixed: options.mixed ?? false,
    method,
    dimensions: integerIn(
      options.dimensions ?? (isHarada ? 5 : 8),
      'dimensions',
      2,
      MAX_SCORED_DIMENSION,
    ),
    threshold,
    merit: numberIn(options.merit ?? (isHarada ? 0.1 : 0), 'the merit', 0, 100),
    rank,
    from,
    to,
    top,
    ...(method === 'random' && {
      samples: integerIn(
        options.samples ?? affordable(h, rank),
        'the number of samples',
        1,
        2 ** 44,
      ),
      seed: checkSeed(options.seed ?? 1n),
    }),
    ...(isHarada && { cut: numberIn(cut, 'the cut on C_2', 0, 3.6276) }),
    ...(options.factors && { factors: options.factors }),
  };
}

/**
 * Searches for multipliers of maximal period with a good lattice. Throws if an option is unfit.
 *
 * Source: Kurita, "Consideration of Pseudo-random Number Generators" (1976), and Harada, "Optimal
 * Multipliers for the Spectral Test of Random Number Generators" (1974).
 *
 * @example
 * runSearch(multiplierSearch({ modulus: 65521 }))[0].spec;
 */
export function multiplierSearch(options: MultiplierOptions): Search<MultiplierResult> {
  const { c, m } = congruence({ a: 1, c: options.mixed ? 1 : 0, m: options.modulus });
  const h = latticeModulus({ a: 1, c, m });
  const maximal = maximalMultipliers(m, c !== 0n, options);
  const scope = { m, h, maximal, ...checkInterval(options, m) };
  const settings = settle(options, scope);
  const methods: Record<typeof settings.method, () => Method> = {
    exhaustive: () => exhaustive(scope),
    random: () => random(scope, settings.samples as number, settings.seed as Seed),
    sparse: () => sparse(scope),
    harada: () => harada(scope, settings.mixed, settings.cut as number),
  };
  const { description, counts, slices, feed } = methods[settings.method]();
  const top = checkTop(settings.top);
  const inOrder = settings.method === 'harada' && settings.rank === 'lexicographic';
  return {
    settings,
    method: description,
    counts,
    slices,
    top,
    run(slice) {
      const sieve = new MultiplierSieve({ ...settings, m, c, h, top });
      const examined = feed(slice, sieve);
      return { hits: sieve.hits, examined };
    },
    settled: inOrder ? (best) => best.length >= top : undefined,
    describe(key) {
      const a = BigInt(key);
      const figures = spectralScores(a, h, settings.dimensions);
      return {
        spec: lcgSpec(a, c, m),
        a,
        c,
        m,
        period: maximal.period,
        ...figures,
        merits: figures.nuSquared.map((square, i) => merit(square, i + 2, h)),
        serialCorrelation: serialCorrelation({ a, c, m }),
      };
    },
  };
}
