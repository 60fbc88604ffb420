import { lcm } from '@prng/core/integers';
import { degree, type Polynomial } from '../polynomials/polynomial.js';
import { factorPolynomial, type PolynomialFactors } from './factorization.js';
import {
  type Primitivity,
  type ProofOptions,
  primitivity,
  primitivityOfIrreducible,
} from './primitivity.js';

/** All that is proved of a polynomial. */
export interface PolynomialDescription extends Primitivity, PolynomialFactors {
  /** The longest cycle of its recurrence, also if it is reducible; `null` if that is unknown. */
  order: bigint | null;
}

/**
 * Irreducibility, primitivity, factors and order. Throws for a constant polynomial.
 *
 * @example
 * describePolynomial(parsePolynomial('x^17+x^2+1')).order; // => 114681n
 */
export function describePolynomial(
  f: Polynomial,
  options: ProofOptions = {},
): PolynomialDescription {
  if (degree(f) < 1) throw new RangeError('the polynomial must have degree 1 or more');
  const proof = primitivity(f, options);
  if (proof.irreducible && f !== 2n) {
    return { ...proof, factors: [{ polynomial: f, multiplicity: 1 }], unfactored: 1n };
  }
  const found = factorPolynomial(f, options.onProgress);
  const unknown = (cause: string) => ({
    ...proof,
    ...found,
    reason: `${proof.reason}, and its order is unknown: ${cause}`,
  });
  if (found.unfactored !== 1n)
    return unknown(`a part of degree ${degree(found.unfactored)} is too large to factor`);
  let order = 1n;
  // The factor x only adds a run-in before the cycle.
  for (const { polynomial, multiplicity } of found.factors.filter(
    (factor) => factor.polynomial > 2n,
  )) {
    const ofFactor = primitivityOfIrreducible(polynomial).order;
    if (!ofFactor) return unknown(`the factors of 2^${degree(polynomial)} - 1 are not all known`);
    order = lcm(order, ofFactor << BigInt(32 - Math.clz32(multiplicity - 1)));
  }
  return { ...proof, ...found, order };
}
