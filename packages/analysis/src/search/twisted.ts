import { type Integer, OptionError, type Seed } from '@prng/core';
import { checkSeed, integerIn } from '@prng/core/engine';
import { exponents, isIrreducible, mersenneFactors, reciprocal } from '@prng/gf2';
import { type TgfsrParameters, tgfsr } from '@prng/tgfsr';
import { characteristicPolynomial, tgfsrPeriod } from '@prng/tgfsr/period';
import {
  type Equidistribution,
  equidistribution,
  twistedBounds,
} from '../linear/equidistribution.js';
import { firstFinds } from './first-finds.js';
import { attempts, findMasks } from './masks.js';
import { nearby, possibleMiddles } from './parity.js';
import { type Hit, runSearch, type Search } from './search.js';
import { tgfsrSpec } from './spec.js';

/** A twisted GFSR generator whose period is proved maximal. */
export interface TwistedResult {
  spec: string;
  parameters: TgfsrParameters;
  period: bigint;
  /** The number of terms of its characteristic polynomial. */
  terms: number;
  /** By lattice reduction, independently of the search. */
  equidistribution: Equidistribution;
  /** The sum over v of n floor(w/v) - k(v). It is 0 if no tempering could do better. */
  defect: number;
}

/** A key lists m and a, and then s, b, t and c if there is tempering. */
function parametersOf(w: number, n: number, key: string): TgfsrParameters {
  const [m, a, s, b, t, c] = key.split(',').map(BigInt);
  return { w, n, m: Number(m), a, ...(s && { tempering: { s: Number(s), b, t: Number(t), c } }) };
}

function describeTwisted(parameters: TgfsrParameters): TwistedResult {
  const spread = equidistribution(tgfsr(parameters)(1));
  return {
    spec: tgfsrSpec(parameters),
    parameters,
    period: (1n << BigInt(parameters.n * parameters.w)) - 1n,
    terms: exponents(characteristicPolynomial(parameters)).length,
    equidistribution: spread,
    defect: twistedBounds(parameters).reduce((sum, bound, i) => sum + bound - spread.k[i], 0),
  };
}

function maskSearch({ w, n, m, a }: TgfsrParameters): Search<TwistedResult> {
  if (w < 2) throw new RangeError('words of one bit cannot be tempered');
  const plan = attempts(w);
  return {
    settings: { w, n, m, a: BigInt(a) },
    method: 'tempering masks, chosen bit by bit for one pair of shifts after another',
    slices: plan.length,
    top: 1,
    run(slice) {
      const { s, t } = plan[slice];
      const { b, c, shortfall } = findMasks(w, BigInt(a), plan[slice]);
      return { hits: [{ key: [m, a, s, b, t, c].join(), rank: [shortfall, slice] }], examined: 0 };
    },
    settled: ([best]) => best.rank[0] === 0,
    describe: (key) => describeTwisted(parametersOf(w, n, key)),
  };
}

/**
 * Searches for tempering that reaches k(v) = n floor(w/v) for every v, or else comes nearest.
 * Any tempering in `parameters` is ignored. Throws unless the period is proved maximal.
 *
 * Source: Matsumoto and Kurita, "Twisted GFSR: A New Method of Random Number Generation" (1993).
 *
 * @example
 * runSearch(temperingSearch(t800.parameters))[0].equidistribution.k[1]; // => 400
 */
export function temperingSearch(
  parameters: TgfsrParameters & { factors?: readonly Integer[] },
): Search<TwistedResult> {
  const { r, factors } = parameters;
  if (r)
    throw new RangeError('the theorem behind this search does not hold for a Mersenne Twister');
  const { maximal, reason } = tgfsrPeriod(parameters, { factors });
  if (!maximal)
    throw new RangeError(`only a generator of maximal period is worth tempering, and ${reason}`);
  const search = maskSearch(parameters);
  return { ...search, settings: { ...search.settings, ...(factors && { factors }) } };
}

/** Options of {@link tgfsrSearch}. */
export interface TgfsrOptions {
  w: number;
  n: number;
  /** 1 by default. */
  count?: number;
  /** 1 by default. */
  seed?: Seed;
  /** Gives each result the best tempering found. */
  temper?: boolean;
  /** Primes of 2^nw - 1, where the built-in table lacks them. */
  factors?: readonly Integer[];
}

function checkFeasible(w: number, n: number, factors?: readonly Integer[]): void {
  const hasMiddle = possibleMiddles(n, w).length > 0;
  if (hasMiddle && mersenneFactors(n * w, factors).complete) return;
  const works = (k: number) =>
    k * w <= 1600 && possibleMiddles(k, w).length > 0 && mersenneFactors(k * w).complete;
  const tabulated = Array.from({ length: Math.floor(1600 / w) }, (_, i) => i + 1);
  const others = nearby(n, 'n', works, tabulated);
  if (!hasMiddle) {
    throw new RangeError(
      `no m can give w = ${w} and n = ${n} the maximal period (Proposition 1, and m must be prime to n)${others}`,
    );
  }
  throw new OptionError(
    (spell) =>
      `the factors of 2^${n * w} - 1 are not known, so no period can be proved: supply them as ${spell('factors')}${others}`,
  );
}

/**
 * Section 3 of Matsumoto and Kurita (1992): new generators of maximal period. Their characteristic
 * polynomials are all different, so that each process of a simulation can have its own. There are
 * fewer than `count` only if no more exist. Throws at once, suggesting other n, if none can be proved.
 *
 * @example
 * runSearch(tgfsrSearch({ w: 16, n: 7, count: 2 })).length; // => 2
 */
export function tgfsrSearch(options: TgfsrOptions): Search<TwistedResult> {
  const { temper = false, factors } = options;
  const w = integerIn(options.w, 'w', temper ? 2 : 1, 64);
  const n = integerIn(options.n, 'n', 2, 65536);
  const count = integerIn(options.count ?? 1, 'the count', 1, 2 ** 24);
  const seed = checkSeed(options.seed ?? 1n);
  checkFeasible(w, n, factors);
  const middles = possibleMiddles(n, w);

  const examine = (index: bigint, all: boolean) => {
    // The top bit of a is the constant term of phi, which must be irreducible.
    const a = (1n << BigInt(w - 1)) | index;
    const finds: Omit<Hit, 'rank'>[] = [];
    if (!isIrreducible(reciprocal((a << 1n) | 1n))) return finds;
    for (const m of middles) {
      const { maximal, polynomial } = tgfsrPeriod({ w, n, m, a }, { factors });
      if (!maximal) continue;
      const tempered = temper
        ? runSearch({ ...maskSearch({ w, n, m, a }), describe: (key) => key })[0]
        : undefined;
      finds.push({ key: tempered ?? `${m},${a}`, identity: polynomial.toString(32) });
      if (!all) break;
    }
    return finds;
  };
  const space = { size: 1n << BigInt(w - 1), triesPerFind: (3 * w * n) / middles.length, examine };
  return {
    settings: { w, n, count, seed, temper, ...(factors && { factors }) },
    method: `twists a shuffled by the seed ${seed}, each with the ${middles.length} possible values of m`,
    top: count,
    ...firstFinds(space, count, seed),
    describe: (key) => describeTwisted(parametersOf(w, n, key)),
  };
}
