/**
 * Proofs of the period. They stand apart from the generators because they load the factor table.
 * @module
 */
import { type Polynomial, type ProofOptions, type RegisterPeriod, registerPeriod } from '@prng/gf2';
import { checkParameters, type TgfsrParameters } from './parameters.js';
import { twistedPolynomial } from './polynomial.js';

/** The characteristic polynomial, of degree n w - r. Throws if a parameter is out of range. */
export function characteristicPolynomial(parameters: TgfsrParameters): Polynomial {
  return twistedPolynomial(checkParameters(parameters));
}

/**
 * The period by Theorem 1 of Matsumoto and Kurita (1992): it is maximal exactly when the
 * characteristic polynomial is primitive.
 *
 * @example
 * tgfsrPeriod(tt800.parameters).maximal; // => true
 */
export function tgfsrPeriod(parameters: TgfsrParameters, options?: ProofOptions): RegisterPeriod {
  return registerPeriod(characteristicPolynomial(parameters), options);
}
