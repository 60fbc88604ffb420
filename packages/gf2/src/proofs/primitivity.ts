import type { Integer } from '@prng/core';
import { denseSquarer } from '../polynomials/dense-squaring.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { checkedDegree, isIrreducible, type ProgressListener } from './irreducibility.js';
import { mersenneFactors } from './mersenne.js';

/** Options of the proofs about a polynomial. */
export interface ProofOptions {
  /** Prime factors of 2^n - 1, for a degree n that the built-in table lacks. They are checked. */
  factors?: readonly Integer[];
  onProgress?: ProgressListener;
}

/** What is proved of a polynomial of degree n. */
export interface Primitivity {
  irreducible: boolean;
  /** Whether its recurrence has the period 2^n - 1; `null` if that is unknown. */
  primitive: boolean | null;
  /** For an irreducible polynomial, the least e with x^e = 1 modulo it; otherwise `null`. */
  order: bigint | null;
  /** Why it is not primitive, or why that is unknown. */
  reason?: string;
}

/** The order of x modulo an irreducible f other than x, as far as 2^n - 1 is factored. */
export function primitivityOfIrreducible(f: Polynomial, factors?: readonly Integer[]): Primitivity {
  const n = checkedDegree(f);
  const { primes, complete } = mersenneFactors(n, factors);
  const square = denseSquarer(f);
  const maximal = (1n << BigInt(n)) - 1n;
  let order = maximal;
  for (const prime of primes) {
    if (square(1n, (order / prime).toString(2)) === 1n) order /= prime;
  }
  if (order < maximal) {
    const reason = `it is irreducible, but its order divides (2^${n} - 1)/${maximal / order}`;
    return { irreducible: true, primitive: false, order: complete ? order : null, reason };
  }
  if (complete) return { irreducible: true, primitive: true, order };
  const reason = `irreducible, primitivity unknown: the factors of 2^${n} - 1 are not all known`;
  return { irreducible: true, primitive: null, order: null, reason };
}

/**
 * Decides whether `f` is irreducible and, where 2^n - 1 is factored, whether it is primitive.
 *
 * Source: Rabin, "Probabilistic Algorithms in Finite Fields" (1980).
 *
 * @example
 * primitivity(parsePolynomial('x^17+x^3+1')).primitive; // => true
 */
export function primitivity(f: Polynomial, options: ProofOptions = {}): Primitivity {
  const n = checkedDegree(f);
  // Wrong factors are refused at once, whatever the polynomial turns out to be.
  if (options.factors && n > 0) mersenneFactors(n, options.factors);
  if (!isIrreducible(f, options.onProgress)) {
    const reason = n < 1 ? 'it is constant' : 'it is reducible';
    return { irreducible: false, primitive: false, order: null, reason };
  }
  if (f === 2n) return { irreducible: true, primitive: false, order: null, reason: 'it is x' };
  return primitivityOfIrreducible(f, options.factors);
}
