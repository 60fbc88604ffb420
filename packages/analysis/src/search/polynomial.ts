import { type Integer, OptionError, type Seed } from '@prng/core';
import { checkSeed, integerIn } from '@prng/core/engine';
import {
  exponents,
  formatPolynomial,
  fromExponents,
  MAX_DEGREE,
  MERSENNE_EXPONENTS,
  mersenneFactors,
  type Polynomial,
  primitivity,
  reciprocal,
} from '@prng/gf2';
import { firstFinds, type Space } from './first-finds.js';
import { nearby } from './parity.js';
import { checkTop, type Search, type Top } from './search.js';

/** Options of {@link polynomialSearch}. */
export interface PolynomialOptions {
  degree: number;
  /** `'dense'` by default: about half the terms. */
  terms?: 3 | 5 | 'dense';
  /** By default all trinomials, and one of the others. */
  top?: Top;
  /** Shuffles the pentanomials or dense polynomials; 1 by default. */
  seed?: Seed;
  /** Primes of 2^degree - 1, where the built-in table lacks them. */
  factors?: readonly Integer[];
}

/** A polynomial that is proved primitive. */
export interface PolynomialResult {
  /** A GFSR generator on it. */
  spec: string;
  /** As a sum, such as `x^521+x^32+1`. */
  polynomial: string;
  exponents: number[];
  degree: number;
  terms: number;
  primitive: true;
  period: bigint;
}

const keyOf = (f: Polynomial) => exponents(f).join();

/** The number of sets of k exponents among `count`. */
const choose = (count: number, k: number): bigint =>
  k ? (choose(count - 1, k - 1) * BigInt(count)) / BigInt(k) : 1n;

/** The pentanomials of degree n, numbered by the combinatorial number system. */
function pentanomial(n: number, index: bigint): Polynomial {
  let rest = index;
  const middle = [3, 2, 1].map((k) => {
    let below = Math.max(k - 1, Math.floor((Number(rest) * [1, 2, 6][k - 1]) ** (1 / k)) - 1);
    while (choose(below + 1, k) <= rest) below++;
    rest -= choose(below, k);
    return below + 1;
  });
  return fromExponents([n, ...middle, 0]);
}

function trinomials(
  n: number,
  isPrimitive: (f: Polynomial) => boolean,
): Pick<Search<unknown>, 'slices' | 'run'> {
  const perSlice = Math.max(1, Math.min(64, Math.floor(4e9 / n ** 2)));
  const half = Math.floor(n / 2);
  return {
    slices: Math.ceil(half / perSlice),
    run(slice) {
      const hits = [];
      for (let m = slice * perSlice + 1; m <= Math.min(half, (slice + 1) * perSlice); m++) {
        const f = fromExponents([n, m, 0]);
        // A polynomial is primitive exactly when its reciprocal is.
        if (isPrimitive(f))
          hits.push({ key: keyOf(f), rank: [m] }, { key: keyOf(reciprocal(f)), rank: [n - m] });
      }
      return { hits, examined: 0 };
    },
  };
}

/**
 * Searches for primitive polynomials. Swan's theorem and a sieve of small factors come before the
 * proof. Throws at once if the factors of 2^degree - 1 are not known.
 *
 * Source: Swan, "Factorization of Polynomials over Finite Fields" (1962).
 *
 * @example
 * runSearch(polynomialSearch({ degree: 89, terms: 3 }));
 */
export function polynomialSearch(options: PolynomialOptions): Search<PolynomialResult> {
  const { terms = 'dense', factors } = options;
  if (![3, 5, 'dense'].includes(terms))
    throw new RangeError(`terms must be 3, 5 or dense, not ${terms}`);
  const n = integerIn(options.degree, 'the degree', terms === 5 ? 4 : 2, MAX_DEGREE);
  // Swan's theorem settles the multiples of 8 without any factors.
  if (!mersenneFactors(n, factors).complete && !(terms === 3 && n % 8 === 0)) {
    const others = nearby(
      n,
      'degree',
      (k) => (k <= 1600 ? mersenneFactors(k).complete : MERSENNE_EXPONENTS.includes(k)),
      [...MERSENNE_EXPONENTS],
    );
    throw new OptionError(
      (spell) =>
        `the factors of 2^${n} - 1 are not known, so primitivity cannot be proved: supply them as ${spell('factors')}${others}`,
    );
  }
  const top = options.top ?? (terms === 3 ? 'all' : 1);
  const seed = checkSeed(options.seed ?? 1n);
  const isPrimitive = (f: Polynomial) => primitivity(f, { factors }).primitive === true;
  const space: Space = {
    size: terms === 5 ? choose(n - 1, 3) : 1n << BigInt(n - 1),
    triesPerFind: 2 * n,
    examine(index) {
      const f = terms === 5 ? pentanomial(n, index) : (1n << BigInt(n)) | (index << 1n) | 1n;
      return isPrimitive(f) ? [{ key: keyOf(f) }] : [];
    },
  };
  return {
    settings: { degree: n, terms, top, ...(terms !== 3 && { seed }), ...(factors && { factors }) },
    method:
      terms === 3
        ? `every trinomial of degree ${n}`
        : `${terms === 5 ? 'pentanomials' : 'dense polynomials'} of degree ${n}, shuffled by the seed ${seed}`,
    top: checkTop(top),
    ...(terms === 3 ? trinomials(n, isPrimitive) : firstFinds(space, checkTop(top), seed)),
    describe(key) {
      const list = key.split(',').map(Number);
      const f = fromExponents(list);
      const polynomial = formatPolynomial(f);
      const spec = `gfsr:poly=${list.length > 7 ? `0x${f.toString(16)}` : polynomial},w=${Math.min(n, 32)}`;
      return {
        spec,
        polynomial,
        exponents: list,
        degree: n,
        terms: list.length,
        primitive: true,
        period: (1n << BigInt(n)) - 1n,
      };
    },
  };
}
