import { factor } from '@prng/core/integers';
import { gcd } from '../polynomials/arithmetic.js';
import { denseSquarer } from '../polynomials/dense-squaring.js';
import {
  degree,
  exponents,
  fromExponents,
  MAX_DEGREE,
  type Polynomial,
} from '../polynomials/polynomial.js';
import type { Squarer } from '../polynomials/squaring.js';
import { swanRulesOut } from './swan.js';

/** Receives the share of a long computation that is done, from 0 to 1. */
export type ProgressListener = (fraction: number) => void;

/** The degree of `f`. Throws if it is above the limit. */
export function checkedDegree(f: Polynomial): number {
  const n = degree(f);
  if (n > MAX_DEGREE) throw new RangeError(`the degree ${n} is above the limit of ${MAX_DEGREE}`);
  return n;
}

/**
 * The product of the distinct irreducible factors, other than x, whose degree divides d: the gcd
 * with x^(2^d - 1) + 1, modulo which the exponents simply wrap round.
 */
export function factorsOfDegreeDividing(terms: number[], d: number): Polynomial {
  const cycle = 2 ** d - 1;
  return gcd(fromExponents([cycle, 0]), fromExponents(terms.map((exponent) => exponent % cycle)));
}

/** The sieve goes as far as is cheap beside n squarings. */
function hasSmallFactor(terms: number[]): boolean {
  const depth = Math.min(16, Math.floor(Math.log2(terms[0])));
  for (let d = (depth >> 1) + 1; d <= depth; d++) {
    if (factorsOfDegreeDividing(terms, d) !== 1n) return true;
  }
  return false;
}

/** value^(2^times), in pieces of about a tenth of a second, after each of which it reports. */
function frobenius(
  square: Squarer,
  value: Polynomial,
  times: number,
  piece: number,
  onDone: (squarings: number) => void,
): Polynomial {
  let power = value;
  for (let done = 0; done < times; done += piece) {
    power = square(power, '0'.repeat(Math.min(piece, times - done)));
    onDone(Math.min(times, done + piece));
  }
  return power;
}

/**
 * Whether `f` has positive degree and no proper factor.
 *
 * Source: Rabin, "Probabilistic Algorithms in Finite Fields" (1980).
 *
 * @example
 * isIrreducible(parsePolynomial('x^4+x^2+1')); // => false
 */
export function isIrreducible(f: Polynomial, onProgress?: ProgressListener): boolean {
  const n = checkedDegree(f);
  if (n < 2) return n === 1;
  const terms = exponents(f);
  if ((f & 1n) === 0n || (terms.length === 3 && swanRulesOut(n, terms[1]))) return false;
  if (hasSmallFactor(terms)) return false;
  // Rabin's test: x^(2^n) = x, and x^(2^(n/q)) - x is prime to f for each prime q dividing n.
  const stops = [...new Set(factor(BigInt(n)).primes)].map((q) => n / Number(q)).reverse();
  const square = denseSquarer(f);
  // A squaring takes about n (terms + 8) bit operations, and 2e10 of them a tenth of a second.
  const piece = Math.ceil(2e10 / (n * (terms.length + 8)));
  let power = 2n;
  let at = 0;
  for (const stop of [...stops, n]) {
    power = frobenius(square, power, stop - at, piece, (done) => onProgress?.((at + done) / n));
    at = stop;
    // The sieve has dealt with factors of degree 1.
    if (stop > 1 && stop < n && gcd(f, power ^ 2n) !== 1n) return false;
  }
  return power === 2n;
}
